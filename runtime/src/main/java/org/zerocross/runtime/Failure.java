package org.zerocross.runtime;

import org.zerocross.Status;

/** Carries a failure up to the loop, which adds the rows so far and throws it as a SimulationException. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Status status;
    private final String reason;

    Failure(Status status, String reason) {
        super(reason, null, false, false);
        this.status = status;
        this.reason = reason;
    }

    Status status() {
        return status;
    }

    String reason() {
        return reason;
    }
}
