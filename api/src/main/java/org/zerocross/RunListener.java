package org.zerocross;

/**
 * Follows runs as they happen, from outside the model, whether or not their rows and events are stored. An exception
 * from it reaches the caller as one from the model does.
 */
public interface RunListener {
    /** Receives every row at once, in order, the last of a failed run too. The arrays are valid only during the call. */
    default void row(double t, double[] y, boolean[] sw) {}

    /** Receives every entry of the event log, between the rows before and after it. */
    default void event(EventInfo event) {}
}
