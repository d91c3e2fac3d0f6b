package org.zerocross.internal;

import java.util.Locale;
import org.zerocross.Norm;

/** The norms that have a name. */
public enum StandardNorm implements Norm {
    RMS,
    MAX;

    @Override
    public double of(double[] scaled) {
        if (this == RMS) {
            return rootMeanSquare(scaled, 0, scaled.length);
        }
        double largest = 0;
        for (double value : scaled) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    static double rootMeanSquare(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i] * values[i];
        }
        return Math.sqrt(sum / (to - from));
    }

    /** Converts the value of the option {@code norm}. */
    public static Norm from(Object value) {
        if (value instanceof Norm norm) {
            return norm;
        }
        return switch (value.toString().strip().toLowerCase(Locale.ROOT)) {
            case "rms", "l2" -> RMS;
            case "max", "inf", "infinity" -> MAX;
            default -> throw new IllegalArgumentException();
        };
    }
}
