package org.zerocross.bseries;

import java.util.List;
import java.util.Optional;

/** What a tableau's coefficients say about the method. Not safe to share between threads. */
public final class Analysis {
    /** The tolerance that admits coefficients given to the precision of a double. */
    public static final double DEFAULT_TOLERANCE = 1e-14;

    /** The leading errors of high-order methods are little larger, and would pass for rounding. */
    private static final double MAX_TOLERANCE = 1e-7;

    private final Formula formula;
    private final double tolerance;
    private final OrderConditions method;
    private final List<OrderConditions> embedded;
    private final Optional<OrderConditions> interpolant;
    private final BSeries series;

    private Analysis(ButcherTableau tableau, double tolerance) {
        this.tolerance = tolerance;
        formula = tableau.method();
        method = new OrderConditions(formula, tolerance);
        embedded = tableau.embedded().stream()
                .map(weights -> new OrderConditions(weights, tolerance))
                .toList();
        interpolant = tableau.interpolant().map(polynomials -> new OrderConditions(polynomials, tolerance));
        series = method.series();
    }

    /** Analyses a tableau with the {@link #DEFAULT_TOLERANCE}. */
    public static Analysis of(ButcherTableau tableau) {
        return of(tableau, DEFAULT_TOLERANCE);
    }

    /**
     * Analyses a tableau. A condition is met if its residual is at most the tolerance, times the formula's largest
     * weight where that exceeds 1. A tolerance of 0 demands exact equality.
     *
     * @throws IllegalArgumentException if the tolerance is not 0 to 1e-7, or the order is above 15
     */
    public static Analysis of(ButcherTableau tableau, double tolerance) {
        if (!(tolerance >= 0 && tolerance <= MAX_TOLERANCE)) {
            throw new IllegalArgumentException("The tolerance must be 0 to 1e-7, not " + tolerance);
        }
        return new Analysis(tableau, tolerance);
    }

    /** Returns the order conditions of the step. */
    public OrderConditions method() {
        return method;
    }

    /** Returns those of each set of embedded weights, in the tableau's order. */
    public List<OrderConditions> embedded() {
        return embedded;
    }

    /** Returns those of the interpolant, if there is one. */
    public Optional<OrderConditions> interpolant() {
        return interpolant;
    }

    /** Returns the step's B-series, which has its geometric properties and its modified equation. */
    public BSeries series() {
        return series;
    }

    /**
     * Returns the largest x such that steps on y' = lambda y do not grow for any h lambda in [-x, 0]. It is infinite if
     * they do not as far as -1e6.
     */
    public double realStabilityInterval() {
        return StabilityFunction.of(formula).realInterval(formula.threshold(tolerance));
    }
}
