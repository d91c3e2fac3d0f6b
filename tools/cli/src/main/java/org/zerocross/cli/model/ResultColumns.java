package org.zerocross.cli.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.zerocross.Output;
import org.zerocross.Problem;
import org.zerocross.cli.console.Warnings;

/** The columns that show a problem at one time: its states, then its outputs. */
public final class ResultColumns {
    private final Problem problem;
    private final List<Output> outputs;

    /** Reads the columns of this problem, with its parameters and inputs. */
    public ResultColumns(Problem problem) {
        this.problem = problem;
        outputs = problem.declaredOutputs();
    }

    /** Returns the names of the states. */
    public List<String> states() {
        return IntStream.range(0, problem.getDimension())
                .mapToObj(problem::stateName)
                .toList();
    }

    /** Returns the names of the outputs. */
    public List<String> outputs() {
        return outputs.stream().map(Output::name).toList();
    }

    /** Returns the names of all columns. */
    public List<String> names() {
        return Stream.concat(states().stream(), outputs().stream()).toList();
    }

    /** Returns the names of a row's cells: the time, then the columns. */
    public List<String> header() {
        return Stream.concat(Stream.of("t"), names().stream()).toList();
    }

    /** Returns the cells that go under the {@link #header}. */
    public double[] row(double t, double[] y, boolean[] sw) {
        double[] cells = new double[1 + y.length + outputs.size()];
        cells[0] = t;
        System.arraycopy(y, 0, cells, 1, y.length);
        for (int i = 0; i < outputs.size(); i++) {
            cells[1 + y.length + i] = outputs.get(i).value(t, y, sw);
        }
        return cells;
    }

    /** Warns of names that a header has more than once, since a reader that goes by name finds only one of them. */
    public static void warnOfDuplicates(List<String> header) {
        Set<String> seen = new HashSet<>();
        List<String> repeated =
                header.stream().filter(name -> !seen.add(name)).distinct().toList();
        if (!repeated.isEmpty()) {
            Warnings.print("duplicate column name: more than one column is named '" + repeated.get(0) + "'"
                    + (repeated.size() > 1 ? ", and so for " + (repeated.size() - 1) + " more" : "")
                    + ". Give each state and output a name of its own");
        }
    }
}
