package org.zerocross.kernels.logarithm;

/**
 * {@link Log2} to seven digits, by interpolating in its tables. The error estimate of a method of high order swings so
 * with the step size that four digits lead to other rejections than those of exact arithmetic.
 */
public final class FineLog2 {
    public static final int FROM_ORDER = 8;

    private static final int CELL_BITS = 11;
    private static final int CELLS = 1 << CELL_BITS;
    private static final int WITHIN_CELL = Log2.FRACTION_BITS - CELL_BITS;
    private static final double[] LOGS = new double[CELLS + 1];
    private static final double[] POWERS = new double[CELLS + 1];

    static {
        double ln2 = StrictMath.log(2);
        double ratio = StrictMath.exp(ln2 / CELLS);
        for (int i = 0; i <= CELLS; i++) {
            LOGS[i] = StrictMath.log(1 + (double) i / CELLS) / ln2 * (1 << Log2.FRACTION_BITS);
            POWERS[i] = i == 0 ? 1 : POWERS[i - 1] * ratio;
        }
    }

    private FineLog2() {}

    /** As {@link Log2#of}. */
    public static long of(double x) {
        long bits = Double.doubleToRawLongBits(x);
        long fraction = (long) interpolate(LOGS, bits >> (52 - Log2.FRACTION_BITS));
        return (((bits >> 52) - 1023) << Log2.FRACTION_BITS) + fraction;
    }

    /** As {@link Log2#exp}. */
    public static double exp(long log) {
        return interpolate(POWERS, log) * Double.longBitsToDouble(((log >> Log2.FRACTION_BITS) + 1023) << 52);
    }

    private static double interpolate(double[] table, long fixed) {
        int cell = (int) (fixed >> WITHIN_CELL) & (CELLS - 1);
        double share = ((int) fixed & ((1 << WITHIN_CELL) - 1)) * (1.0 / (1 << WITHIN_CELL));
        return table[cell] + share * (table[cell + 1] - table[cell]);
    }
}
