package org.zerocross;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zerocross.internal.Checks;

/**
 * A named quantity that drives a model from outside. Every step ends at the rows of its signal, so that no pulse is
 * missed, and a run that the signal does not cover is refused.
 */
public final class Input implements Named {
    private final String name;
    private final double fallback;
    private @Nullable Signal signal;
    /** Successive calls nearly always fall between the same two rows. */
    private int lastRow;

    Input(String name, double fallback) {
        this.name = name;
        this.fallback = Checks.finite("The fallback of input '" + name + "'", fallback);
    }

    /** Returns the name that it was declared with. */
    @Override
    public String name() {
        return name;
    }

    /** Returns the signal's value, or the fallback if none is set. */
    public double value(double t) {
        Signal given = signal;
        if (given == null) {
            return fallback;
        }
        int row = given.rowAt(t, lastRow);
        lastRow = row;
        return given.value(t, row);
    }

    /** Sets the signal, between runs. Null goes back to the fallback. */
    public void set(@Nullable Signal newSignal) {
        signal = newSignal;
    }

    /** Returns the signal, if one is set. */
    public Optional<Signal> signal() {
        return Optional.ofNullable(signal);
    }

    @Override
    public String toString() {
        return name;
    }
}
