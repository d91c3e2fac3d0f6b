package org.zerocross;

/** Where a run stands, as a handler sees it. It is valid only during the call that receives it. */
public interface SolverState {
    /** Returns the current time. */
    double t();

    /** Returns the live state: the run goes on from what is written to it. */
    double[] y();

    /**
     * Returns the live derivative of an {@link ImplicitProblem}. What a handler writes to it is a guess, like yd0.
     *
     * @throws IllegalStateException if the problem is explicit
     */
    default double[] yd() {
        throw new IllegalStateException("Only an ImplicitProblem has yd. For an explicit one, call its rhs");
    }

    /** Returns the live switches. */
    boolean[] sw();

    /** Ends the run with {@link Status#TERMINATED} once the callback returns. */
    void terminate();
}
