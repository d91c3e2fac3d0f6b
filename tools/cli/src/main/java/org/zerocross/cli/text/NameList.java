package org.zerocross.cli.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads arguments that list names with commas between them, although a name such as x[0,1] may hold one. */
public final class NameList {
    private static final Pattern COMMA_OUTSIDE_BRACKETS = Pattern.compile(",(?![^(\\[{]*[)\\]}])");

    private NameList() {}

    /** Returns the names. An argument that is itself a known name is not split. */
    public static List<String> split(List<String> arguments, List<String> known) {
        return arguments.stream()
                .flatMap(argument -> known.contains(argument)
                        ? Stream.of(argument)
                        : COMMA_OUTSIDE_BRACKETS.splitAsStream(argument).map(String::strip))
                .toList();
    }
}
