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
}
