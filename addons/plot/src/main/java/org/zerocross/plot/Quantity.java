package org.zerocross.plot;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.zerocross.ExplicitProblem;

/** A state that can be drawn. */
record Quantity(String name, int index) {
    private static final int MOST_LISTED = 10;

    static List<Quantity> first(ExplicitProblem problem, int most) {
        return IntStream.range(0, Math.min(problem.getDimension(), most))
                .mapToObj(i -> new Quantity(problem.stateName(i), i))
                .toList();
    }

    /** Finds one by its name, or by its index as text. */
    static Quantity find(ExplicitProblem problem, String name) {
        int dimension = problem.getDimension();
        for (int i = 0; i < dimension; i++) {
            if (problem.stateName(i).equals(name)) {
                return new Quantity(name, i);
            }
        }
        if (name.matches("\\d{1,9}") && Integer.parseInt(name) < dimension) {
            return new Quantity(problem.stateName(Integer.parseInt(name)), Integer.parseInt(name));
        }
        String known = first(problem, MOST_LISTED).stream()
                .map(Quantity::name)
                .collect(Collectors.joining(", ", "", dimension > MOST_LISTED ? ", ..." : ""));
        throw new IllegalArgumentException(problem.name() + " has no state '" + name + "'. Its states are " + known);
    }
}
