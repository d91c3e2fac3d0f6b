package org.zerocross.internal;

import org.jspecify.annotations.Nullable;

/** Argument checks whose messages name the argument. */
public final class Checks {
    private Checks() {}

    public static <T> T present(String name, @Nullable T value) {
        if (value == null) {
            throw new IllegalArgumentException(name + " must not be null");
        }
        return value;
    }

    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be finite, but is " + value);
        }
        return value;
    }

    public static double[] allFinite(String name, double[] values) {
        int bad = firstNotFinite(present(name, values));
        if (bad >= 0) {
            finite(name + "[" + bad + "]", values[bad]);
        }
        return values;
    }

    public static double[] state(String name, double[] y) {
        if (allFinite(name, y).length == 0) {
            throw new IllegalArgumentException(name + " must not be empty");
        }
        return y;
    }

    /** Returns the index of the first NaN or infinity, or -1. */
    public static int firstNotFinite(double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                return i;
            }
        }
        return -1;
    }
}
