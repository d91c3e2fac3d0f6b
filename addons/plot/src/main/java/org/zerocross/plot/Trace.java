package org.zerocross.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;

/** The points to draw of a result, and for each kind of event the points at which it fired. */
record Trace(Column time, List<Column> states, Map<String, List<Integer>> events) {
    /** Dense output is sampled at least this often across the whole run. */
    private static final int SAMPLES_PER_SPAN = 2000;
    /** And this often in each step, while that makes no more than {@link #SAMPLE_BUDGET} points. */
    private static final int SAMPLES_PER_STEP = 16;

    private static final int SAMPLE_BUDGET = 200_000;
    /** More event functions than this share one entry in the legend. */
    private static final int MOST_NAMED_EVENTS = 5;

    static Trace of(ExplicitProblem problem, Result result, int[] components) {
        int dimension = result.finalState().length;
        if (dimension != problem.getDimension()) {
            throw new IllegalArgumentException("The result has " + dimension + " states, but " + problem.name()
                    + " has " + problem.getDimension());
        }
        boolean dense = isDense(result, dimension);
        DoubleStream.Builder times = DoubleStream.builder();
        List<DoubleStream.Builder> values =
                IntStream.of(components).mapToObj(i -> DoubleStream.builder()).toList();
        for (int row = 0; row < result.size(); row++) {
            int pieces = dense && row > 0 ? piecesBefore(result, row) : 1;
            for (int piece = 1; piece < pieces; piece++) {
                double t = result.t(row - 1) + (result.t(row) - result.t(row - 1)) * piece / pieces;
                if (t != result.t(row - 1) && t != result.t(row)) {
                    times.add(t);
                    double[] y = result.interpolate(t);
                    for (int i = 0; i < components.length; i++) {
                        values.get(i).add(y[components[i]]);
                    }
                }
            }
            times.add(result.t(row));
            for (int i = 0; i < components.length; i++) {
                values.get(i).add(result.y(row, components[i]));
            }
        }
        double[] t = times.build().toArray();
        List<Column> states = IntStream.range(0, components.length)
                .mapToObj(i -> new Column(
                        problem.stateName(components[i]), values.get(i).build().toArray()))
                .toList();
        return new Trace(new Column("t", t), states, eventPoints(problem, result.events(), t));
    }

    /** Returns a panel with a curve for each of {@code verticals}. */
    Panel panel(Column horizontal, List<Column> verticals) {
        return new TracePanel(this, horizontal, verticals).draw();
    }

    private static boolean isDense(Result result, int dimension) {
        try {
            return result.interpolate(result.finalTime()).length == dimension;
        } catch (IllegalStateException notKept) {
            return false;
        }
    }

    private static int piecesBefore(Result result, int row) {
        double share = (result.t(row) - result.t(row - 1)) / (result.finalTime() - result.t(0));
        return Math.max(
                (int) Math.ceil(share * SAMPLES_PER_SPAN), Math.min(SAMPLES_PER_STEP, SAMPLE_BUDGET / result.size()));
    }

    /** Finds the first point at or past each event, which is the state that its handler received. */
    private static Map<String, List<Integer>> eventPoints(ExplicitProblem problem, List<EventInfo> events, double[] t) {
        Map<String, List<Integer>> points = new LinkedHashMap<>();
        double direction = Math.signum(t[t.length - 1] - t[0]);
        int point = 0;
        for (EventInfo event : events) {
            while (point < t.length - 1 && direction * (event.t() - t[point]) > 0) {
                point++;
            }
            for (String kind : kinds(problem, event)) {
                points.computeIfAbsent(kind, unused -> new ArrayList<>()).add(point);
            }
        }
        return points;
    }

    private static List<String> kinds(ExplicitProblem problem, EventInfo event) {
        if (event.isAccumulation()) {
            return List.of("accumulation");
        }
        List<String> kinds = new ArrayList<>();
        if (problem.stateEventCount() <= MOST_NAMED_EVENTS) {
            IntStream.range(0, problem.stateEventCount())
                    .filter(i -> event.state(i) != 0)
                    .forEach(i -> kinds.add(problem.eventName(i)));
        } else if (event.isStateEvent()) {
            kinds.add("state event");
        }
        if (event.isTimeEvent()) {
            kinds.add("time event");
        }
        if (event.isStepEvent()) {
            kinds.add("step event");
        }
        return kinds;
    }
}
