package org.zerocross.solvers.stiff.switching;

import org.zerocross.kernels.ErrorScale;
import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.spi.Interpolant;
import org.zerocross.spi.StepContext;

/**
 * A second opinion on an explicit step, for one call of the rhs. Where stages fall on both sides of a kink, the error
 * estimate is a matter of chance, and can be small for a step whose polynomial does not solve the equations at all.
 */
final class DefectProbe {
    /** Of the step. No stage lies there. */
    private static final double PLACE = 0.55;

    private static final double HALF_WIDTH = 0.01;

    /** The defect of a sound step, times its length, is a few tolerances. */
    private static final double GROSS = 100;

    /** Steps can also settle beside a stiff kink, within the tolerance of it, and then never grow again. */
    private static final int MOST_ASTRAY = 20;

    private final StepContext context;
    private final ErrorScale scale;
    private final double[] y;
    private final double[] slope;
    private final double[] f;
    private final double[] defect;

    /** The steps in a row whose change had little to do with the rhs. */
    private int astray;

    DefectProbe(StepContext context) {
        this.context = context;
        scale = new ErrorScale(context);
        y = new double[context.dimension()];
        slope = new double[y.length];
        f = new double[y.length];
        defect = new double[y.length];
    }

    /** Returns whether the step just accepted is not to be believed. */
    boolean refutes(Interpolant step, double t, double[] from, double tEnd, double[] to) {
        double h = tEnd - t;
        double earlier = t + (PLACE - HALF_WIDTH) * h;
        double later = t + (PLACE + HALF_WIDTH) * h;
        if (earlier == later) {
            return false;
        }
        step.evaluate(earlier, y);
        step.evaluate(later, slope);
        for (int i = 0; i < y.length; i++) {
            slope[i] = (slope[i] - y[i]) * (h / (later - earlier));
        }
        double middle = 0.5 * (earlier + later);
        step.evaluate(middle, y);
        context.rhs(middle, y, f);
        // The difference quotient is itself off by a small share of the change.
        boolean gross = distanceFromRhs(slope, h) > GROSS + HALF_WIDTH * scale.norm(slope, y, y);
        Vectors.combine(1, to, -1, from, slope);
        astray = distanceFromRhs(slope, h) > 0.5 * scale.norm(slope, y, y) ? astray + 1 : 0;
        boolean refuted = gross || astray > MOST_ASTRAY;
        astray = refuted ? 0 : astray;
        return refuted;
    }

    private double distanceFromRhs(double[] change, double h) {
        Vectors.combine(1, change, -h, f, defect);
        return scale.norm(defect, y, y);
    }
}
