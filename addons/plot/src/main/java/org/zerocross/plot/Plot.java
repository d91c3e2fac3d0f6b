package org.zerocross.plot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.Solver;

/**
 * An immutable way to draw the results of one problem, with its events marked and its jumps dotted.
 *
 * <p>Lines join the rows, or follow the interpolant if the run kept {@link Options#DENSE_OUTPUT}. A jump is told from a
 * slope by the rows of {@link Options#STORE_EVENT_POINTS}. A state is given by its {@linkplain
 * Problem#stateName name} or by its index as text, and an output by its name.
 */
public final class Plot {
    /** As many as there are colours. */
    private static final int MOST_CURVES = Panel.COLOURS.size();

    private static final Range ALWAYS = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final Subject subject;
    private final String title;
    private final boolean overTime;
    private final Range window;
    private final List<Measured> data;

    private record Measured(int curve, double t, double value) {}

    private Plot(Subject subject, String title, boolean overTime, Range window, List<Measured> data) {
        this.subject = subject;
        this.title = title;
        this.overTime = overTime;
        this.window = window;
        this.data = data;
    }

    /**
     * Draws states and outputs against time. Up to four get a panel each, and more share panels by magnitude. With none
     * given, it draws the first ten.
     *
     * @throws IllegalArgumentException for a name that the problem lacks, or for more than ten
     */
    public static Plot overTime(Problem problem, String... names) {
        if (names.length > MOST_CURVES) {
            throw new IllegalArgumentException("A plot shows at most " + MOST_CURVES + " states, not " + names.length);
        }
        int outputs = problem.declaredOutputs().size();
        int all = problem.getDimension() + outputs;
        String title = names.length == 0 && all > MOST_CURVES
                ? problem.name() + " (the first " + MOST_CURVES + " of " + all
                        + (outputs > 0 ? " states and outputs)" : " states)")
                : problem.name();
        List<Quantity> drawn = names.length == 0 ? Quantity.first(problem, MOST_CURVES) : find(problem, names);
        return new Plot(new Subject(problem, drawn), title, true, ALWAYS, List.of());
    }

    /** As {@link #overTime(Problem, String...)}. */
    public static Plot overTime(ExplicitProblem problem, String... names) {
        return overTime((Problem) problem, names);
    }

    /**
     * Draws one state or output against another. If their ranges are within a factor of five, both axes have one scale, so that
     * a circle is round.
     *
     * @throws IllegalArgumentException for a name that the problem lacks
     */
    public static Plot phasePlane(Problem problem, String horizontal, String vertical) {
        return new Plot(
                new Subject(problem, find(problem, horizontal, vertical)), problem.name(), false, ALWAYS, List.of());
    }

    /** As {@link #phasePlane(Problem, String, String)}. */
    public static Plot phasePlane(ExplicitProblem problem, String horizontal, String vertical) {
        return phasePlane((Problem) problem, horizontal, vertical);
    }

    private static List<Quantity> find(Problem problem, String... names) {
        return Arrays.stream(names).map(name -> Quantity.find(problem, name)).toList();
    }

    /**
     * Returns a plot of only the times between these two, in either order. Either may be infinite.
     *
     * @throws IllegalArgumentException if they are equal, or if one is NaN
     */
    public Plot between(double from, double to) {
        if (!(from < to || to < from)) {
            throw new IllegalArgumentException("A time window needs two different times, not " + from + " and " + to);
        }
        return new Plot(subject, title, overTime, new Range(Math.min(from, to), Math.max(from, to)), data);
    }

    /**
     * Returns a plot that also shows measured values beside one of its curves. A NaN is left out.
     *
     * @throws IllegalArgumentException if this plot has no such curve over time, or if the lengths differ
     */
    public Plot withData(String name, double[] times, double[] values) {
        int curve = subject.quantities.indexOf(Quantity.find(subject.problem, name));
        if (curve < 0 || !overTime) {
            throw new IllegalArgumentException("The plot does not show '" + name + "' over time");
        }
        if (times.length != values.length) {
            throw new IllegalArgumentException(
                    "'" + name + "' has " + times.length + " times but " + values.length + " values");
        }
        List<Measured> more = new ArrayList<>(data);
        for (int i = 0; i < times.length; i++) {
            more.add(new Measured(curve, times[i], values[i]));
        }
        return new Plot(subject, title, true, window, more);
    }

    /**
     * Draws a result of the problem, whole or partial, and replaces the file with the picture.
     *
     * @throws IllegalArgumentException if the file's name ends in neither {@code .png} nor {@code .svg}, or if the run
     *     lies outside the time window
     * @throws IOException if the file cannot be written, or if Java finds no font
     */
    public void save(Result result, Path file) throws IOException {
        save(trace(result), file);
    }

    /**
     * Begins to draw what a solver of the problem does from where it stands, up to {@code tfinal}. Call it before the
     * run.
     *
     * @throws IllegalArgumentException if that span lies outside the time window
     */
    public Recording record(Solver solver, double tfinal) {
        subject.requireFit(solver.y().length);
        return new Recording(this, subject, emptyTrace(solver.t(), tfinal), solver);
    }

    Trace trace(Result result) {
        Trace trace = emptyTrace(result.t(0), result.finalTime());
        subject.replay(result, trace);
        return trace;
    }

    private Trace emptyTrace(double start, double end) {
        Range shown = Range.of(start, end).intersection(window);
        if (shown.isEmpty()) {
            throw new IllegalArgumentException("The time window " + window.min() + " to " + window.max()
                    + " lies outside the run, which goes from " + start + " to " + end);
        }
        Stream<Quantity> verticals = subject.quantities.stream().skip(overTime ? 0 : 1);
        List<Curve> curves =
                verticals.map(quantity -> new Curve(quantity.name(), overTime)).toList();
        for (Measured point : data) {
            if (window.contains(point.t())) {
                curves.get(point.curve()).addMeasured(point.t(), point.value());
            }
        }
        return new Trace(curves, overTime, shown);
    }

    void save(Trace trace, Path file) throws IOException {
        List<Curve> curves = trace.curves();
        PictureFile.write(
                file,
                () -> overTime
                        ? Figure.stacked(title, CurvePanels.overTime(curves))
                        : Figure.square(
                                title,
                                CurvePanels.phasePlane(subject.quantities.get(0).name(), curves.get(0))));
    }
}
