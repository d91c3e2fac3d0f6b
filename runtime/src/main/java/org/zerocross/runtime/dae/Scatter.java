package org.zerocross.runtime.dae;

/** Weights near 1 that differ in size and sign, so that shifts by them cancel in no sum or difference of components. */
final class Scatter {
    /** Its multiples spread most evenly over the unit interval. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private Scatter() {}

    static double of(int component) {
        double multiple = component * GOLDEN;
        return (component % 2 == 0 ? 1 : -1) * (0.5 + multiple - Math.floor(multiple));
    }
}
