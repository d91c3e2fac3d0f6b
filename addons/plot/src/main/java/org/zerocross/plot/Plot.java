package org.zerocross.plot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Result;

/**
 * A way to draw the results of one problem, with its events marked and its jumps dotted.
 *
 * <p>Lines join the rows, or follow the interpolant if the run kept {@link Options#DENSE_OUTPUT}. A jump is told from a
 * slope by the rows of {@link Options#STORE_EVENT_POINTS}. A state is given by its {@linkplain
 * ExplicitProblem#stateName name} or by its index as text.
 */
public final class Plot {
    /** As many as there are colours. */
    private static final int MOST_STATES = Panel.COLOURS.size();

    private static final int MOST_PANELS = 4;

    private final Function<Result, Figure> drawing;

    private Plot(Function<Result, Figure> drawing) {
        this.drawing = drawing;
    }

    /**
     * Draws states against time: up to four in a panel each, and more in one panel. With none given, it draws the first
     * ten.
     *
     * @throws IllegalArgumentException for a state that the problem lacks, or for more than ten
     */
    public static Plot overTime(ExplicitProblem problem, String... states) {
        if (states.length > MOST_STATES) {
            throw new IllegalArgumentException("A plot shows at most " + MOST_STATES + " states, not " + states.length);
        }
        int dimension = problem.getDimension();
        int[] components = states.length == 0
                ? IntStream.range(0, Math.min(dimension, MOST_STATES)).toArray()
                : components(problem, states);
        String title = states.length == 0 && dimension > MOST_STATES
                ? problem.name() + " (the first " + MOST_STATES + " of " + dimension + " states)"
                : problem.name();
        return new Plot(result -> Figure.stacked(title, timePanels(Trace.of(problem, result, components))));
    }

    /**
     * Draws one state against another.
     *
     * @throws IllegalArgumentException for a state that the problem lacks
     */
    public static Plot phasePlane(ExplicitProblem problem, String horizontal, String vertical) {
        int[] components = components(problem, horizontal, vertical);
        return new Plot(result -> {
            Trace trace = Trace.of(problem, result, components);
            Panel panel = trace.panel(trace.states().get(0), trace.states().subList(1, 2));
            return Figure.stacked(problem.name(), List.of(panel));
        });
    }

    /**
     * Draws a result of the problem, whole or partial, and replaces the file with the picture.
     *
     * @throws IllegalArgumentException if the file's name ends in neither {@code .png} nor {@code .svg}
     */
    public void save(Result result, Path file) throws IOException {
        drawing.apply(result).save(file);
    }

    private static List<Panel> timePanels(Trace trace) {
        return trace.states().size() > MOST_PANELS
                ? List.of(trace.panel(trace.time(), trace.states()))
                : trace.states().stream()
                        .map(state -> trace.panel(trace.time(), List.of(state)))
                        .toList();
    }

    private static int[] components(ExplicitProblem problem, String... states) {
        return Arrays.stream(states)
                .mapToInt(state -> component(problem, state))
                .toArray();
    }

    private static int component(ExplicitProblem problem, String state) {
        int dimension = problem.getDimension();
        for (int i = 0; i < dimension; i++) {
            if (problem.stateName(i).equals(state)) {
                return i;
            }
        }
        if (state.matches("\\d{1,9}") && Integer.parseInt(state) < dimension) {
            return Integer.parseInt(state);
        }
        String known = IntStream.range(0, Math.min(dimension, MOST_STATES))
                .mapToObj(problem::stateName)
                .collect(Collectors.joining(", ", "", dimension > MOST_STATES ? ", ..." : ""));
        throw new IllegalArgumentException(problem.name() + " has no state '" + state + "'. Its states are " + known);
    }
}
