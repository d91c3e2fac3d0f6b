package org.zerocross.solvers.adams;

import org.zerocross.Option;
import org.zerocross.kernels.ErrorScale;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;

/** Solves the Adams-Moulton equation by fixed-point iteration. */
final class Corrector {
    static final Option<Integer> MAX_ITERS = Option.integer(
            "max_iters", 4, 1, 1000, "Most corrections of a step. They end once the change is within rtol and atol.");

    /** A slope that jumps makes the iterates swing by equal amounts, which is no divergence. */
    private static final double DIVERGENT_GROWTH = 2;

    private final StepContext context;
    private final int maxIterations;
    private final ErrorScale scale;
    private final double[] change;
    private final double[] firstIterate;

    /** Steps just short of divergence are unstable, so from the first one on only convergence will do. */
    private boolean hasDiverged;

    Corrector(StepContext context) {
        this.context = context;
        maxIterations = context.option(MAX_ITERS);
        scale = new ErrorScale(context);
        change = new double[context.dimension()];
        firstIterate = new double[change.length];
    }

    void restart() {
        hasDiverged = false;
    }

    /**
     * Improves the polynomial and its end state {@code yNew}, and returns false if the step must be shorter. An
     * iteration that is only slow draws a warning, since a single correction has the full order already.
     */
    boolean correct(StepPolynomial polynomial, double tEnd, double[] y, double[] yNew) {
        // In an oscillator the change moves between position and speed, so only every other one is comparable.
        double twoBack = Double.POSITIVE_INFINITY;
        double oneBack = Double.POSITIVE_INFINITY;
        boolean growing = false;
        for (int iteration = 0; iteration < maxIterations; iteration++) {
            context.count(Statistic.ITERATIONS, 1);
            System.arraycopy(yNew, 0, change, 0, change.length);
            polynomial.correct();
            polynomial.evaluate(tEnd, yNew);
            for (int i = 0; i < change.length; i++) {
                change[i] -= yNew[i];
            }
            if (iteration == 0) {
                // A scale that grew with the iterates would hide their divergence.
                System.arraycopy(yNew, 0, firstIterate, 0, yNew.length);
            }
            double size = scale.norm(change, y, firstIterate);
            if (size <= 1) {
                return true;
            }
            if (Double.isNaN(size)) {
                return false;
            }
            growing = size > DIVERGENT_GROWTH * twoBack;
            twoBack = oneBack;
            oneBack = size;
        }
        context.count(Statistic.CONVERGENCE_FAILURES, 1);
        hasDiverged |= growing;
        context.warn(
                hasDiverged
                        ? "The corrector diverges, so steps are taken in parts. Reduce h, or use a stiff solver"
                        : "The corrector did not meet rtol and atol within max_iters. Raise max_iters or reduce h");
        return !hasDiverged;
    }
}
