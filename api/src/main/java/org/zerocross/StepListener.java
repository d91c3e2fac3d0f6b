package org.zerocross;

/**
 * Watches every attempted step. Each method receives the time and state at the step's start, which it must not
 * change, and the step's size, which is positive in both directions.
 */
public interface StepListener {
    /** Runs before an attempt. */
    default void beforeStep(double t, double[] y, double h) {}

    /** Runs when the attempt was accepted, before events are looked for in it. */
    default void stepAccepted(double t, double[] y, double h) {}

    /** Runs when the attempt was rejected. */
    default void stepRejected(double t, double[] y, double h) {}
}
