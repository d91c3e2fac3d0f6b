package org.zerocross.kernels;

import org.zerocross.Options;
import org.zerocross.kernels.loops.VectorLoops;
import org.zerocross.kernels.scheme.Scheme;
import org.zerocross.kernels.step.Workspace;

/** Hairer's test for stiffness: every so often, estimates h times the dominant eigenvalue from two nearby slopes. */
final class StiffnessDetector {
    // Hairer's counts. The controller swings about the stability boundary, so a few calm steps prove nothing.
    private static final int STIFF_STEPS = 15;
    private static final int CALM_STEPS = 6;

    private final Workspace w;
    private final int interval;
    private final double threshold;
    private int untilNextTest;
    private int stiffSteps;
    private int calmSteps;
    private double[] probe = {};

    StiffnessDetector(Workspace workspace) {
        w = workspace;
        interval = w.context.option(Options.NSTIFF);
        threshold = w.context.option(Options.STIFFNESS_THRESHOLD);
        untilNextTest = interval;
    }

    void afterAcceptedStep(double h, double tEnd) {
        if (interval > 0 && --untilNextTest == 0) {
            test(h, tEnd);
        }
    }

    private void test(double h, double tEnd) {
        if (estimate(h, tEnd) > threshold) {
            calmSteps = 0;
            stiffSteps++;
        } else if (++calmSteps >= CALM_STEPS) {
            stiffSteps = 0;
        }
        boolean stiff = stiffSteps == STIFF_STEPS;
        stiffSteps = stiff ? 0 : stiffSteps;
        untilNextTest = stiffSteps > 0 ? 1 : interval;
        if (stiff) {
            w.context.reportStiffness();
        }
    }

    double estimate(double h, double tEnd) {
        Scheme scheme = w.scheme;
        VectorLoops loops = VectorLoops.forLength(w.dimension);
        loops.sum(w.scratch, scheme.twinGap, h, w.k, 0, w.dimension);
        double gap = loops.sumOfSquares(w.scratch, 0, w.dimension);
        if (gap == 0) {
            return 0;
        }
        double[] other = scheme.twin >= 0 ? w.k[scheme.twin] : slopeAtEmbeddedSolution(tEnd);
        double[] end = w.k[scheme.endSlope];
        for (int i = 0; i < w.dimension; i++) {
            w.scratch[i] = end[i] - other[i];
        }
        return Math.abs(h) * Math.sqrt(loops.sumOfSquares(w.scratch, 0, w.dimension) / gap);
    }

    private double[] slopeAtEmbeddedSolution(double tEnd) {
        if (probe.length == 0) {
            probe = new double[w.dimension];
        }
        for (int i = 0; i < w.dimension; i++) {
            w.scratch[i] = w.yNew[i] - w.scratch[i];
        }
        w.context.rhs(tEnd, w.scratch, probe);
        return probe;
    }
}
