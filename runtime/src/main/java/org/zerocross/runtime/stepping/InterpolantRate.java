package org.zerocross.runtime.stepping;

import org.zerocross.spi.Interpolant;

/** The time derivative of a step's interpolant, from its values at Chebyshev points. That is exact for a polynomial. */
final class InterpolantRate {
    private final double[] shares;
    private final double[] nodes;
    /** The divided differences, in the share of the step. */
    private final double[][] coefficients;
    /** Markov's inequality: a polynomial's slope on [0, 1] is at most 2 degree^2 times its size. */
    private final double rounding;

    private double from = Double.NaN;
    private double to = Double.NaN;

    InterpolantRate(int dimension, int degree) {
        int points = Math.max(1, degree) + 1;
        shares = new double[points];
        for (int k = 0; k < points; k++) {
            shares[k] = 0.5 * (1 - StrictMath.cos(Math.PI * k / (points - 1)));
        }
        nodes = new double[points];
        coefficients = new double[points][dimension];
        rounding = 8.0 * points * points * Math.ulp(1.0);
    }

    void forget() {
        from = Double.NaN;
    }

    /** Writes the derivative at t. Where a step is too short to tell it from {@code known}, that is the better value. */
    void evaluate(Interpolant step, double stepFrom, double stepTo, double t, double[] known, double[] rate) {
        if (stepFrom != from || stepTo != to) {
            from = stepFrom;
            to = stepTo;
            fit(step);
        }
        double h = to - from;
        double s = (t - from) / h;
        int last = nodes.length - 1;
        for (int i = 0; i < rate.length; i++) {
            double value = coefficients[last][i];
            double slope = 0;
            for (int k = last - 1; k >= 0; k--) {
                slope = slope * (s - nodes[k]) + value;
                value = value * (s - nodes[k]) + coefficients[k][i];
            }
            rate[i] = Math.abs(slope - h * known[i]) > rounding * Math.abs(value) && Double.isFinite(slope)
                    ? slope / h
                    : known[i];
        }
    }

    private void fit(Interpolant step) {
        for (int k = 0; k < nodes.length; k++) {
            double t = k == nodes.length - 1 ? to : from + shares[k] * (to - from);
            nodes[k] = (t - from) / (to - from);
            step.evaluate(t, coefficients[k]);
        }
        for (int order = 1; order < nodes.length; order++) {
            for (int k = nodes.length - 1; k >= order; k--) {
                double[] upper = coefficients[k];
                double[] lower = coefficients[k - 1];
                double inverse = 1 / (nodes[k] - nodes[k - order]);
                for (int i = 0; i < upper.length; i++) {
                    upper[i] = (upper[i] - lower[i]) * inverse;
                }
            }
        }
    }
}
