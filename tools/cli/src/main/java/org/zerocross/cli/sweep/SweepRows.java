package org.zerocross.cli.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.cli.console.Warnings;
import org.zerocross.cli.model.ResultColumns;
import org.zerocross.cli.text.CsvWriter;
import org.zerocross.cli.text.Numbers;
import org.zerocross.runtime.ensemble.MemberResult;

/** The columns of a sweep's CSV, and each member's row. */
final class SweepRows {
    private final Members members;
    private final int resultColumns;
    private final List<String> header = new ArrayList<>();

    SweepRows(Members members, Problem sample) {
        this.members = members;
        List<String> outcome = new ArrayList<>(List.of("status"));
        outcome.addAll(new ResultColumns(sample).header());
        outcome.addAll(List.of("events", "first_event_time"));
        resultColumns = outcome.size() - 1;
        // A reader that goes by name would take a parameter y0 for the final y0.
        members.sweep().names().forEach(name -> header.add(outcome.contains(name) ? "param_" + name : name));
        members.labels().keySet().forEach(name -> header.add(outcome.contains(name) ? renamed(name) : name));
        header.addAll(outcome);
        ResultColumns.warnOfDuplicates(header);
    }

    private static String renamed(String label) {
        Warnings.print("duplicate column name: the table's '" + label + "' is written as 'label_" + label + "'");
        return "label_" + label;
    }

    List<String> header() {
        return header;
    }

    /** Returns a member's row. This is thread-safe, as formatting costs about as much as a small simulation. */
    String format(MemberResult member) {
        long index = member.member().index();
        StringJoiner row =
                new StringJoiner(",").add(CsvWriter.numbers(members.sweep().values(index)));
        members.labelsOf(index).forEach(label -> row.add(CsvWriter.text(label)));
        row.add(member.status().name());
        Result result = member.result().orElse(null);
        if (result == null) {
            return row + ",".repeat(resultColumns);
        }
        row.add(Numbers.exact(result.finalTime())).add(CsvWriter.numbers(result.finalState()));
        for (double output : result.outputs(result.size() - 1)) {
            row.add(Numbers.exact(output));
        }
        row.add(Long.toString(member.eventCount()));
        member.firstEventTime().ifPresentOrElse(t -> row.add(Numbers.exact(t)), () -> row.add(""));
        return row.toString();
    }
}
