package org.zerocross.fit;

import org.zerocross.Parameter;

/** A parameter to fit. */
record Unknown(Parameter parameter, double start, double lower, double upper) {
    Unknown {
        String name = "Parameter '" + parameter.name() + "'";
        if (!Double.isFinite(start)) {
            throw new IllegalArgumentException(name + " must start at a finite value, not " + start);
        }
        if (!(lower < upper)) {
            throw new IllegalArgumentException(
                    name + " needs a lower bound below its upper one, not " + lower + " and " + upper);
        }
        if (start < lower || start > upper) {
            throw new IllegalArgumentException(
                    name + " starts at " + start + ", outside its bounds " + lower + " and " + upper);
        }
    }

    String name() {
        return parameter.name();
    }

    double clamp(double value) {
        return Math.max(lower, Math.min(upper, value));
    }

    /** Returns whether a bound keeps the value from moving in the direction of this sign. */
    boolean isBlocked(double value, double direction) {
        return (value == lower && direction < 0) || (value == upper && direction > 0);
    }

    /** Returns the size of a large change. A value near zero says nothing of that, so the start counts too. */
    double scale(double value) {
        return Math.max(Math.abs(value), start == 0 ? 1 : Math.abs(start));
    }
}
