package org.zerocross.kernels;

import org.zerocross.spi.StepContext;

/** The vectors of one stepper, which its kernels share. They are swapped between steps, never copied. */
final class Workspace {
    final Scheme scheme;
    final StepContext context;
    final ErrorScale scale;
    final boolean adaptive;
    final int dimension;
    /** The slopes. Those that only the interpolant needs are empty until it is first used. */
    final double[][] k;

    final double[] scratch;
    /** The state at the step's start. */
    double[] y;
    /** The argument of each stage in turn, and at last the state at the step's end. */
    double[] yNew;

    private boolean hasExtraStages;

    Workspace(Scheme scheme, StepContext context) {
        this.scheme = scheme;
        this.context = context;
        scale = new ErrorScale(context);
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

    void allocateExtraStages() {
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
    void advance() {
        double[] state = y;
        y = yNew;
        yNew = state;
        double[] slope = k[0];
        k[0] = k[scheme.endSlope];
        k[scheme.endSlope] = slope;
    }
}
