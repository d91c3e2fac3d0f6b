package org.zerocross.runtime.stepping;

import java.util.Arrays;
import java.util.List;
import org.zerocross.Options;
import org.zerocross.runtime.setup.Settings;

/** The times of {@code step_t} and {@code jump_t}. They are kept times the direction, so that they ascend. */
final class StopTimes {
    private final double direction;
    private final double[] steps;
    private final double[] jumps;

    StopTimes(Settings settings, double direction) {
        this.direction = direction;
        steps = ascending(settings.get(Options.STEP_T));
        jumps = ascending(settings.get(Options.JUMP_T));
    }

    private double[] ascending(List<Double> times) {
        double[] sorted = new double[times.size()];
        for (int i = 0; i < sorted.length; i++) {
            sorted[direction > 0 ? i : sorted.length - 1 - i] = key(times.get(i));
        }
        return sorted;
    }

    /** Adding zero turns -0.0 into 0.0, which a binary search would tell apart. */
    private double key(double t) {
        return direction * t + 0.0;
    }

    boolean isEmpty() {
        return steps.length == 0 && jumps.length == 0;
    }

    /** Returns the first stop after {@code t}, or {@code limit} if that comes first. */
    double next(double t, double limit) {
        double first = Math.min(after(steps, t), after(jumps, t));
        return first < key(limit) ? direction * first + 0.0 : limit;
    }

    private double after(double[] times, double t) {
        int found = Arrays.binarySearch(times, key(t));
        int index = found >= 0 ? found + 1 : -found - 1;
        return index < times.length ? times[index] : Double.POSITIVE_INFINITY;
    }

    boolean jumpsAt(double t) {
        return Arrays.binarySearch(jumps, key(t)) >= 0;
    }
}
