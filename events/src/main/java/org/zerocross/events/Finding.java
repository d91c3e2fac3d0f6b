package org.zerocross.events;

/** What ended the search of a step. */
public enum Finding {
    /** The step's end was reached. */
    NOTHING,
    /** At least one event function fired. */
    CROSSING,
    /** After a bounce too weak to lift it, the state sinks through the surface. */
    LEAK,
    /** An event function is NaN just after the time found. */
    NOT_A_NUMBER
}
