package org.zerocross.runtime.dae;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The last few states that were made consistent. Solving again from the same state can differ in the last digits, and a
 * handler must get the very values at which its event function was seen past zero.
 */
final class RecentProjections {
    /** More than the search for one root takes. */
    private static final int MOST = 128;

    /** Bounds the memory for a large system, at some megabytes. */
    private static final int MOST_VALUES = 500_000;

    private final double[] times;
    private final double[][] given;
    private final double[][] states;
    private final double[][] rates;
    private int added;

    RecentProjections(int size) {
        int capacity = Math.max(2, Math.min(MOST, MOST_VALUES / size));
        times = new double[capacity];
        given = new double[capacity][];
        states = new double[capacity][];
        rates = new double[capacity][];
    }

    void clear() {
        added = 0;
    }

    void add(double[] from, Jet projected) {
        int slot = added++ % times.length;
        times[slot] = projected.t();
        given[slot] = copy(from, given[slot]);
        states[slot] = copy(projected.of(0), states[slot]);
        rates[slot] = copy(projected.of(1), rates[slot]);
    }

    private static double[] copy(double[] values, double @Nullable [] room) {
        double[] into = room == null ? new double[values.length] : room;
        System.arraycopy(values, 0, into, 0, values.length);
        return into;
    }

    /** Replaces y and yd by what they gave before, and returns whether they have been seen. */
    boolean recall(double t, double[] y, double[] yd) {
        for (int slot = 0; slot < Math.min(added, times.length); slot++) {
            if (times[slot] == t && Arrays.equals(given[slot], y)) {
                System.arraycopy(states[slot], 0, y, 0, y.length);
                System.arraycopy(rates[slot], 0, yd, 0, yd.length);
                return true;
            }
        }
        return false;
    }
}
