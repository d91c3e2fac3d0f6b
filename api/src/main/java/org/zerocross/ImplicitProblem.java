package org.zerocross;

import org.zerocross.internal.Checks;

/**
 * An initial value problem F(t, y, y', sw) = 0. Override {@link #res} and whatever else the model needs; events,
 * parameters and names are those of every {@link Problem}.
 */
public abstract non-sealed class ImplicitProblem extends Problem {
    private final double[] yd0;

    /** Starts at time {@code t0} with no switches. The algebraic variables and {@code yd0} may be guesses. */
    protected ImplicitProblem(double[] y0, double[] yd0, double t0) {
        this(y0, yd0, t0, new boolean[0]);
    }

    /** The same, with the switches that select the model's mode set to {@code sw0}. */
    protected ImplicitProblem(double[] y0, double[] yd0, double t0, boolean[] sw0) {
        super(y0, t0, sw0);
        this.yd0 = Checks.allFinite("yd0", yd0).clone();
        if (yd0.length != y0.length) {
            throw new IllegalArgumentException("yd0 has length " + yd0.length + ", but y0 has " + y0.length);
        }
    }

    /** Writes F(t, y, yd, sw) to every component of {@code r}. */
    public abstract void res(double t, double[] y, double[] yd, boolean[] sw, double[] r);

    /** Returns whether the derivative of this component is absent from the residual. */
    public boolean algebraic(int component) {
        return false;
    }

    /**
     * Writes the non-zero entries of dF/dy and dF/dyd and returns true. Returning false, as the default does, leaves
     * the derivatives at this point to finite differences.
     */
    public boolean jacobian(double t, double[] y, double[] yd, boolean[] sw, Jacobian byY, Jacobian byYd) {
        return false;
    }

    /** Writes event functions that depend on the derivative too. By default it calls the form without {@code yd}. */
    public void stateEvents(double t, double[] y, double[] yd, boolean[] sw, double[] g) {
        stateEvents(t, y, sw, g);
    }

    /** Returns a copy of the initial derivative. */
    public final double[] getYd0() {
        return yd0.clone();
    }
}
