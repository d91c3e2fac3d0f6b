package org.zerocross;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zerocross.internal.Checks;
import org.zerocross.internal.LambdaProblem;

/**
 * An initial value problem y' = f(t, y, sw), or M y' = f with a constant mass matrix. Override {@link #rhs} and whatever
 * else the model needs; events, parameters and names are those of every {@link Problem}.
 */
public abstract non-sealed class ExplicitProblem extends Problem {
    /** Starts from {@code y0}, which must be finite and not empty, at time {@code t0}, with no switches. */
    protected ExplicitProblem(double[] y0, double t0) {
        this(y0, t0, new boolean[0]);
    }

    /** Starts from {@code y0} at time {@code t0}, with the switches that select the model's mode set to {@code sw0}. */
    protected ExplicitProblem(double[] y0, double t0, boolean[] sw0) {
        super(y0, t0, sw0);
    }

    /** Returns a problem without events whose right-hand side is a lambda. */
    public static ExplicitProblem of(Rhs rhs, double[] y0, double t0) {
        return new LambdaProblem(Checks.present("rhs", rhs), y0, t0);
    }

    /** Writes f(t, y, sw) to every component of {@code yd}, which holds no values on entry. */
    public abstract void rhs(double t, double[] y, boolean[] sw, double[] yd);

    /**
     * Writes the non-zero entries of df/dy to {@code jacobian} and returns true. Returning false, as the default does,
     * leaves the derivatives at this point to finite differences.
     */
    public boolean jacobian(double t, double[] y, boolean[] sw, Jacobian jacobian) {
        return false;
    }

    /** Returns M by rows, or null for the identity. It may be singular, and is read once for each run. */
    public double @Nullable [][] massMatrix() {
        return null;
    }

    /** Returns M for a large system, in place of {@link #massMatrix}. */
    public Optional<SparseMatrix> sparseMassMatrix() {
        return Optional.empty();
    }
}
