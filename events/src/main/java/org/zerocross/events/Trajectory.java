package org.zerocross.events;

/** The event functions along the step being searched. */
public interface Trajectory {
    /** Writes every event function at time {@code t} to {@code g}. The same time gives the same bits. */
    void evaluate(double t, double[] g);

    /** The same at several times, which are in the order of the run. */
    default void evaluateAll(double[] times, double[][] g) {
        for (int i = 0; i < times.length; i++) {
            evaluate(times[i], g[i]);
        }
    }

    /** Returns the time within which two roots in this step count as one instant. */
    double coincidence();

    /** Returns whether the state moves on a straight line within each step. */
    boolean isStraight();

    /** Runs now and then during a long search, and may end it with an exception. */
    void checkLimits();

    /** Learns that an event function varied too fast to be followed near {@code t}, so that roots may be missed. */
    void unresolved(int event, double t);
}
