package org.zerocross.cli.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zerocross.Parameter;
import org.zerocross.cli.model.Assignment;
import org.zerocross.cli.model.Model;
import org.zerocross.cli.table.CellNumbers;
import org.zerocross.cli.table.ParameterTable;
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
            converter = Assignment.Converter.class,
            description = "Gives a parameter COUNT evenly spaced values, ends included; NAME=VALUE gives it one. "
                    + "Repeat it for a grid, in which the last changes fastest.")
    private List<Assignment> axes = new ArrayList<>();

    @Option(
            names = "--params",
            paramLabel = "FILE.csv",
            description = "Reads a header of parameter names and a row for each member, in place of a grid.")
    private @Nullable Path table;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark in that file, needed only if a cell such as 1,234 leaves it open.")
    private CellNumbers.@Nullable Mark decimal;

    @Nullable
    Path table() {
        return table;
    }

    /** Refuses what is wrong whatever the model, before the wait for its compilation. */
    void check() {
        if (axes.isEmpty() == (table == null)) {
            throw new IllegalArgumentException("Give either --param NAME=FROM:TO:COUNT or --params FILE.csv");
        }
        if (decimal != null && table == null) {
            throw new IllegalArgumentException("--decimal describes the file of --params, and there is none");
        }
    }

    Sweep over(Model model) {
        List<String> parameters =
                model.get().getParameters().stream().map(Parameter::name).toList();
        if (parameters.isEmpty()) {
            throw new IllegalArgumentException(
                    "The model has no parameters to sweep. Declare one as a field: Parameter k = parameter(\"k\", 1)");
        }
        Sweep sweep = Sweep.of(model);
        if (table != null) {
            ParameterTable values = ParameterTable.read(table, parameters, decimal);
            return sweep.vary(values.names(), values.rows());
        }
        for (Assignment axis : axes) {
            sweep = extend(sweep, axis);
        }
        return sweep;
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
