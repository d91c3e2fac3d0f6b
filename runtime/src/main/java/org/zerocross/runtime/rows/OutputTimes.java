package org.zerocross.runtime.rows;

import java.util.Arrays;
import org.zerocross.internal.Checks;

/** The times at which rows are wanted, in the order in which a run meets them. */
public final class OutputTimes {
    private static final double[] NONE = {};

    private final double[] given;
    private final double from;
    private final double to;
    private final long count;
    private final boolean everyStep;
    private long taken;
    private double next;

    private OutputTimes(double[] given, double from, double to, long count, boolean everyStep) {
        this.given = given;
        this.from = from;
        this.to = to;
        this.count = count;
        this.everyStep = everyStep;
        next = timeAt(0);
    }

    static OutputTimes everyStep() {
        return new OutputTimes(NONE, 0, 0, 0, true);
    }

    static OutputTimes none() {
        return new OutputTimes(NONE, 0, 0, 0, false);
    }

    public static OutputTimes intervals(double from, double to, int ncp) {
        if (ncp < 0) {
            throw new IllegalArgumentException("ncp must not be negative, but is " + ncp);
        }
        return ncp == 0 ? everyStep() : new OutputTimes(NONE, from, to, from == to ? 0 : ncp + 1L, false);
    }

    public static OutputTimes given(double from, double to, double[] times) {
        double[] inside = new double[Checks.present("times", times).length];
        int size = 0;
        for (int i = 0; i < times.length; i++) {
            if (Double.isNaN(times[i])) {
                throw new IllegalArgumentException("times[" + i + "] is NaN");
            }
            if (times[i] >= Math.min(from, to) && times[i] <= Math.max(from, to)) {
                inside[size++] = times[i];
            }
        }
        Arrays.sort(inside, 0, size);
        return new OutputTimes(inside, from, to, size, false);
    }

    private double timeAt(long index) {
        if (index >= count) {
            return Double.NaN;
        }
        if (given.length > 0) {
            return given[(int) (to < from ? count - 1 - index : index)];
        }
        double t = from + (to - from) * (double) index / (double) (count - 1);
        return index == count - 1 || (to < from ? t < to : t > to) ? to : t;
    }

    boolean isEveryStep() {
        return everyStep;
    }

    long count() {
        return count;
    }

    /** Returns the next time, or NaN if none is left. */
    double next() {
        return next;
    }

    public double take() {
        double t = next;
        next = timeAt(++taken);
        return t;
    }
}
