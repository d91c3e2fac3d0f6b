package org.zerocross.spi;

import org.jspecify.annotations.Nullable;

/**
 * Advances one problem by single steps. The runtime decides where each step ends, taking the stepper's advice, so a
 * step may be much shorter than the one advised. Times may run either way.
 */
public interface Stepper {
    /** How an attempt went. After any outcome but the first, the stepper stands where it stood. */
    enum Outcome {
        /** The stepper now stands at the end of the step. */
        ACCEPTED,
        /** The error estimate exceeds the tolerance. */
        ERROR_TOO_LARGE,
        /** An implicit equation was not solved, or its matrix is singular. */
        NOT_CONVERGED,
        /** The step produced NaN or infinity. */
        NOT_FINITE
    }

    /** Moves to (t, y) and forgets all slopes, since the problem may have changed. It must copy {@code y}. */
    void start(double t, double[] y);

    /** Tries one step, to exactly {@code tEnd}. It must not evaluate the problem at a time outside the step. */
    Outcome attempt(double tEnd);

    /** Returns the state at which the stepper stands. The runtime reads it only until the next call. */
    double[] state();

    /**
     * Returns the positive size advised for the next attempt; straight after {@link #start}, a first estimate. It is
     * never asked when steps are fixed, and the first estimate is not asked when the user gave one.
     */
    default double stepSize() {
        throw new UnsupportedOperationException("A stepper that supports adaptive steps must override stepSize()");
    }

    /**
     * Returns the view of whichever step was accepted last, or null to have the runtime's cubic Hermite polynomial. It
     * is asked once.
     */
    default @Nullable Interpolant interpolant() {
        return null;
    }

    /** Returns the last attempt's error as a share of the tolerance, or NaN if there is no estimate. */
    default double error() {
        return Double.NaN;
    }

    /** Returns the component most to blame for the last failed attempt, for the error message, or -1. */
    default int faultyComponent() {
        return -1;
    }

    /** Returns whether an accepted state is always finite. If not, the runtime spends a pass per step to check. */
    default boolean acceptsOnlyFiniteStates() {
        return false;
    }
}
