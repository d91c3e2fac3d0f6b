package org.zerocross.sensitivity;

/** The run has no derivative, or none that can be trusted. The message gives the time and what is at fault. */
public final class NoGradientException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What stands in the way. */
    public enum Reason {
        /** An event function touches zero, or crosses it too flatly for the tolerances. */
        GRAZING,
        /** An event coincides with another or with an output time, and their order matters. */
        COINCIDENCE,
        /** Events accumulate. */
        ACCUMULATION,
        /** A callback branches, jumps or has a kink just where the solution passes. */
        NOT_SMOOTH,
        /** The model depends on something that cannot be restored or differentiated. */
        HIDDEN_STATE,
        /** The model is of a kind that is not differentiated, though it may have a gradient. */
        UNSUPPORTED
    }

    private final Reason reason;
    private final double t;

    NoGradientException(Reason reason, double t, String cause) {
        super("No gradient at t = " + t + ": " + cause);
        this.reason = reason;
        this.t = t;
    }

    /** Returns the kind of obstacle. */
    public Reason reason() {
        return reason;
    }

    /** Returns the time at which it was met. */
    public double t() {
        return t;
    }
}
