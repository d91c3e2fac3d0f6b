package org.zerocross;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable tolerance: one value for all components, or one for each. */
public final class Tolerance {
    private final double[] values;

    private Tolerance(double[] values) {
        this.values = values;
    }

    /** Returns a tolerance of these values, which must be finite and not negative. */
    public static Tolerance of(double... values) {
        if (values.length == 0) {
            throw new IllegalArgumentException("it is empty");
        }
        for (double value : values) {
            if (!(value >= 0 && Double.isFinite(value))) {
                throw new IllegalArgumentException(value + (value < 0 ? " is negative" : " is not finite"));
            }
        }
        return new Tolerance(values.clone());
    }

    /** Returns the number of values: 1, or the problem's dimension. */
    public int size() {
        return values.length;
    }

    /** Returns the tolerance of a component. */
    public double get(int component) {
        return values[values.length == 1 ? 0 : component];
    }

    /** Returns a copy of the values. */
    public double[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tolerance that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return values.length == 1 ? Double.toString(values[0]) : Arrays.toString(values);
    }
}
