package org.zerocross.kernels;

import org.zerocross.internal.Checks;
import org.zerocross.spi.Stepper;

/** Finds the component that a stepper blames in {@link Stepper#faultyComponent} for a step that is not finite. */
public final class FiniteCheck {
    private FiniteCheck() {}

    /** Returns the index of the first value that is NaN or infinite, or -1 if there is none. */
    public static int firstNotFinite(double[] values) {
        return Checks.firstNotFinite(values);
    }
}
