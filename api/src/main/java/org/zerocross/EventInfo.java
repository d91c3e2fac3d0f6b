package org.zerocross;

/** Everything that fired at one instant. It is immutable, and is also the entry in the event log. */
public interface EventInfo {
    /** Returns the time of the event. */
    double t();

    /** Returns 1 if event function {@code i} rose to or through zero, -1 if it fell, and 0 if it did not fire. */
    int state(int i);

    /** Returns whether any event function fired. */
    boolean isStateEvent();

    /** Returns whether a time given by {@link Problem#timeEvents} was reached. */
    boolean isTimeEvent();

    /** Returns whether {@link Problem#stepEvents} asked for this event. */
    boolean isStepEvent();

    /** Returns whether this event went to {@link Problem#handleAccumulation}. */
    boolean isAccumulation();

    /** Returns whether this entry is that of the {@linkplain Problem#scheduleImpulses impulses} at one instant. */
    default boolean isImpulse() {
        return false;
    }

    /** Returns 1 if the state begins to slide along the {@link Surface} of function {@code i}, -1 if it leaves, or 0. */
    default int sliding(int i) {
        return 0;
    }

    /** Returns 1 if a bound begins to hold this component, -1 if it releases it, or 0. */
    default int held(int component) {
        return 0;
    }
}
