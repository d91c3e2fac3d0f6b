package org.zerocross.plot;

import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Turns the rows and events of a run, as they come, into curves within a window of time. Over time every quantity is a
 * curve. In a phase plane the second is drawn against the first.
 */
final class Trace {
    /** The solution between rows is sampled at least this often across the window. */
    private static final int SAMPLES_PER_WINDOW = 2000;
    /** And this often in a step, which fades to the fewest once a run has had so many that each is small. */
    private static final int MOST_SAMPLES_PER_STEP = 16;

    private static final int FEWEST_SAMPLES_PER_STEP = 4;
    private static final int MANY_ROWS = 10_000;

    private final List<Curve> curves;
    private final boolean overTime;
    private final Range window;
    private long rows;
    private double lastTime = Double.NaN;
    private double[] lastValues = {};

    /** The window must be finite, and within the span that the run is meant to cover. */
    Trace(List<Curve> curves, boolean overTime, Range window) {
        this.curves = curves;
        this.overTime = overTime;
        this.window = window;
    }

    List<Curve> curves() {
        return curves;
    }

    /** Adds a row. {@code between} gives the values since the last row; without it, a straight line leads here. */
    void row(double t, double[] values, @Nullable DoubleFunction<double[]> between) {
        if (t == lastTime || Double.isNaN(lastTime)) {
            if (window.contains(t)) {
                extend(t, values, true);
            }
        } else if (window.clamp(lastTime) != window.clamp(t) || window.contains(t)) {
            cross(t, values, between);
        }
        lastTime = t;
        lastValues = values;
    }

    /** Marks the last row. */
    void event(List<String> kinds) {
        if (window.contains(lastTime)) {
            curves.forEach(curve -> kinds.forEach(curve::mark));
        }
    }

    private void cross(double t, double[] values, @Nullable DoubleFunction<double[]> between) {
        DoubleFunction<double[]> path = between != null ? between : time -> straightTo(t, values, time);
        double from = window.clamp(lastTime);
        double to = window.clamp(t);
        int pieces = between != null ? pieces(Math.abs(to - from)) : 1;
        rows++;
        for (int piece = 0; piece <= pieces; piece++) {
            double time = piece == pieces ? to : from + (to - from) * piece / pieces;
            if (time != lastTime && time != t) {
                extend(time, path.apply(time), false);
            }
        }
        if (to == t) {
            extend(t, values, false);
        }
    }

    private int pieces(double length) {
        return Math.max(
                (int) Math.ceil(SAMPLES_PER_WINDOW * (length / window.length())),
                rows < MANY_ROWS ? MOST_SAMPLES_PER_STEP : FEWEST_SAMPLES_PER_STEP);
    }

    private double[] straightTo(double t, double[] values, double time) {
        double share = (time - lastTime) / (t - lastTime);
        double[] point = new double[values.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = lastValues[i] + share * (values[i] - lastValues[i]);
        }
        return point;
    }

    private void extend(double t, double[] values, boolean atOnce) {
        if (overTime) {
            for (int i = 0; i < values.length; i++) {
                curves.get(i).extend(t, values[i], atOnce);
            }
        } else {
            curves.get(0).extend(values[0], values[1], atOnce);
        }
    }
}
