package org.zerocross.spi;

/**
 * The solution within the last accepted step, continuous with the states at both its ends. It is used only until the
 * stepper's next attempt or start. Leave any costly preparation to the first evaluation, since most steps have none,
 * and let it change no later step.
 */
public interface Interpolant {
    /** Writes the state at {@code t}, a time within the step, to {@code y}. */
    void evaluate(double t, double[] y);

    /**
     * Writes the state at each of the times to the matching row of {@code y}, with the bits of {@link #evaluate}. The
     * search for events samples a small system this way; override it only to make that faster.
     */
    default void evaluateAll(double[] times, double[][] y) {
        for (int i = 0; i < times.length; i++) {
            evaluate(times[i], y[i]);
        }
    }

    /** Returns its degree as a polynomial in t, or a bound on that. Dense output is stored to this degree. */
    int degree();
}
