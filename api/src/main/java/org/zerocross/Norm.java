package org.zerocross;

import org.zerocross.internal.BlockNorm;
import org.zerocross.internal.StandardNorm;

/** Measures a step's error. A step is accepted when the norm is at most 1. */
@FunctionalInterface
public interface Norm {
    /** The root mean square. */
    Norm RMS = StandardNorm.RMS;

    /** The largest magnitude. */
    Norm MAX = StandardNorm.MAX;

    /** Returns the size of a vector whose components are already divided by their tolerances. */
    double of(double[] scaled);

    /** Returns the largest root mean square of consecutive blocks, whose sizes must add up to the dimension. */
    static Norm mixed(int... blockSizes) {
        return new BlockNorm(blockSizes);
    }
}
