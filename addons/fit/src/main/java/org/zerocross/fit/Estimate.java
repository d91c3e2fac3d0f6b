package org.zerocross.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * A trial point with its derivatives, and all that follows from the model linearised there. The columns of the
 * Jacobian are scaled to length 1 before its singular values are taken, so that the parameters' units do not matter.
 */
final class Estimate {
    /** A parameter that has a smaller share than this in a direction that the data cannot see has it by rounding. */
    private static final double LEAST_SHARE = 1e-3;
    /** A step that would move the values by less than this many standard errors changes no conclusion. */
    private static final double NEGLIGIBLE_STEP = 0.5;

    /** What keeps a parameter from moving, or the data from fixing it. */
    enum Standing {
        DETERMINED,
        /** The data fix only a combination of it with others. */
        ENTANGLED,
        WITHOUT_EFFECT,
        AT_A_BOUND
    }

    final Trial trial;
    /** Why there was no gradient, if differences of whole runs stand in for it. */
    final @Nullable String refusal;

    private final double[][] columns;
    private final double[] lengths;
    private final Standing[] standings;
    /** Of the scaled parameters, for measurements of variance 1. */
    private final double[][] covariance;

    private final double[] gaussNewtonStep;
    /** The square of that part of the misfit which the step would remove. */
    private double removable;

    private int rank;

    /** Takes the derivatives of the trial's values by each unknown, and their relative error. */
    Estimate(Trial trial, List<Unknown> unknowns, double[][] columns, double error, @Nullable String refusal) {
        this.trial = trial;
        this.columns = columns;
        this.refusal = refusal;
        int count = columns.length;
        lengths = new double[count];
        standings = new Standing[count];
        covariance = new double[count][count];
        gaussNewtonStep = new double[count];
        for (int j = 0; j < count; j++) {
            Unknown unknown = unknowns.get(j);
            lengths[j] = MathArrays.safeNorm(columns[j]);
            if (lengths[j] * unknown.scale(trial.x[j]) <= trial.noise) {
                standings[j] = Standing.WITHOUT_EFFECT;
            } else if (unknown.isBlocked(trial.x[j], MathArrays.linearCombination(columns[j], trial.residuals))) {
                standings[j] = Standing.AT_A_BOUND;
            } else {
                standings[j] = Standing.DETERMINED;
            }
        }
        int[] free = IntStream.range(0, count).filter(this::isFree).toArray();
        if (free.length > 0) {
            decompose(free, error);
        }
    }

    private void decompose(int[] free, double error) {
        RealMatrix scaled = new Array2DRowRealMatrix(trial.residuals.length, free.length);
        for (int k = 0; k < free.length; k++) {
            scaled.setColumn(k, MathArrays.scale(1 / lengths[free[k]], columns[free[k]]));
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(scaled);
        double[] along = svd.getU().preMultiply(trial.residuals);
        double[] singular = svd.getSingularValues();
        for (int k = 0; k < singular.length; k++) {
            boolean visible = singular[k] > error;
            double[] direction = new double[columns.length];
            for (int i = 0; i < free.length; i++) {
                int j = free[i];
                double share = svd.getV().getEntry(i, k);
                if (visible) {
                    direction[j] = share / singular[k];
                    gaussNewtonStep[j] += direction[j] * along[k] / lengths[j];
                } else if (Math.abs(share) > LEAST_SHARE) {
                    direction[j] = share / error;
                    standings[j] = Standing.ENTANGLED;
                }
            }
            for (int j : free) {
                covariance[j] = MathArrays.ebeAdd(covariance[j], MathArrays.scale(direction[j], direction));
            }
            if (visible) {
                rank++;
                removable += along[k] * along[k];
            }
        }
    }

    Standing standing(int j) {
        return standings[j];
    }

    boolean isFree(int j) {
        return standings[j] == Standing.DETERMINED || standings[j] == Standing.ENTANGLED;
    }

    double[] column(int j) {
        return columns[j];
    }

    /** Returns the point at which the linearised model fits best. */
    double[] gaussNewtonPoint() {
        return MathArrays.ebeAdd(trial.x, gaussNewtonStep);
    }

    /** Returns the length of that part of the residuals which the parameters could still remove. */
    double offset() {
        return Math.sqrt(removable);
    }

    /** Applies the relative offset criterion of Bates and Watts, loosely, since a minimum may lie on a kink. */
    boolean isAtAMinimum() {
        double variance =
                degreesOfFreedom() == 0 ? 0 : Math.max(0, trial.sumOfSquares() - removable) / degreesOfFreedom();
        return offset() <= NEGLIGIBLE_STEP * Math.sqrt(variance) + trial.noise;
    }

    int degreesOfFreedom() {
        return trial.residuals.length - rank;
    }

    double deviation() {
        return degreesOfFreedom() == 0 ? Double.NaN : trial.misfit / Math.sqrt(degreesOfFreedom());
    }

    double standardError(int j) {
        return switch (standings[j]) {
            case DETERMINED -> deviation() * Math.sqrt(covariance[j][j]) / lengths[j];
            case ENTANGLED, WITHOUT_EFFECT -> Double.POSITIVE_INFINITY;
            case AT_A_BOUND -> Double.NaN;
        };
    }

    double correlation(int i, int j) {
        return Math.max(-1, Math.min(1, covariance[i][j] / Math.sqrt(covariance[i][i] * covariance[j][j])));
    }
}
