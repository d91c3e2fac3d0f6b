package org.zerocross.sensitivity;

import java.util.Arrays;

/** The checked output times of a run, which also give its span and direction. */
final class OutputTimes {
    private final double start;
    private final double[] times;

    OutputTimes(double start, double[] times) {
        if (times.length == 0) {
            throw new IllegalArgumentException("At least one output time is needed");
        }
        if (!Vectors.isFinite(times)) {
            throw new IllegalArgumentException("The output times must be finite");
        }
        this.start = start;
        this.times = times.clone();
        double previous = start;
        for (double t : times) {
            if (precedes(t, previous)) {
                throw new IllegalArgumentException("The output times must run in order from t0 = " + start + " to "
                        + end() + ", but " + t + " comes after " + previous);
            }
            previous = t;
        }
    }

    double[] toArray() {
        return times.clone();
    }

    double start() {
        return start;
    }

    double end() {
        return times[times.length - 1];
    }

    /** Returns 1 or -1. */
    int direction() {
        return end() < start ? -1 : 1;
    }

    boolean precedes(double a, double b) {
        return direction() * (b - a) > 0;
    }

    /** Returns the length of the run, or 1 if it has none. */
    double span() {
        return end() == start ? 1 : Math.abs(end() - start);
    }

    boolean hasOneWithin(double distance, double t) {
        return Arrays.stream(times).anyMatch(time -> Math.abs(time - t) <= distance);
    }
}
