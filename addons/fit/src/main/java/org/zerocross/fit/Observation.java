package org.zerocross.fit;

import java.util.ArrayList;
import java.util.List;

/** One measured value, and the factor on its residual: the root of its weight. */
record Observation(Quantity quantity, double t, double value, double factor) {
    /** Checks a series, and returns those of its values that are present and have weight. */
    static List<Observation> all(Quantity quantity, double[] times, double[] values, double[] weights) {
        String name = "'" + quantity.name() + "'";
        if (values.length != times.length || weights.length != times.length) {
            throw new IllegalArgumentException(name + " has " + times.length + " times but "
                    + (values.length != times.length ? values.length + " values" : weights.length + " weights"));
        }
        List<Observation> present = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            if (Double.isNaN(values[i])) {
                continue;
            }
            if (!Double.isFinite(times[i]) || !Double.isFinite(values[i])) {
                throw new IllegalArgumentException(
                        name + " is " + values[i] + " at t = " + times[i] + ", but both must be finite");
            }
            if (!(weights[i] >= 0 && Double.isFinite(weights[i]))) {
                throw new IllegalArgumentException(name + " has the weight " + weights[i] + " at t = " + times[i]
                        + ", but a weight must be finite and at least 0");
            }
            if (weights[i] > 0) {
                // Adding zero makes one time of -0.0 and 0.0.
                present.add(new Observation(quantity, times[i] + 0.0, values[i], Math.sqrt(weights[i])));
            }
        }
        return present;
    }
}
