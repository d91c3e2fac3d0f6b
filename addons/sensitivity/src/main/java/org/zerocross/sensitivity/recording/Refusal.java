package org.zerocross.sensitivity.recording;

/** Says why a run has no gradient. Users get it as the exported exception, whose reasons have the same names. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What stands in the way. */
    public enum Kind {
        GRAZING,
        COINCIDENCE,
        ACCUMULATION,
        NOT_SMOOTH,
        HIDDEN_STATE,
        UNSUPPORTED
    }

    public final Kind kind;
    public final double t;

    public Refusal(Kind kind, double t, String cause) {
        super(cause);
        this.kind = kind;
        this.t = t;
    }

    public static Refusal ofActingStepEvent(double t) {
        return new Refusal(
                Kind.NOT_SMOOTH,
                t,
                "a step event changes the run, at a time that depends on the solver's steps."
                        + " Use a state event or a time event");
    }
}
