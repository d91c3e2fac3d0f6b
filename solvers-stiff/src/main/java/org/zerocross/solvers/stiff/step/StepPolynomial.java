package org.zerocross.solvers.stiff.step;

import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.spi.Interpolant;

/**
 * The solution within a step: y + s (yNew - y + (1 - s) q(s)) at the share s, where the polynomial q has the bends as
 * its coefficients. Whatever they are, it meets both ends.
 */
final class StepPolynomial implements Interpolant {
    /** Near the peak of the error of each method's interpolant. */
    private static final double PROBE = 0.35;

    final double[][] bends;
    private final StepWorkspace w;

    private final double gamma;
    /** Scaled so that the error it describes is 1 at the probe. */
    private final double[] errorShape;

    StepPolynomial(StepWorkspace workspace, ImplicitMethod method) {
        w = workspace;
        bends = new double[method.degree() - 1][w.dimension];
        gamma = method.gamma();
        errorShape = method.stiffErrorShape();
        double atProbe = 0;
        for (int m = errorShape.length - 1; m >= 0; m--) {
            atProbe = atProbe * PROBE + errorShape[m];
        }
        for (int m = 0; m < errorShape.length; m++) {
            errorShape[m] /= PROBE * (1 - PROBE) * atProbe;
        }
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
            for (int m = bends.length - 1; m >= 0; m--) {
                q = q * s + bends[m][i];
            }
            y[i] = w.y[i] + s * (w.yNew[i] - w.y[i] + (1 - s) * q);
        }
    }

    /**
     * Returns the error inside the step as a share of the tolerance, from the defect p' - f(t, p) at one point. In a
     * stiff component the defect is the error times -J, and in any other about the error over h, so solving with
     * I - gamma h J recovers the error of both. An error above the tolerance is then reduced as far as it can be.
     * This overwrites the slope at the step's end.
     */
    double refine() {
        double time = w.timeAt(PROBE);
        double[] defect = w.slopeNew;
        evaluate(time, w.scratch);
        if (!w.rhs(time, w.scratch, defect)) {
            return Double.NaN;
        }
        double s = (time - w.t) / w.h;
        for (int i = 0; i < w.dimension; i++) {
            double q = 0;
            double dq = 0;
            for (int m = bends.length - 1; m >= 0; m--) {
                dq = dq * s + q;
                q = q * s + bends[m][i];
            }
            double derivative = w.yNew[i] - w.y[i] + (1 - 2 * s) * q + s * (1 - s) * dq;
            defect[i] = gamma * (derivative - w.h * defect[i]);
        }
        w.matrix.solve(defect);
        double error = w.measure(defect);
        if (error > 1) {
            removeStiffPart(defect);
        }
        return error;
    }

    /** Only in stiff components is the error's shape known. A second solve damps just those, and so singles them out. */
    private void removeStiffPart(double[] error) {
        Vectors.copy(error, w.scratch);
        w.matrix.solve(w.scratch);
        for (int m = 0; m < errorShape.length; m++) {
            for (int i = 0; i < w.dimension; i++) {
                bends[m][i] -= errorShape[m] * (error[i] - w.scratch[i]);
            }
        }
    }
}
