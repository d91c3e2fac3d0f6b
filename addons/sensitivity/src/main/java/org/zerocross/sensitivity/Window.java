package org.zerocross.sensitivity;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.zerocross.Result;

/** Consecutive steps of one segment, with their dense output. */
final class Window {
    private final Result dense;
    private final double end;
    private final double start;
    /** The ends of the steps, ascending. */
    private final double[] times;

    Window(Result dense, DoubleStream.Builder stepStarts, double end) {
        this.dense = dense;
        this.end = end;
        times = stepStarts.add(end).build().toArray();
        start = times[0];
        Arrays.sort(times);
    }

    double start() {
        return start;
    }

    double end() {
        return end;
    }

    int steps() {
        return times.length - 1;
    }

    /** Returns the time at a position, which counts steps and parts of them from the lowest time. */
    double time(double position) {
        if (position <= 0 || position >= steps()) {
            return times[position <= 0 ? 0 : steps()];
        }
        int step = (int) position;
        return times[step] + (position - step) * (times[step + 1] - times[step]);
    }

    /** Returns the length of the next {@code count} steps from {@code t}, or infinity if there are fewer. */
    double reach(double t, double direction, double count) {
        int found = Arrays.binarySearch(times, t);
        int step = Math.max(0, Math.min(steps() - 1, found >= 0 ? found : -found - 2));
        double length = times[step + 1] - times[step];
        double position = step + (length > 0 ? (t - times[step]) / length : 0) + direction * count;
        return position < 0 || position > steps() ? Double.POSITIVE_INFINITY : Math.abs(time(position) - t);
    }

    double[] y(double t) {
        double within = Math.max(times[0], Math.min(times[steps()], t));
        return within == end ? dense.interpolateBefore(within) : dense.interpolate(within);
    }
}
