package org.zerocross.plot;

/** The smallest interval around some finite numbers. */
record Range(double min, double max) {
    static final Range EMPTY = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** Returns the range of those values that are finite. */
    static Range of(double... values) {
        Range range = EMPTY;
        for (double value : values) {
            if (Double.isFinite(value) && !range.contains(value)) {
                range = range.union(new Range(value, value));
            }
        }
        return range;
    }

    Range union(Range other) {
        return new Range(Math.min(min, other.min), Math.max(max, other.max));
    }

    Range intersection(Range other) {
        return new Range(/* min= */ Math.max(min, other.min), /* max= */ Math.min(max, other.max));
    }

    boolean isEmpty() {
        return min > max;
    }

    boolean contains(double value) {
        return value >= min && value <= max;
    }

    double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }

    double length() {
        return isEmpty() ? 0 : max - min;
    }

    /** Returns the range of the given length that has the same middle. */
    Range withLength(double length) {
        double margin = (length - length()) / 2;
        return new Range(min - margin, max + margin);
    }
}
