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

    public String reason() {
        return reason;
    }
}
