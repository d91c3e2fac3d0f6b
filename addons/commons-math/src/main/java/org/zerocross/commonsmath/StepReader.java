package org.zerocross.commonsmath;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.zerocross.Rhs;

/** Reads the step that a solver has just taken into a lasting curve. */
final class StepReader {
    private final DoubleFunction<double[]> interpolant;
    private final Rhs equations;
    private final int order;
    /** The largest magnitude of each derivative in the step. A component that is constant needs no samples. */
    private final double[] steepest;

    StepReader(DoubleFunction<double[]> interpolant, Rhs equations, int dimension, int order) {
        this.interpolant = interpolant;
        this.equations = equations;
        this.order = order;
        steepest = new double[dimension];
    }

    void beginStep() {
        Arrays.fill(steepest, 0);
    }

    /** Takes note of a value of the right-hand side in the step. */
    void see(double[] yd) {
        for (int i = 0; i < yd.length; i++) {
            double size = Math.abs(yd[i]);
            if (size > steepest[i]) {
                steepest[i] = size;
            }
        }
    }

    NewtonPolynomial states(double from, double[] start, double to, double[] end) {
        return new NewtonPolynomial(from, start, to, end, interpolant, NewtonPolynomial.MOST_TERMS);
    }

    /** Returns a curve of the same states, whose derivatives do not drown in rounding. */
    StepCurve withDerivatives(NewtonPolynomial states, double from, double to, double[] end) {
        if (!SlowCurve.isNeeded(end, steepest, to - from)) {
            return states;
        }
        DoubleFunction<double[]> slope = t -> {
            double[] y = new double[end.length];
            double[] yd = new double[end.length];
            states.evaluate(t, y, yd);
            equations.evaluate(t, y, yd);
            return yd;
        };
        // With as many samples as the states needed, and as the order allows for, the derivatives are as accurate.
        int samples = Math.max(states.terms(), order + 1);
        return new SlowCurve(
                states, new NewtonPolynomial(from, slope.apply(from), to, slope.apply(to), slope, samples), to - from);
    }
}
