package org.zerocross.cli.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import org.zerocross.Problem;
import org.zerocross.cli.model.Assignment;
import org.zerocross.cli.text.Numbers;
import org.zerocross.cli.text.Range;
import org.zerocross.fit.Fit;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The mixin for the parameters to fit, with their starting values and bounds. */
final class UnknownFlags {
    private static final Range UNBOUNDED = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    @Option(
            names = "--fit",
            required = true,
            paramLabel = "NAME=START",
            parameterConsumer = FollowingAssignments.class,
            description =
                    "A parameter to fit, and its first guess; by default its value in the model. May be repeated.")
    private List<String> unknowns = new ArrayList<>();

    @Option(
            names = "--bounds",
            paramLabel = "NAME=LOW:HIGH",
            description = "Keeps a fitted parameter within these. Either may be left out, as in k=0:")
    private List<Assignment> bounds = new ArrayList<>();

    /** Takes the next argument, and those after it up to a flag or the model's file. */
    static final class FollowingAssignments implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> args, ArgSpec flag, CommandSpec command) {
            if (args.isEmpty() || args.peek().startsWith("-")) {
                throw new ParameterException(command.commandLine(), "--fit needs NAME=START");
            }
            List<String> values = new ArrayList<>(flag.<List<String>>getValue());
            do {
                values.add(args.pop());
            } while (!args.isEmpty()
                    && !args.peek().startsWith("-")
                    && !args.peek().endsWith(".java"));
            flag.setValue(values);
        }
    }

    List<String> names() {
        return unknowns.stream()
                .map(unknown -> unknown.split("=", -1)[0].strip())
                .toList();
    }

    void declare(Fit fit, Problem problem) {
        Map<String, Range> ranges = new HashMap<>();
        for (Assignment given : bounds) {
            if (!names().contains(given.name())) {
                throw new IllegalArgumentException("--bounds: '" + given.name() + "' is not among those of --fit");
            }
            ranges.put(given.name(), Range.parse("--bounds " + given.name(), given.value()));
        }
        for (int i = 0; i < unknowns.size(); i++) {
            String name = names().get(i);
            double start = unknowns.get(i).contains("=")
                    ? Numbers.parse(
                            "--fit " + name, Assignment.parse(unknowns.get(i)).value())
                    : problem.getParameter(name).value();
            Range range = ranges.getOrDefault(name, UNBOUNDED);
            fit.parameter(name, start, range.from(), range.to());
        }
    }
}
