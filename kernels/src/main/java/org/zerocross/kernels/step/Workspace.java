package org.zerocross.kernels.step;

import org.zerocross.kernels.scheme.Scheme;
import org.zerocross.spi.StepContext;

/** The vectors of one stepper, which its kernels share. */
public final class Workspace {
    /** Storing four references, with the collector's barriers, takes longer than copying so few numbers. */
    private static final int LARGEST_COPIED = 4;

    private static final double[][] NONE = {};

    public final Scheme scheme;
    public final StepContext context;
    public final ErrorWeights weights;
    public final boolean adaptive;
    public final int dimension;
    /** The slopes. Those that only the interpolant needs are empty until it is first used. */
    public final double[][] k;

    public final double[] scratch;
    /** The state at the step's start. */
    public double[] y;
    /** The argument of each stage in turn, and at last the state at the step's end. */
    public double[] yNew;

    /** Those of the interpolant, from the lowest power up. There are none until it is first used. */
    public double[][] coefficients = NONE;

    public Workspace(Scheme scheme, StepContext context, ErrorWeights weights) {
        this.scheme = scheme;
        this.context = context;
        this.weights = weights;
        adaptive = !context.fixedSteps();
        dimension = context.dimension();
        y = new double[dimension];
        yNew = new double[dimension];
        scratch = new double[dimension];
        k = new double[scheme.rows.length][];
        for (int stage = 0; stage < k.length; stage++) {
            k[stage] = new double[scheme.isExtra(stage) ? 0 : dimension];
        }
    }

    public void allocateForInterpolant() {
        if (coefficients.length > 0) {
            return;
        }
        coefficients = new double[scheme.dense.length][];
        for (int power = 0; power < coefficients.length; power++) {
            coefficients[power] = new double[dimension];
        }
        for (int stage = scheme.stages; stage < k.length; stage++) {
            if (scheme.isExtra(stage)) {
                k[stage] = new double[dimension];
            }
        }
    }

    /** Returns the square of the chosen norm of the weighted errors in {@link #scratch}. */
    public double squaredNormOfScratch() {
        // A norm of the user's may overlook a NaN.
        for (double error : scratch) {
            if (Double.isNaN(error)) {
                return error;
            }
        }
        double norm = weights.chosenNorm().of(scratch);
        return norm * norm;
    }

    /** Makes the end of the last step the start of the next. */
    public void advance() {
        if (dimension <= LARGEST_COPIED) {
            double[] first = k[0];
            double[] last = k[scheme.endSlope];
            for (int i = 0; i < dimension; i++) {
                y[i] = yNew[i];
                first[i] = last[i];
            }
            return;
        }
        double[] state = y;
        y = yNew;
        yNew = state;
        double[] slope = k[0];
        k[0] = k[scheme.endSlope];
        k[scheme.endSlope] = slope;
    }
}
