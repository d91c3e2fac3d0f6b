package org.zerocross;

import org.zerocross.internal.Checks;

/**
 * A measured quantity as a function of time, from the rows of a table. It is immutable, so any number of problems may
 * share one. Two rows with the same time make a jump, and at a jump the value is the later one.
 */
public final class Signal {
    private final double[] times;
    private final double[] values;
    private final boolean held;

    private Signal(double[] times, double[] values, boolean held) {
        this.times = Checks.state("times", times).clone();
        this.values = Checks.allFinite("values", values).clone();
        this.held = held;
        if (times.length != values.length) {
            throw new IllegalArgumentException(
                    "There are " + times.length + " times, but " + values.length + " values");
        }
        for (int row = 1; row < times.length; row++) {
            if (times[row] < times[row - 1]) {
                throw new IllegalArgumentException(
                        "The time goes back at index " + row + ", from " + times[row - 1] + " to " + times[row]);
            }
        }
    }

    /** Returns the signal that runs straight from each row to the next. */
    public static Signal linear(double[] times, double[] values) {
        return new Signal(times, values, false);
    }

    /** Returns the signal that keeps each row's value until the next row. */
    public static Signal held(double[] times, double[] values) {
        return new Signal(times, values, true);
    }

    /** Returns the time of the first row. */
    public double start() {
        return times[0];
    }

    /** Returns the time of the last row. */
    public double end() {
        return times[times.length - 1];
    }

    /** Returns the value at a time; outside the table, that of the nearest row. */
    public double value(double t) {
        return value(t, rowAt(t, 0));
    }

    /** Returns the time of the first row after {@code t}, or infinity. */
    public double breakAfter(double t) {
        int next = rowAt(t, 0) + 1;
        return next < times.length ? times[next] : Double.POSITIVE_INFINITY;
    }

    /** Returns the time of the last row before {@code t}, or minus infinity. */
    public double breakBefore(double t) {
        int row = rowAt(Math.nextDown(t), 0);
        return row >= 0 ? times[row] : Double.NEGATIVE_INFINITY;
    }

    /** Returns whether the value at {@code t} differs from its limit from earlier times. */
    public boolean jumpsAt(double t) {
        int row = rowAt(t, 0);
        if (row < 0 || times[row] != t) {
            return false;
        }
        int before = rowAt(Math.nextDown(t), row - 1);
        return values[row] != values[held && before >= 0 ? before : before + 1];
    }

    double value(double t, int row) {
        if (held || row < 0 || row == times.length - 1) {
            return values[Math.max(row, 0)];
        }
        double share = (t - times[row]) / (times[row + 1] - times[row]);
        return values[row] + share * (values[row + 1] - values[row]);
    }

    /** Returns the last row that is not after {@code t}, or -1. It is quick if that is the row guessed. */
    int rowAt(double t, int guess) {
        if (guess >= 0 && guess < times.length - 1 && times[guess] <= t && t < times[guess + 1]) {
            return guess;
        }
        int low = -1;
        int high = times.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (times[middle] <= t) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
