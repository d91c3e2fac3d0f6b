package org.zerocross.spi;

/**
 * The solution within the last accepted step, continuous with the states at both its ends. It is used only until the
 * stepper's next attempt or start. Leave any costly preparation to the first evaluation, since most steps have none,
 * and let it change no later step.
 */
public interface Interpolant {
    /** Writes the state at {@code t}, a time within the step, to {@code y}. */
    void evaluate(double t, double[] y);

    /** Returns its degree as a polynomial in t, or a bound on that. Dense output is stored to this degree. */
    int degree();
}
