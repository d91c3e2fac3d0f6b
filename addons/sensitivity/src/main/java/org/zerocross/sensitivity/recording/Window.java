package org.zerocross.sensitivity.recording;

import java.util.Arrays;
import org.zerocross.Result;

/** Consecutive steps of one segment, with their dense output. */
public final class Window {
    public final Segment segment;
    public final double start;
    public final double end;
    private final Result dense;

    /** The ends of the steps, ascending. */
    private final double[] times;

    Window(Segment segment, Result dense, StepLog steps, double end) {
        this.segment = segment;
        this.dense = dense;
        this.end = end;
        times = steps.times.add(end).build().toArray();
        start = times[0];
        Arrays.sort(times);
    }

    public int steps() {
        return times.length - 1;
    }

    /** Returns the time at a position, which counts steps and parts of them from the lowest time. */
    public double time(double position) {
        if (position <= 0 || position >= steps()) {
            return times[position <= 0 ? 0 : steps()];
        }
        int step = (int) position;
        return times[step] + (position - step) * (times[step + 1] - times[step]);
    }

    /** Returns the length of the next {@code count} steps from {@code t}, or infinity if there are fewer. */
    public double reach(double t, double direction, double count) {
        int found = Arrays.binarySearch(times, t);
        int step = Math.max(0, Math.min(steps() - 1, found >= 0 ? found : -found - 2));
        double length = times[step + 1] - times[step];
        double position = step + (length > 0 ? (t - times[step]) / length : 0) + direction * count;
        return position < 0 || position > steps() ? Double.POSITIVE_INFINITY : Math.abs(time(position) - t);
    }

    public double[] y(double t) {
        double within = Math.max(times[0], Math.min(times[steps()], t));
        return within == end ? dense.interpolateBefore(within) : dense.interpolate(within);
    }
}
