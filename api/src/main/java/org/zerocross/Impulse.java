package org.zerocross;

import org.zerocross.internal.Checks;

/**
 * An amount that is added to a state at one instant, such as a dose.
 *
 * @param t when it is added
 * @param component the index of the state
 * @param amount what is added
 */
public record Impulse(double t, int component, double amount) {
    /** Refuses a time or an amount that is not finite. */
    public Impulse {
        Checks.finite("The time of an impulse", t);
        Checks.finite("The amount of an impulse", amount);
    }
}
