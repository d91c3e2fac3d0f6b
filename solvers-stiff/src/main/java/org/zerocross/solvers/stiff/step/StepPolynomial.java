package org.zerocross.solvers.stiff.step;

import java.util.Arrays;
import org.zerocross.solvers.stiff.defect.DefectCheck;
import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.spi.Interpolant;

/**
 * The solution within a step: y + s (yNew - y + (1 - s) q(s)) at the share s, where the polynomial q has the bends as
 * its coefficients. Whatever they are, it meets both ends.
 */
final class StepPolynomial implements Interpolant {
    /** An error below this share of its limit lets the next step double, so a higher order would gain little. */
    private static final double HARMLESS = 0.03;

    /** A larger drop from one order to the next may be the luck of where the error was measured. */
    private static final double MOST_GAIN = 60;

    /** An error of this share of the state means that the step spans more than any order can follow. */
    private static final double GROSS_SHARE = 0.05;

    /** In tolerances, for a state near zero. */
    private static final double NEVER_GROSS = 50;

    /** A swinging component is checked for kinks at the ends of this many parts of the step. */
    private static final int PARTS_OF_SWING = 8;

    /** The early check is made where the state has moved by this many tolerances, or at this share of the step. */
    private static final double EARLY_MOVE = 4;

    private static final double LATEST_EARLY_SHARE = 0.05;

    private final StepWorkspace w;
    private final ImplicitMethod method;
    private final ErrorShapes errorShapes;
    private final double[][] bends;
    private final double[] slope;
    private final double[] residual;
    private int bendCount;

    StepPolynomial(StepWorkspace workspace, ImplicitMethod method) {
        w = workspace;
        this.method = method;
        errorShapes = method.errorShapes();
        bends = new double[errorShapes.mostBends()][w.dimension];
        slope = new double[w.dimension];
        residual = new double[w.dimension];
    }

    /** Becomes the method's own interpolant of the step just solved. */
    void fit() {
        bendCount = method.writeBends(bends);
    }

    void straighten() {
        bendCount = 0;
    }

    /** Evaluates the model at the step's end, and returns whether it is finite there. */
    boolean evaluateEnd() {
        slopeAt(1, w.ydNew);
        return w.value(w.tEnd, w.yNew, w.ydNew, w.slopeNew);
    }

    @Override
    public int degree() {
        return bends.length + 1;
    }

    @Override
    public void evaluate(double t, double[] y) {
        if (t == w.tEnd) {
            Vectors.copy(w.yNew, y);
            return;
        }
        double s = (t - w.t) / w.h;
        for (int i = 0; i < w.dimension; i++) {
            double q = 0;
            for (int m = bendCount - 1; m >= 0; m--) {
                q = q * s + bends[m][i];
            }
            y[i] = w.y[i] + s * (w.yNew[i] - w.y[i] + (1 - s) * q);
        }
    }

    /** Writes the derivative at a share of the step. */
    private void slopeAt(double s, double[] yd) {
        double inverseStep = 1 / w.h;
        for (int i = 0; i < w.dimension; i++) {
            double q = 0;
            double dq = 0;
            for (int m = bendCount - 1; m >= 0; m--) {
                dq = dq * s + q;
                q = q * s + bends[m][i];
            }
            yd[i] = (w.yNew[i] - w.y[i] + (1 - 2 * s) * q + s * (1 - s) * dq) * inverseStep;
        }
    }

    /**
     * Returns the error inside the step as a share of what is allowed. While that holds the steps back and lies in
     * stiff components, it is taken out and measured again, which costs less than shorter steps would.
     */
    double refine(DefectCheck check) {
        double share = 0;
        double gross = 0;
        for (int k = 0; ; k++) {
            double time = w.timeAt(errorShapes.probes[k]);
            sample(time);
            share = Math.max(check.inside(time, w.scratch, slope), share / MOST_GAIN);
            if (!Double.isFinite(share)) {
                return share;
            }
            if (check.errorNorm() > 1) {
                gross = Math.max(gross, check.errorNorm() / Math.max(GROSS_SHARE * w.measure(w.scratch), NEVER_GROSS));
            }
            share = Math.max(share, gross);
            boolean matters = share > HARMLESS || check.errorNorm() > 1;
            if (!matters || errorShapes.shapes[k].length == 0) {
                return share;
            }
            double left = removeStiffPart(check.error(), errorShapes.shapes[k]);
            if (share <= HARMLESS
                    || k + 1 == errorShapes.probes.length
                    || (left > 0.5 * check.errorNorm() && share <= 1)) {
                return share;
            }
        }
    }

    /** Returns whether the problem is as stiff throughout the step as its Jacobian said. The end must have been evaluated. */
    boolean dampingHolds(DefectCheck check) {
        w.dynamics.residualFromValue(w.ydNew, w.slopeNew, residual);
        boolean holds = check.dampingHolds(w.tEnd, w.yNew, w.ydNew, residual);
        for (int part = 1; part < PARTS_OF_SWING && holds && check.swings(); part++) {
            double time = w.timeAt((double) part / PARTS_OF_SWING);
            sample(time);
            w.dynamics.residual(time, w.scratch, slope, residual);
            holds = check.dampingHolds(time, w.scratch, slope, residual);
        }
        return holds;
    }

    /**
     * A step that starts within the tolerance of a kink, on its soft side, can dip across and be back before the first
     * stage. Where that may be so, this returns the error early in the step as a share of its limit, and else 0.
     */
    double errorNearStart(DefectCheck check) {
        w.dynamics.residualFromValue(w.ydNew, w.slopeNew, residual);
        if (!check.hasLostDamping(residual)) {
            return 0;
        }
        double time = w.timeAt(Math.min(LATEST_EARLY_SHARE, EARLY_MOVE / (Math.abs(w.h) * w.measure(w.yd))));
        sample(time);
        return check.shareOfLimit(time, w.scratch, slope);
    }

    private void sample(double time) {
        evaluate(time, w.scratch);
        slopeAt((time - w.t) / w.h, slope);
    }

    /**
     * Only in stiff components is the error's shape known. A second solve damps just those, and so singles them out.
     * Returns the norm of the rest.
     */
    private double removeStiffPart(double[] error, double[] shape) {
        w.matrix.multiplyMass(error, w.scratch);
        w.matrix.solve(w.scratch);
        for (; bendCount < shape.length; bendCount++) {
            Arrays.fill(bends[bendCount], 0);
        }
        for (int m = 0; m < shape.length; m++) {
            for (int i = 0; i < w.dimension; i++) {
                bends[m][i] -= shape[m] * (error[i] - w.scratch[i]);
            }
        }
        return w.measure(w.scratch);
    }
}
