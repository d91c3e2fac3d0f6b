package org.zerocross;

/** A right-hand side without switches, for {@link ExplicitProblem#of}. */
@FunctionalInterface
public interface Rhs {
    /** Writes f(t, y) to every component of {@code yd}. */
    void evaluate(double t, double[] y, double[] yd);
}
