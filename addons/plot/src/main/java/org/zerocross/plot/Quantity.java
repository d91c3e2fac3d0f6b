package org.zerocross.plot;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.zerocross.Output;
import org.zerocross.Problem;

/** A state or an output, with its index among its kind. */
record Quantity(String name, int index, boolean isOutput) {
    private static final int MOST_LISTED = 10;

    /** Returns the first states and then the first outputs. If there are too many, each kind gets half of the room. */
    static List<Quantity> first(Problem problem, int most) {
        int states = Math.min(
                problem.getDimension(),
                Math.max(most / 2, most - problem.declaredOutputs().size()));
        return Stream.concat(states(problem).limit(states), outputs(problem).limit(most - (long) states))
                .toList();
    }

    /** Finds one by its name, a state by its index as text, or one by its name in another letter case. */
    static Quantity find(Problem problem, String name) {
        return all(problem)
                .filter(each -> each.name.equals(name))
                .findFirst()
                .or(() -> states(problem)
                        .filter(each -> name.matches("\\d{1,9}") && Integer.parseInt(name) == each.index)
                        .findFirst())
                .or(() -> all(problem)
                        .filter(each -> each.name.equalsIgnoreCase(name))
                        .findFirst())
                .orElseThrow(() -> unknown(problem, name));
    }

    private static IllegalArgumentException unknown(Problem problem, String name) {
        String outputs = problem.declaredOutputs().isEmpty() ? "" : ", and its outputs " + listed(outputs(problem));
        return new IllegalArgumentException(
                problem.name() + " has no state '" + name + "'. Its states are " + listed(states(problem)) + outputs);
    }

    private static String listed(Stream<Quantity> quantities) {
        List<String> names = quantities.map(Quantity::name).toList();
        return names.stream()
                .limit(MOST_LISTED)
                .collect(Collectors.joining(", ", "", names.size() > MOST_LISTED ? ", ..." : ""));
    }

    private static Stream<Quantity> all(Problem problem) {
        return Stream.concat(states(problem), outputs(problem));
    }

    private static Stream<Quantity> states(Problem problem) {
        return IntStream.range(0, problem.getDimension()).mapToObj(i -> new Quantity(problem.stateName(i), i, false));
    }

    private static Stream<Quantity> outputs(Problem problem) {
        List<Output> outputs = problem.declaredOutputs();
        return IntStream.range(0, outputs.size())
                .mapToObj(i -> new Quantity(outputs.get(i).name(), i, true));
    }
}
