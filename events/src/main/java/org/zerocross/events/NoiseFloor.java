package org.zerocross.events;

/** Learns how much of an event function's irregularity is noise, which no closer look would resolve. */
final class NoiseFloor {
    /** Leaves five digits for cancellation within the function. */
    private static final double ROUNDING = 1e-11;

    /** The rounding of an interpolant of high order, as a share of the values in one interval. */
    private static final double LOCAL_ROUNDING = 1e-13;

    /** Enough halvings to reach a pulse a ten-millionth of a step wide. Noise would take any number. */
    private static final int TRACES_PER_STEP = 24;

    /** Noise looks no larger from close by. A trace that has grown by this leads somewhere, and is counted afresh. */
    private static final double TRACE_GROWTH = 4;

    /** A true jump is met at the finest width once or twice. This many in a row, close together, are noise. */
    private static final int CROWDED_JUMPS = 16;

    private static final double CROWDED_SHARE_OF_STEP = 1e-9;

    /**
     * Rounding that flickers a few floats from zero is split down to some hundred floats of t, and no further. A jump or a
     * cusp takes a few dozen splits of intervals this narrow, so this many in a row, close together, are noise.
     */
    private static final int CROWDED_SPLITS = 1024;

    private static final double NARROW_FLOATS = 0x1p12;
    private static final double CROWDED_FLOATS = 0x1p20;

    private double faint;
    private double noise;
    private long step;
    private int traces;
    private double firstTrace;
    private int jumps;
    private double lastJump = Double.NaN;
    private int splits;
    private double lastSplit = Double.NaN;

    /** Returns the size below which a trace is ignored, where the samples otherwise show the function to be safe. */
    double faint(double scale) {
        return ROUNDING * scale + faint;
    }

    /** Returns the size below which a trace is ignored even next to zero. */
    double rounding(double scale, double size, double resolution) {
        return Math.min(ROUNDING * scale, LOCAL_ROUNDING * size + 8 * resolution) + noise;
    }

    /** Returns the size of tail below which even an interval near zero is judged by its samples alone. */
    double noise() {
        return noise;
    }

    /** Returns whether one more trace may be followed in this step. */
    boolean mayFollowTrace(long currentStep, double tail) {
        if (step != currentStep || tail > TRACE_GROWTH * firstTrace) {
            step = currentStep;
            firstTrace = tail;
            traces = 0;
        }
        traces++;
        if (traces > TRACES_PER_STEP) {
            faint = Math.max(faint, 4 * tail);
        }
        return traces <= TRACES_PER_STEP;
    }

    /** Notes an interval that is unresolved at the finest width. */
    void jumpAt(double t, double stepLength, double tail) {
        jumps = Math.abs(t - lastJump) <= CROWDED_SHARE_OF_STEP * stepLength ? jumps + 1 : 1;
        lastJump = t;
        if (jumps >= CROWDED_JUMPS) {
            giveUpBelow(tail);
        }
    }

    /** Notes that an interval of so many floats of t is split. */
    void splitAt(double t, double floats, double tail) {
        if (floats <= NARROW_FLOATS) {
            splits = Math.abs(t - lastSplit) <= CROWDED_FLOATS * Math.ulp(t) ? splits + 1 : 1;
            lastSplit = t;
            if (splits >= CROWDED_SPLITS) {
                giveUpBelow(tail);
            }
        }
    }

    /** Notes a root, since jumps with roots between them are the model's own. */
    void rootFound() {
        jumps = 0;
        splits = 0;
    }

    void giveUpBelow(double tail) {
        if (Double.isFinite(tail)) {
            noise = Math.max(noise, 4 * tail);
        }
    }
}
