package org.zerocross;

/** What one call of {@link Solver#step()} did. */
public interface Step {
    /** Returns the time at which the step began. */
    double from();

    /** Returns the time at which it ended, which an event may have brought forward. */
    double to();

    /** Returns the error estimate as a share of the tolerance, or NaN if the solver made none. */
    double error();

    /** Returns whether the model asked to terminate. */
    boolean terminated();
}
