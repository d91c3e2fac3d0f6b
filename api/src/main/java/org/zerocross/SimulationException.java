package org.zerocross;

/** A run that failed. The message gives the time, what is at fault and what to try. */
public final class SimulationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Status status;
    private final transient Result partialResult;

    /** Reports the failure that ended {@code partialResult}. */
    public SimulationException(String message, Result partialResult) {
        super(message);
        this.status = partialResult.status();
        this.partialResult = partialResult;
    }

    /** Returns the kind of failure. */
    public Status status() {
        return status;
    }

    /** Returns the run so far, ending at the last good time and state. It does not survive serialisation. */
    public Result partialResult() {
        return partialResult;
    }
}
