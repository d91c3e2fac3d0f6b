package org.zerocross.cli.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a table may hold: columns with some of the {@code names}, each of which is a {@code noun} of the model, and with
 * some of the {@code others}, which another flag reads from the same file.
 */
public record Schema(Layout layout, String noun, List<String> names, List<String> others) {
    /** What a row stands for, which decides what it may lack. */
    public enum Layout {
        /** A set of values, none of which may be missing. */
        VALUES,
        /** A time, then amounts. An empty cell is no amount. */
        AMOUNTS,
        /** A time, then readings. An empty cell is a missing one, and so is a word such as NA. */
        READINGS
    }

    private static final Pattern IGNORED_IN_NAMES = Pattern.compile("^#|[\\s_-]");

    /** As in "mass (kg)" or "mass [kg]", but not the index of "x[0,1]". */
    private static final Pattern UNIT = Pattern.compile("(?<=.)[(\\[](?![\\d, ]+[)\\]])[^(\\[]*[)\\]]$");

    private static final int MOST_NAMES_SHOWN = 20;

    /** Describes a table that serves one flag. */
    public Schema(Layout layout, String noun, List<String> names) {
        this(layout, noun, names, List.of());
    }

    boolean isForAnotherFlag(String heading) {
        return matches(heading).isEmpty()
                && !new Schema(layout, noun, others).matches(heading).isEmpty();
    }

    boolean isTimed() {
        return layout != Layout.VALUES;
    }

    /** Returns the names that a heading may mean, by the strictest reading that finds any. */
    List<String> matches(String heading) {
        if (names.contains(heading)) {
            return List.of(heading);
        }
        String wanted = simplify(heading);
        List<String> found =
                names.stream().filter(name -> simplify(name).equals(wanted)).toList();
        Matcher unit = UNIT.matcher(heading);
        return found.isEmpty() && unit.find()
                ? matches(heading.substring(0, unit.start()).strip())
                : found;
    }

    /** Returns the name that a flag's argument means, read as a heading would be. */
    public String resolve(String flag, String argument) {
        List<String> found = matches(argument);
        if (found.size() != 1) {
            throw new IllegalArgumentException(flag + ": " + mismatch(argument));
        }
        return found.get(0);
    }

    /** Says why a text does not mean exactly one name. */
    String mismatch(String text) {
        List<String> found = matches(text);
        return TableRow.quote(text)
                + (found.isEmpty()
                        ? " is no " + noun + " of the model, which has " + listing()
                        : " could be " + String.join(" or ", found) + ". Spell it exactly");
    }

    private static String simplify(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return IGNORED_IN_NAMES.matcher(plain).replaceAll("");
    }

    String expectation() {
        return "The header names " + (isTimed() ? "the time and then " : "") + "some of these: " + listing();
    }

    private String listing() {
        return names.stream().limit(MOST_NAMES_SHOWN).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMES_SHOWN ? ", ..." : "");
    }
}
