package org.zerocross.cli.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zerocross.Parameter;
import org.zerocross.cli.model.Assignment;
import org.zerocross.cli.model.Model;
import org.zerocross.cli.table.Schema;
import org.zerocross.cli.table.Table;
import org.zerocross.cli.table.TableFlags;
import org.zerocross.cli.text.Numbers;
import org.zerocross.runtime.ensemble.Sweep;
import picocli.CommandLine.Option;

/** The mixin for a sweep's members: a grid, or a file of values. */
final class SweepFlags {
    /** More would fill a disk with CSV, and is far more likely a slip. */
    private static final long MOST_MEMBERS = 1_000_000_000;

    @Option(
            names = "--param",
            paramLabel = "NAME=FROM:TO:COUNT",
            description = "Gives a parameter COUNT evenly spaced values, ends included; NAME=VALUE gives it one. "
                    + "Repeat it for a grid, in which the last changes fastest.")
    private List<Assignment> axes = new ArrayList<>();

    @Option(
            names = "--params",
            paramLabel = "FILE.csv",
            description = "Reads a header of parameter names and a row for each member. "
                    + "Columns of text are copied to the output.")
    private @Nullable Path table;

    List<Path> files() {
        return Stream.ofNullable(table).toList();
    }

    /** Refuses what is wrong whatever the model, before the wait for its compilation. */
    void check() {
        if (axes.isEmpty() && table == null) {
            throw new IllegalArgumentException("Give either --param NAME=FROM:TO:COUNT or --params FILE.csv, or both");
        }
    }

    /** Returns the members. {@code review} sees the names of their parameters before a wrong one is refused. */
    Members over(Model model, TableFlags tables, Consumer<List<String>> review) {
        List<String> parameters =
                model.get().getParameters().stream().map(Parameter::name).toList();
        if (parameters.isEmpty()) {
            throw new IllegalArgumentException(
                    "The model has no parameters to sweep. Declare one as a field: Parameter k = parameter(\"k\", 1)");
        }
        Sweep sweep = Sweep.of(model);
        Map<String, List<String>> labels = Map.of();
        if (table != null) {
            Table values = tables.read(table, new Schema(Schema.Layout.VALUES, "parameter", parameters));
            sweep = sweep.vary(List.copyOf(values.numbers().keySet()), rowsOf(values));
            labels = values.labels();
        }
        review.accept(Stream.concat(sweep.names().stream(), axes.stream().map(Assignment::name))
                .toList());
        for (Assignment axis : axes) {
            sweep = extend(sweep, axis);
        }
        return new Members(sweep, labels);
    }

    private static List<double[]> rowsOf(Table values) {
        return IntStream.range(0, values.size())
                .mapToObj(row -> values.numbers().values().stream()
                        .mapToDouble(column -> column[row])
                        .toArray())
                .toList();
    }

    private static Sweep extend(Sweep sweep, Assignment axis) {
        String what = "--param " + axis.name();
        String[] parts = axis.value().split(":", -1);
        if (parts.length == 1) {
            return sweep.vary(axis.name(), Numbers.parse(what, parts[0]));
        }
        if (parts.length != 3) {
            throw new IllegalArgumentException(what + ": '" + axis.value() + "' is not of the form FROM:TO:COUNT");
        }
        double count = Numbers.parse(what, parts[2]);
        if (count < 1 || count != Math.rint(count)) {
            throw new IllegalArgumentException(
                    what + ": COUNT is the number of values, a whole number from 1, but is '" + parts[2] + "'");
        }
        if (count * sweep.size() > MOST_MEMBERS) {
            throw new IllegalArgumentException(what + ": a sweep can have at most " + MOST_MEMBERS + " members");
        }
        return sweep.varyEvenly(
                axis.name(), Numbers.parse(what, parts[0]), Numbers.parse(what, parts[1]), (long) count);
    }
}
