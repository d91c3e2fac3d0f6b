package org.zerocross.events;

import org.zerocross.Crossing;

/** All that is remembered about one event function. */
final class TrackedFunction {
    final Side side;
    final AccumulationDetector accumulation = new AccumulationDetector();
    final LeakDetector leak = new LeakDetector();
    final Doubt doubt = new Doubt();
    final NoiseFloor noiseFloor = new NoiseFloor();

    /** The largest magnitude ever seen, against which rounding is judged. */
    double scale;
    /** The largest magnitude since the last crossing. */
    double peak;
    /** Whether the function was shown to have a slope throughout the interval searched last. */
    boolean monotone;
    /** Whether the first samples of the interval being searched put zero out of its reach. */
    boolean farFromZero;
    /** Within this step, the time up to which its samples need no closer look, or NaN. */
    double settledUntil = Double.NaN;

    /** The direction in which it crossed at the event being handled, fired or filtered out, or 0. */
    int crossed;
    /** The direction that the handler is told, or 0. */
    int fired;
    /** The change in value across the last root's bracket: nothing smaller can be told from zero there. */
    double resolution;

    /** The time up to which an exact zero keeps the side that it was taken to lie on, or NaN. */
    double leaningUntil = Double.NaN;

    /** After a bounce that the samples cannot follow, the side that it must have left by the next probe, or 0. */
    int probedSide;

    TrackedFunction(Crossing filter, boolean zeroIsBelow) {
        side = new Side(filter, zeroIsBelow);
    }

    void follow(double g) {
        side.follow(g);
        double magnitude = Math.abs(g);
        if (magnitude > peak) {
            peak = magnitude;
        }
    }

    /** Returns what rounding leaves uncertain next to zero, among values of the given size. */
    double rounding(double size) {
        return noiseFloor.rounding(scale, size, resolution);
    }

    /** Returns whether the function passed through its last root, and did not jump over it. */
    boolean continuous() {
        return isSmoothAcross(resolution);
    }

    /** Returns whether such a change between neighbouring floats of t is no jump. */
    boolean isSmoothAcross(double change) {
        // Half the digits: far above rounding, and far below any jump that a model means to make.
        return monotone || change <= 1e-8 * scale;
    }
}
