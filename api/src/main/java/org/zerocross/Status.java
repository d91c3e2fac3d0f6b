package org.zerocross;

/** How a run ended. All but the first two are failures. */
public enum Status {
    /** The final time was reached. */
    COMPLETED,
    /** The model called {@link SolverState#terminate()}. */
    TERMINATED,
    /** {@code maxsteps} steps were attempted since the last event. */
    TOO_MANY_STEPS,
    /** The tolerance cannot be met with the shortest step allowed. */
    STEP_TOO_SMALL,
    /** The state, its derivative or an event function is not a number. */
    NOT_FINITE,
    /** The problem is stiff and {@code on_stiffness} is {@code fail}. */
    STIFF,
    /** Events follow one another too closely to be told apart. */
    EVENT_ACCUMULATION,
    /** {@code time_limit} ran out. */
    TIME_LIMIT,
    /** The thread was interrupted. */
    INTERRUPTED,
    /** An exception cut the run short. The caller gets that exception as it is, and this marks the rows left behind. */
    EXCEPTION,
    /** No consistent values of a DAE were found, or its index is higher than declared. */
    INCONSISTENT
}
