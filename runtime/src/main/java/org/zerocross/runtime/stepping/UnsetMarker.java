package org.zerocross.runtime.stepping;

import java.util.Arrays;

/** Finds the components that a callback did not write, by filling its output with a NaN that no arithmetic makes. */
public final class UnsetMarker {
    private static final long BITS = 0x7ff8_0000_5e70_ff00L;

    private UnsetMarker() {}

    public static void mark(double[] output) {
        Arrays.fill(output, Double.longBitsToDouble(BITS));
    }

    /** Returns the first component that still has the mark, or -1. */
    public static int first(double[] output) {
        for (int i = 0; i < output.length; i++) {
            if (Double.doubleToRawLongBits(output[i]) == BITS) {
                return i;
            }
        }
        return -1;
    }
}
