package org.zerocross;

import org.zerocross.internal.Checks;

/** A named number of a model. Read it where it is used, so that a new value takes effect. */
public final class Parameter implements Named {
    private final String name;
    private double value;

    Parameter(String name, double value) {
        this.name = name;
        set(value);
    }

    /** Returns the name that it was declared with. */
    @Override
    public String name() {
        return name;
    }

    /** Returns the current value. */
    public double value() {
        return value;
    }

    /** Changes the value, which must be finite. A solver that goes on afterwards restarts its stepper. */
    public void set(double newValue) {
        value = Double.isFinite(newValue) ? newValue : Checks.finite("Parameter '" + name + "'", newValue);
    }

    @Override
    public String toString() {
        return name + "=" + value;
    }
}
