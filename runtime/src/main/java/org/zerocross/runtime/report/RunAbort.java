package org.zerocross.runtime.report;

import org.zerocross.Status;

/** Carries a failure up to the loop, which adds the rows so far and throws it as a SimulationException. */
public final class RunAbort extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Status status;
    private final String reason;

    public RunAbort(Status status, String reason) {
        super(reason, null, false, false);
        this.status = status;
        this.reason = reason;
    }

    public Status status() {
        return status;
    }

    /** Returns whether no step was short enough to go on. */
    public boolean isCollapse() {
        return status == Status.STEP_TOO_SMALL || status == Status.NOT_FINITE;
    }

    public String reason() {
        return reason;
    }
}
