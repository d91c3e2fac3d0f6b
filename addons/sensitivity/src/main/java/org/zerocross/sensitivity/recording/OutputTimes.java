package org.zerocross.sensitivity.recording;

import org.zerocross.sensitivity.numerics.Vectors;

/** The checked output times of a run, which also give its span and direction. Nobody writes to the array. */
@SuppressWarnings("ArrayRecordComponent")
public record OutputTimes(double start, double[] times) {
    public OutputTimes {
        if (times.length == 0) {
            throw new IllegalArgumentException("At least one output time is needed");
        }
        if (!Vectors.isFinite(times)) {
            throw new IllegalArgumentException("The output times must be finite");
        }
        double end = times[times.length - 1];
        double previous = start;
        for (double t : times) {
            if (end < start ? t > previous : t < previous) {
                throw new IllegalArgumentException("The output times must run in order from t0 = " + start + " to "
                        + end + ", but " + t + " comes after " + previous);
            }
            previous = t;
        }
    }

    public double end() {
        return times[times.length - 1];
    }

    /** Returns 1 or -1. */
    public int direction() {
        return end() < start ? -1 : 1;
    }

    boolean precedes(double a, double b) {
        return direction() * (b - a) > 0;
    }

    public boolean hasOneWithin(double distance, double t) {
        int low = 0;
        int high = times.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (precedes(times[middle], t)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.min(Math.abs(times[low] - t), Math.abs(times[high] - t)) <= distance;
    }
}
