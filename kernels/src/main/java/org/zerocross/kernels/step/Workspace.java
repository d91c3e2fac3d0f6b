package org.zerocross.kernels.step;

import org.zerocross.kernels.scheme.Scheme;
import org.zerocross.spi.StepContext;

/** The vectors of one stepper, which its kernels share. They are swapped between steps, never copied. */
public final class Workspace {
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

    private boolean hasExtraStages;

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

    public void allocateExtraStages() {
        if (hasExtraStages) {
            return;
        }
        hasExtraStages = true;
        for (int stage = scheme.stages; stage < k.length; stage++) {
            if (scheme.isExtra(stage)) {
                k[stage] = new double[dimension];
            }
        }
    }

    /** Makes the end of the last step the start of the next. */
    public void advance() {
        double[] state = y;
        y = yNew;
        yNew = state;
        double[] slope = k[0];
        k[0] = k[scheme.endSlope];
        k[scheme.endSlope] = slope;
    }
}
