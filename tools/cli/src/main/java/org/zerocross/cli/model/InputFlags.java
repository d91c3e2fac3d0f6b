package org.zerocross.cli.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.zerocross.Impulse;
import org.zerocross.Input;
import org.zerocross.Problem;
import org.zerocross.Signal;
import org.zerocross.cli.console.Warnings;
import org.zerocross.cli.table.Schema;
import org.zerocross.cli.table.Table;
import org.zerocross.cli.table.TableFlags;
import org.zerocross.cli.text.NameList;
import org.zerocross.cli.text.Numbers;
import picocli.CommandLine.Option;

/** The mixin for the tables that drive a model: its inputs, and impulses on its states. */
public final class InputFlags {
    @Option(
            names = "--input",
            paramLabel = "FILE",
            description = "A table of the time, then inputs of the model, linear between rows. May be repeated.")
    private List<Path> inputFiles = new ArrayList<>();

    @Option(
            names = "--hold",
            paramLabel = "NAME",
            description = "Holds this input from each row to the next. May be repeated.")
    private List<String> held = new ArrayList<>();

    @Option(
            names = "--impulses",
            paramLabel = "FILE",
            description = "A table of the time, then amounts to add to states, such as doses. May be repeated.")
    private List<Path> impulseFiles = new ArrayList<>();

    /** Returns the files that will be read. */
    public List<Path> files() {
        return Stream.concat(inputFiles.stream(), impulseFiles.stream()).toList();
    }

    /** Returns the files of {@code --impulses}. */
    public List<Path> impulseFiles() {
        return impulseFiles;
    }

    /** Tells {@code tables} which columns these flags will read. Call it before another flag reads a table. */
    public void announce(Problem problem, TableFlags tables) {
        tables.expect(inputFiles, inputNames(problem));
        tables.expect(impulseFiles, new ResultColumns(problem).states());
    }

    private static List<String> inputNames(Problem problem) {
        return problem.declaredInputs().stream().map(Input::name).toList();
    }

    /** Reads the tables, once, for runs to {@code tfinal}, and returns a model whose problems share them. */
    public Model applyTo(Model model, double tfinal, TableFlags tables) {
        Problem sample = model.get();
        announce(sample, tables);
        Map<String, Signal> signals = signals(sample, tfinal, tables);
        List<Impulse> impulses = impulses(sample, tfinal, tables);
        return model.with(problem -> {
            signals.forEach((name, signal) -> problem.declaredInput(name).set(signal));
            if (!impulses.isEmpty()) {
                problem.scheduleImpulses(Stream.concat(problem.scheduledImpulses().stream(), impulses.stream())
                        .toList());
            }
        });
    }

    private Map<String, Signal> signals(Problem problem, double tfinal, TableFlags tables) {
        List<String> names = inputNames(problem);
        if (names.isEmpty() && !(inputFiles.isEmpty() && held.isEmpty())) {
            throw new IllegalArgumentException(
                    problem.name() + " has no inputs for " + (inputFiles.isEmpty() ? "--hold" : "--input")
                            + ". Declare one as a field: Input u = input(\"u\", 0)");
        }
        Schema schema = new Schema(Schema.Layout.READINGS, "input", names);
        List<String> holds = NameList.split(held, names).stream()
                .map(name -> schema.resolve("--hold", name))
                .toList();
        Map<String, Signal> signals = new HashMap<>();
        for (Path file : inputFiles) {
            Table table = tables.read(file, schema);
            for (String name : table.numbers().keySet()) {
                int[] rows = table.rowsWith(name);
                checkCover(table, name, rows, Math.min(problem.getT0(), tfinal), Math.max(problem.getT0(), tfinal));
                if (signals.put(name, signal(table, name, rows, holds.contains(name))) != null) {
                    throw new IllegalArgumentException(file + ": an earlier table already gives the input " + name);
                }
            }
        }
        for (String name : holds) {
            if (!signals.containsKey(name)) {
                throw new IllegalArgumentException("--hold " + name + ": no table of --input has this column");
            }
        }
        return signals;
    }

    private static void checkCover(Table table, String name, int[] rows, double earliest, double latest) {
        if (rows.length == 0) {
            throw new IllegalArgumentException(table.place(0) + ": the input " + name + " has no values from here on");
        }
        int first = rows[0];
        int last = rows[rows.length - 1];
        if (table.times()[first] > earliest) {
            throw new IllegalArgumentException(table.place(first) + ": the input " + name + " begins at t = "
                    + Numbers.exact(table.times()[first]) + ", but the run needs it from " + Numbers.exact(earliest));
        }
        if (table.times()[last] < latest) {
            throw new IllegalArgumentException(table.place(last) + ": the input " + name + " ends at t = "
                    + Numbers.exact(table.times()[last]) + ", but the run needs it up to " + Numbers.exact(latest)
                    + ". Add a row, or end the run earlier");
        }
    }

    private static Signal signal(Table table, String name, int[] rows, boolean held) {
        if (held) {
            return Signal.held(table.times(rows), table.values(name, rows));
        }
        IntStream.range(1, rows.length)
                .filter(i -> rows[i] > rows[i - 1] + 1)
                .findFirst()
                .ifPresent(i -> Warnings.print(table.place(rows[i - 1] + 1) + ": " + name
                        + " has no value. It runs straight across this gap and any others"));
        return Signal.linear(table.times(rows), table.values(name, rows));
    }

    private List<Impulse> impulses(Problem problem, double tfinal, TableFlags tables) {
        List<Impulse> impulses = new ArrayList<>();
        for (Path file : impulseFiles) {
            List<String> states = new ResultColumns(problem).states();
            Table table = tables.read(file, new Schema(Schema.Layout.AMOUNTS, "state", states));
            if (tfinal >= problem.getT0() && table.times()[0] < problem.getT0()) {
                Warnings.print(table.place(0) + ": impulses before the model's initial time, "
                        + Numbers.exact(problem.getT0()) + ", are not added");
            }
            table.numbers().forEach((name, amounts) -> {
                int component = states.indexOf(name);
                for (int row : table.rowsWith(name)) {
                    impulses.add(new Impulse(table.times()[row], component, amounts[row]));
                }
            });
        }
        return impulses;
    }
}
