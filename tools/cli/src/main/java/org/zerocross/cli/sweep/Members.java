package org.zerocross.cli.sweep;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.zerocross.cli.text.Numbers;
import org.zerocross.runtime.ensemble.Sweep;

/** A sweep whose slowest axis may be the rows of a table, with that table's columns of text. */
record Members(Sweep sweep, Map<String, List<String>> labels) {
    List<String> labelsOf(long member) {
        return labels.values().stream()
                .map(column -> column.get((int) (member / (sweep.size() / column.size()))))
                .toList();
    }

    /** Returns what tells a member from the others in a message. */
    String describe(long member) {
        double[] values = sweep.values(member);
        return Stream.concat(
                        labelsOf(member).stream().filter(label -> !label.isEmpty()),
                        IntStream.range(0, values.length)
                                .mapToObj(i -> sweep.names().get(i) + "=" + Numbers.exact(values[i])))
                .collect(Collectors.joining(", "));
    }
}
