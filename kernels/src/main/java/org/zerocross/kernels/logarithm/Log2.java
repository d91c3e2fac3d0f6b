package org.zerocross.kernels.logarithm;

/**
 * Base-2 logarithms in fixed point, good to about four digits. In a small system every step waits for the controller,
 * and two calls of {@code pow} take as long as the rest of the step.
 *
 * <p>A double's bits, read as an integer, are its logarithm joined by straight lines between the powers of two. A table
 * in each direction corrects the sag of those lines.
 */
public final class Log2 {
    public static final int FRACTION_BITS = 24;

    private static final double UNIT = 1 << FRACTION_BITS;
    private static final int DROPPED_BITS = 52 - FRACTION_BITS;
    private static final long BIAS = 1023L << FRACTION_BITS;

    // The logarithm's table can be the coarser, as the controller's exponent scales its error down.
    private static final int LOG_BITS = 10;
    private static final int EXP_BITS = 12;
    private static final int[] LOG_SAG = new int[1 << LOG_BITS];
    private static final int[] EXP_SAG = new int[1 << EXP_BITS];

    static {
        double ln2 = StrictMath.log(2);
        for (int i = 0; i < LOG_SAG.length; i++) {
            double x = (i + 0.5) / LOG_SAG.length;
            LOG_SAG[i] = (int) fixed(StrictMath.log(1 + x) / ln2 - x);
        }
        double ratio = StrictMath.exp(ln2 / EXP_SAG.length);
        double power = Math.sqrt(ratio);
        for (int i = 0; i < EXP_SAG.length; i++) {
            EXP_SAG[i] = (int) fixed(power - 1 - (i + 0.5) / EXP_SAG.length);
            power *= ratio;
        }
    }

    private Log2() {}

    public static long fixed(double value) {
        return (long) (value * UNIT);
    }

    /** Takes any x that is not negative; zero gives about -1023 and infinity about 1024. */
    public static long of(double x) {
        long bits = Double.doubleToRawLongBits(x);
        return (bits >> DROPPED_BITS) - BIAS + LOG_SAG[(int) (bits >> (52 - LOG_BITS)) & (LOG_SAG.length - 1)];
    }

    /** Takes a logarithm of magnitude below 1023. */
    public static double exp(long log) {
        int sag = EXP_SAG[(int) (log >> (FRACTION_BITS - EXP_BITS)) & (EXP_SAG.length - 1)];
        return Double.longBitsToDouble((log + BIAS + sag) << DROPPED_BITS);
    }

    public static long times(long log, long factor) {
        return (log * factor) >> FRACTION_BITS;
    }
}
