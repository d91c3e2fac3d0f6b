package org.zerocross.runtime.ensemble;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** One run of an ensemble: its place in the order, and its own source of randomness. */
public final class Member {
    private final long index;
    private final long seed;
    private final SplittableRandom random;

    Member(long ensembleSeed, long index) {
        this.index = index;
        // Scrambled twice, or ensembles with neighbouring seeds would share members.
        this.seed = scramble(scramble(ensembleSeed) + index);
        this.random = new SplittableRandom(seed);
    }

    private static long scramble(long bits) {
        return new SplittableRandom(bits).nextLong();
    }

    /** Returns the place in the ensemble, from 0. */
    public long index() {
        return index;
    }

    /** Returns a seed that depends on the index and the ensemble's seed alone, and that no other member has. */
    public long seed() {
        return seed;
    }

    /** Returns this member's generator, which started from {@link #seed()}. Every call returns the same one. */
    public RandomGenerator random() {
        return random;
    }
}
