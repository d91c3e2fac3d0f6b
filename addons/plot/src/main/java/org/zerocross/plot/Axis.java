package org.zerocross.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A linear axis that shows (value - origin) / 10^exponent. The chart library can place ticks only among moderate
 * numbers that differ in their first digits, so other ranges are shifted and scaled, and the title says how.
 */
record Axis(String name, double min, double max, double origin, int exponent) {
    private static final double NARROWEST_RELATIVE_RANGE = 1e-4;
    private static final int SMALLEST_EXPONENT = -300;

    static Axis around(String name, Range range) {
        double min = range.isEmpty() ? 0 : range.min();
        double max = range.isEmpty() ? 0 : range.max();
        if (max - min < Math.pow(10, SMALLEST_EXPONENT)) {
            double margin = Math.abs(min) < Math.pow(10, SMALLEST_EXPONENT) ? 1 : Math.abs(min) / 10;
            min = Math.max(min - margin, -Double.MAX_VALUE);
            max = Math.min(max + margin, Double.MAX_VALUE);
        }
        double origin = 0;
        if (max - min < NARROWEST_RELATIVE_RANGE * Math.abs(min)) {
            origin = BigDecimal.valueOf(min)
                    .setScale(-decade(max - min) - 1, RoundingMode.HALF_EVEN)
                    .doubleValue();
        }
        int decade = decade(Math.max(Math.abs(min - origin), Math.abs(max - origin)));
        return new Axis(name, min, max, origin, decade >= -2 && decade <= 4 ? 0 : decade);
    }

    private static int decade(double positive) {
        return (int) Math.floor(Math.log10(positive));
    }

    /** Returns the number that the ticks give for a value. */
    double shown(double value) {
        return (value - origin) / Math.pow(10, exponent);
    }

    /** Returns where a value lies, from 0 at the lowest to 1 at the highest. Halving avoids overflow. */
    double fraction(double value) {
        return (value / 2 - min / 2) / (max / 2 - min / 2);
    }

    String title() {
        String title = Labels.printable(name);
        if (origin != 0) {
            String size = Double.toString(Math.abs(origin)).replace('E', 'e');
            title = "(" + title + (origin > 0 ? " - " : " + ") + size + ")";
        }
        return exponent == 0 ? title : title + " / 1e" + exponent;
    }
}
