package org.zerocross.solvers.stiff.switching;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.zerocross.kernels.ErrorScale;
import org.zerocross.solvers.stiff.jacobian.Linearisation;
import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.spi.StepContext;

/**
 * Measures the dominant eigenvalue of df/dy with five or six calls of the rhs and no matrix. It is a second opinion on the
 * explicit method's free estimate, which can be far too high for an oscillator.
 */
final class StiffnessProbe {
    private final StepContext context;
    private final ErrorScale scale;
    private final SpectralRadius radius;
    private final BiConsumer<double[], double[]> difference = this::difference;
    private final double[] y;
    private final double[] slope;
    private final double[] shifted;

    private double t;

    StiffnessProbe(StepContext context) {
        this.context = context;
        scale = new ErrorScale(context);
        radius = new SpectralRadius(context.dimension());
        y = new double[context.dimension()];
        slope = new double[context.dimension()];
        shifted = new double[context.dimension()];
    }

    /**
     * Returns the eigenvalue's magnitude where an Euler step of length h leads, which is past any kink just ahead. It
     * is NaN or 0 if the rhs is not finite there.
     */
    double ahead(double time, double[] state, double h) {
        Vectors.copy(state, y);
        t = time + h;
        if (h != 0) {
            context.rhs(time, y, slope);
            Vectors.subtract(y, 0, -h, slope, 0, y.length);
        }
        context.rhs(t, y, slope);
        radius.estimate(difference);
        return radius.estimate(difference);
    }

    private void difference(double[] direction, double[] product) {
        for (int i = 0; i < y.length; i++) {
            shifted[i] = direction[i] / (Math.abs(y[i]) + scale.allowed(i, 0));
        }
        double increment = Linearisation.RELATIVE_INCREMENT / Math.abs(shifted[Vectors.indexOfLargest(shifted)]);
        if (!(increment > 0 && increment < Double.POSITIVE_INFINITY)) {
            Arrays.fill(product, 0);
            return;
        }
        for (int i = 0; i < y.length; i++) {
            shifted[i] = y[i] + increment * direction[i];
        }
        context.rhs(t, shifted, product);
        for (int i = 0; i < y.length; i++) {
            product[i] = (product[i] - slope[i]) / increment;
        }
    }
}
