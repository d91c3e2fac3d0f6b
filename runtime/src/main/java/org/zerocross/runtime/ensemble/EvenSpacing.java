package org.zerocross.runtime.ensemble;

/**
 * Evenly spaced values with both ends exact. If the ends are short decimals, each value is the double nearest to the
 * decimal that a person would write: 0.1 to 0.9 passes through 0.3, not 0.30000000000000004.
 */
final class EvenSpacing {
    private static final double LARGEST_EXACT_INTEGER = 0x1p53;

    private final double from;
    private final double to;
    private final long intervals;
    private final double scale;

    EvenSpacing(double from, double to, long count) {
        this.from = from;
        this.to = to;
        this.intervals = count - 1;
        this.scale = decimalScale(from, to, Math.max(1, intervals));
    }

    /** Returns a power of ten with which {@link #at} rounds only once, or 0. */
    private static double decimalScale(double from, double to, long intervals) {
        double largest = Math.max(1, Math.max(Math.abs(from), Math.abs(to))) * intervals;
        for (double scale = 1; largest * scale < LARGEST_EXACT_INTEGER; scale *= 10) {
            if (Math.rint(from * scale) / scale == from && Math.rint(to * scale) / scale == to) {
                return scale;
            }
        }
        return 0;
    }

    double at(long i) {
        if (i == 0 || from == to) {
            return from;
        }
        if (scale > 0) {
            return (Math.rint(from * scale) * (intervals - i) + Math.rint(to * scale) * i) / (scale * intervals);
        }
        double share = (double) i / intervals;
        return from * (1 - share) + to * share;
    }
}
