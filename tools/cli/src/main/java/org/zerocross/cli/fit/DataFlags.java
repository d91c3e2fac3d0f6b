package org.zerocross.cli.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.zerocross.Problem;
import org.zerocross.cli.model.Assignment;
import org.zerocross.cli.model.ResultColumns;
import org.zerocross.cli.table.Schema;
import org.zerocross.cli.table.Table;
import org.zerocross.cli.table.TableFlags;
import org.zerocross.cli.text.Numbers;
import picocli.CommandLine.Option;

/** The mixin for the measurements and their weights. */
final class DataFlags {
    @Option(
            names = "--data",
            required = true,
            paramLabel = "FILE",
            description = "A table of the time, then measured states or outputs. May be repeated.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--weight",
            paramLabel = "NAME=W",
            description = "Multiplies the squared residuals of a measured column by W, which is a number or another "
                    + "column. For a known scatter s, W is 1/s^2.")
    private List<Assignment> weights = new ArrayList<>();

    List<Path> files() {
        return files;
    }

    List<Measurements> read(Problem problem, TableFlags tables) {
        List<String> measurable = new ResultColumns(problem).names();
        List<String> names = new ArrayList<>(measurable);
        weights.stream()
                .map(Assignment::value)
                .filter(weight -> !isNumber(weight))
                .distinct()
                .forEach(names::add);
        Schema schema = new Schema(Schema.Layout.READINGS, "state or output", names);
        tables.expect(files, names);
        Map<String, String> weightOf = new HashMap<>();
        weights.forEach(given -> weightOf.put(schema.resolve("--weight", given.name()), given.value()));
        List<Measurements> all = new ArrayList<>();
        for (Path file : files) {
            Table table = tables.read(file, schema);
            table.numbers().keySet().stream()
                    .filter(measurable::contains)
                    .forEach(name -> all.add(measurements(table, name, weightOf.getOrDefault(name, "1"))));
            checkStart(table, problem);
        }
        all.forEach(column -> weightOf.remove(column.name()));
        if (!weightOf.isEmpty()) {
            throw new IllegalArgumentException("--weight: no table measures " + String.join(", ", weightOf.keySet()));
        }
        return all;
    }

    /** A fit runs one way from the initial time. */
    private static void checkStart(Table table, Problem problem) {
        if (table.times()[0] < problem.getT0() && table.times()[table.size() - 1] > problem.getT0()) {
            throw new IllegalArgumentException(table.place(0) + ": the time " + Numbers.exact(table.times()[0])
                    + " is before the model's initial time, " + Numbers.exact(problem.getT0()));
        }
    }

    private static Measurements measurements(Table table, String name, String weight) {
        int[] rows = table.rowsWith(name);
        double[] weights = new double[rows.length];
        if (isNumber(weight)) {
            Arrays.fill(weights, Numbers.parse("--weight " + name, weight));
        } else if (table.numbers().containsKey(weight)) {
            weights = table.values(weight, rows);
            for (int i = 0; i < rows.length; i++) {
                if (!(weights[i] >= 0)) {
                    throw new IllegalArgumentException(
                            table.place(rows[i]) + ": " + name + " needs a weight of 0 or more in " + weight);
                }
            }
        } else {
            throw new IllegalArgumentException(
                    "--weight " + name + ": '" + weight + "' is neither a number nor a column beside it");
        }
        return new Measurements(name, table.times(rows), table.values(name, rows), weights);
    }

    private static boolean isNumber(String weight) {
        return weight.matches("[-+.\\d].*");
    }
}
