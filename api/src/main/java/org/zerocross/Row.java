package org.zerocross;

/** The state at one time, as {@link Solver#stream} delivers it. */
public interface Row {
    /** Returns the time. */
    double t();

    /** Returns the state, in an array that belongs to this row. */
    double[] y();

    /**
     * Returns the derivative of an {@link ImplicitProblem}, likewise.
     *
     * @throws IllegalStateException if the problem is explicit
     */
    double[] yd();
}
