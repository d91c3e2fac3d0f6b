package org.zerocross.solvers.stiff.defect;

import java.util.SplittableRandom;
import org.zerocross.kernels.ErrorScale;
import org.zerocross.solvers.stiff.jacobian.Linearisation;

/**
 * Keeps the differences for a Jacobian from reaching across a kink, which would give the slope of neither side. A stiff
 * state can stay that close for long: a conducting diode is microvolts from blocking, at hundreds of volts.
 */
public final class KinkGuard {
    private static final double NARROWING = 0x1p-6;

    /** Leaves an increment 256 roundings, and so a slope two digits. */
    private static final double NARROWEST = 0x1p-18;

    /** A second difference of more than this share of the first is a kink. Curvature gives about 1e-8. */
    private static final double KINK_SHARE = 0.01;

    private final Dynamics dynamics;
    private final Linearisation linearisation;
    private final ErrorScale scale;
    /** Unequal, so that no difference of components escapes, and above 1, so that they reach past the Jacobian's. */
    private final double[] weights;

    private final double[] shift;
    private final double[] shifted;
    private final double[] ahead;
    private final double[] behind;
    private double factor = 1;

    public KinkGuard(Dynamics dynamics, Linearisation linearisation, ErrorScale scale, int dimension) {
        this.dynamics = dynamics;
        this.linearisation = linearisation;
        this.scale = scale;
        weights = new double[dimension];
        SplittableRandom random = new SplittableRandom(0);
        for (int i = 0; i < dimension; i++) {
            weights[i] = random.nextDouble(2, 8);
        }
        shift = new double[dimension];
        shifted = new double[dimension];
        ahead = new double[dimension];
        behind = new double[dimension];
    }

    /** Returns the share of their usual size that the increments have. */
    public double factor() {
        return factor;
    }

    /** Forms the Jacobian as {@link Linearisation#update} does, at the stepper's time t. */
    public int linearise(double t, double[] y, double[] yd, double[] value, double h, double[] change) {
        if (factor < 1) {
            factor /= NARROWING;
            narrow(t, y, yd, value, h, change);
        }
        return linearisation.update(dynamics.time(t), y, yd, value, h, change);
    }

    /**
     * Takes the start of an attempt that failed, and returns whether it has just found a kink there. If so, a new
     * Jacobian will be better.
     */
    public boolean discovers(double t, double[] y, double[] yd, double[] value, double h, double[] change) {
        if (factor < 1) {
            return false;
        }
        narrow(t, y, yd, value, h, change);
        return factor < 1;
    }

    private void narrow(double t, double[] y, double[] yd, double[] f, double h, double[] change) {
        while (factor > NARROWEST && findsKink(t, y, yd, f, h, change)) {
            factor *= NARROWING;
        }
        linearisation.narrowDifferences(factor);
    }

    private boolean findsKink(double t, double[] y, double[] yd, double[] f, double h, double[] change) {
        for (int i = 0; i < y.length; i++) {
            double magnitude = Math.max(Math.max(Math.abs(y[i]), Math.abs(change[i])), scale.allowed(i, 0));
            shift[i] = weights[i] * factor * Linearisation.RELATIVE_INCREMENT * magnitude;
            shifted[i] = y[i] + shift[i];
        }
        dynamics.value(t, shifted, yd, ahead);
        for (int i = 0; i < y.length; i++) {
            shifted[i] = y[i] - shift[i];
        }
        dynamics.value(t, shifted, yd, behind);
        double[] inertia = dynamics.timesMass(shift, shifted);
        for (int i = 0; i < y.length; i++) {
            double second = Math.abs(ahead[i] - f[i] + (behind[i] - f[i]));
            double first = Math.abs(ahead[i] - behind[i]) + Math.abs(inertia[i] / h);
            if (second > KINK_SHARE * first + 64 * Math.ulp(f[i])) {
                return true;
            }
        }
        return false;
    }
}
