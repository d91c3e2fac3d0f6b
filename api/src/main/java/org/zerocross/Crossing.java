package org.zerocross;

/** Which zero crossings of an event function fire, seen in the direction of integration. */
public enum Crossing {
    /** Either way. */
    BOTH,
    /** From below zero. */
    RISING,
    /** From above zero. */
    FALLING
}
