package org.zerocross.runtime.stepping;

/** Decides where each step ends. Sizes are positive in both directions. */
interface StepPlan {
    /** Returns the size of the next step from {@code t} if nothing cuts it short. */
    double size(double t);

    /** Returns the end of the next attempt from {@code t}, which is not past {@code limit}. */
    double end(double t, double limit);

    void accepted(double size);

    /** Plans a shorter attempt, or returns false if there can be none. */
    boolean shorten(double t, double size);

    /** Has the next attempt use this size; 0 has it chosen afresh. */
    void propose(double size);

    /** Has the next size chosen afresh, with the one planned so far as a hint. */
    default void reconsider() {
        propose(0);
    }

    /** Bounds the first size after an event, unless the user gave it. */
    default void limitFirstSize(double size) {}

    /** Returns whether the attempt from {@code t} has its size from before an event, well beyond a fresh estimate. */
    default boolean keepsSize(double t, double limit) {
        return false;
    }
}
