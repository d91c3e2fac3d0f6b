package org.zerocross.solvers.stiff.bdf;

import org.zerocross.Norm;
import org.zerocross.Options;
import org.zerocross.kernels.ErrorScale;
import org.zerocross.solvers.stiff.defect.Dynamics;
import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.spi.StepContext;

/** Measures vectors in tolerances. A step takes several norms, so it divides once for all of them. */
final class Weights {
    private static final double OWN_SHARE = 0.01;

    /** Of the tolerance. Less than this may be noise. */
    private static final double FINEST_SHARE = 1e-6;

    private final ErrorScale scale;
    private final Dynamics dynamics;
    private final Norm norm;
    private final double[] weights;
    private final double[] scaled;

    Weights(StepContext context, Dynamics dynamics, ErrorScale scale) {
        this.scale = scale;
        norm = context.option(Options.NORM);
        this.dynamics = dynamics;
        weights = new double[context.dimension()];
        scaled = new double[context.dimension()];
    }

    /** Takes the tolerances from the larger of each component's two values. */
    void set(double[] y, double[] yNew) {
        for (int i = 0; i < weights.length; i++) {
            weights[i] = 1 / scale.allowed(i, Math.abs(y[i]) > Math.abs(yNew[i]) ? y[i] : yNew[i]);
        }
    }

    double norm(double[] vector) {
        weigh(vector);
        return norm.of(scaled);
    }

    /** The norm of the error test. */
    double errorNorm(double[] vector) {
        weigh(vector);
        dynamics.suppress(scaled);
        return norm.of(scaled);
    }

    private void weigh(double[] vector) {
        for (int i = 0; i < weights.length; i++) {
            scaled[i] = weights[i] * vector[i];
        }
    }

    /** Returns whether any component is more than this many tolerances. */
    boolean exceeds(double[] vector, double tolerances) {
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] * Math.abs(vector[i]) > tolerances) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns whether an error of {@code factor} times the vector is small beside each component of y itself, however far
     * below the tolerance that is. A larger one could make a concentration negative.
     */
    boolean keepsSigns(double[] vector, double factor, double[] y) {
        for (int i = 0; i < weights.length; i++) {
            double error = factor * Math.abs(vector[i]);
            if (error > OWN_SHARE * Math.abs(y[i]) && weights[i] * error > FINEST_SHARE) {
                return false;
            }
        }
        return true;
    }

    /** Returns the component that weighed most in the last norm. */
    int worstComponent() {
        return Vectors.indexOfLargest(scaled);
    }
}
