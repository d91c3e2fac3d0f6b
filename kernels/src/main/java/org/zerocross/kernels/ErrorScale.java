package org.zerocross.kernels;

import org.zerocross.kernels.step.ErrorWeights;
import org.zerocross.spi.StepContext;

/** Measures errors against atol + rtol |y|, in the norm that the user chose. */
public final class ErrorScale {
    private final ErrorWeights weights;

    /** Reads {@code atol}, {@code rtol} and, if the solver declares it, {@code norm}. */
    public ErrorScale(StepContext context) {
        weights = new ErrorWeights(context);
    }

    /** Returns the error allowed in a component whose value is {@code y}. It is never zero. */
    public double allowed(int component, double y) {
        return weights.atol(component) + weights.rtol(component) * Math.abs(y);
    }

    /**
     * Returns the norm of a step's error, scaling {@code error} in place by the larger of each component's two values.
     * The step meets the tolerance if that is at most 1. It is NaN if {@code yNew} is not finite.
     */
    public double norm(double[] error, double[] y, double[] yNew) {
        weights.scale(error, y, yNew, 0, error.length);
        return weights.chosenNorm().of(error);
    }

    ErrorWeights weights() {
        return weights;
    }
}
