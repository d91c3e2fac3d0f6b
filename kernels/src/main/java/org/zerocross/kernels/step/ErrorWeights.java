package org.zerocross.kernels.step;

import org.zerocross.Norm;
import org.zerocross.Options;
import org.zerocross.Tolerance;
import org.zerocross.spi.StepContext;

/** The tolerances and the norm of one run, and the weight that they give to each component's error. */
public final class ErrorWeights {
    /** Stands in for an atol of 0, so that a component that stays at 0 has the error 0 and not 0/0. */
    public static final double SMALLEST = 1e-300;

    private final double[] atol;
    private final double[] rtol;
    private final Norm norm;

    public ErrorWeights(StepContext context) {
        Tolerance absolute = context.option(Options.ATOL);
        Tolerance relative = context.option(Options.RTOL);
        atol = new double[Math.max(absolute.size(), relative.size())];
        rtol = new double[atol.length];
        for (int i = 0; i < atol.length; i++) {
            atol[i] = Math.max(absolute.get(i), SMALLEST);
            rtol[i] = relative.get(i);
        }
        norm = context.option(Options.NORM);
    }

    public Norm chosenNorm() {
        return norm;
    }

    @SuppressWarnings("ReferenceEquality") // Norm.RMS is a constant of an enum.
    public boolean isRootMeanSquare() {
        return norm == Norm.RMS;
    }

    /** Returns whether all components have the same tolerances. */
    public boolean isUniform() {
        return atol.length == 1;
    }

    public double atol(int component) {
        return atol[atol.length == 1 ? 0 : component];
    }

    public double rtol(int component) {
        return rtol[rtol.length == 1 ? 0 : component];
    }

    public void scale(double[] error, double[] y, double[] yNew, int from, int to) {
        if (isUniform()) {
            scaleAlike(error, y, yNew, atol[0], rtol[0], from, to);
            return;
        }
        for (int i = from; i < to; i++) {
            error[i] *= weight(atol[i], rtol[i], y[i], yNew[i]);
        }
    }

    private static void scaleAlike(double[] error, double[] y, double[] yNew, double a, double r, int from, int to) {
        for (int i = from; i < to; i++) {
            error[i] *= weight(a, r, y[i], yNew[i]);
        }
    }

    /**
     * The larger magnitude is taken by arithmetic, which is cheaper than {@code Math.max} and turns an infinite yNew
     * into NaN. Otherwise an overflow would have the weight 0 and pass for a perfect step.
     */
    public static double weight(double atol, double rtol, double y, double yNew) {
        double after = Math.abs(yNew);
        double excess = Math.abs(y) - after;
        return 1 / (atol + rtol * (after + 0.5 * (excess + Math.abs(excess))));
    }
}
