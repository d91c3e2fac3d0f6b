package org.zerocross.kernels;

import org.zerocross.kernels.logarithm.FineLog2;
import org.zerocross.kernels.logarithm.Log2;
import org.zerocross.kernels.step.ErrorWeights;
import org.zerocross.spi.StepContext;

/** The first step size of Hairer, Norsett and Wanner, Solving Ordinary Differential Equations I, section II.4. */
public final class InitialStep {
    /** Tried when y or f is too small to suggest a time scale. The controller soon corrects it. */
    private static final double GUESS = 1e-6;

    private static final double NEGLIGIBLE_SQUARE = 1e-10;

    private final StepContext context;
    private final ErrorScale scale;
    private final long inverseOrder;
    private final boolean fine;

    /** Prepares for a method of this order. */
    public InitialStep(StepContext context, ErrorScale scale, int order) {
        this.context = context;
        this.scale = scale;
        this.inverseOrder = Log2.fixed(1.0 / order);
        this.fine = order >= FineLog2.FROM_ORDER;
    }

    /**
     * Returns a positive size for a step from (t, y), where f is {@code slope}. It evaluates f once, and for that
     * overwrites the last two arrays, which may be any spare vectors of the stepper.
     */
    public double estimate(double t, double[] y, double[] slope, double[] yProbe, double[] slopeProbe) {
        double longest = Math.abs(context.longestStep());
        double ySquared = squaredSize(y, y, yProbe);
        double slopeSquared = squaredSize(slope, y, yProbe);
        double h = ySquared > NEGLIGIBLE_SQUARE && slopeSquared > NEGLIGIBLE_SQUARE
                ? 0.01 * Math.sqrt(ySquared / slopeSquared)
                : GUESS;
        h = Math.min(h > 0 && Double.isFinite(h) ? h : GUESS, longest);
        if (Double.isNaN(slopeSquared)) {
            return h;
        }
        double signed = Math.copySign(h, context.longestStep());
        for (int i = 0; i < y.length; i++) {
            yProbe[i] = y[i] + signed * slope[i];
        }
        context.rhs(t + signed, yProbe, slopeProbe);
        for (int i = 0; i < y.length; i++) {
            slopeProbe[i] -= slope[i];
        }
        double derivative = Math.max(Math.sqrt(squaredSize(slopeProbe, y, yProbe)) / h, Math.sqrt(slopeSquared));
        if (!Double.isFinite(derivative)) {
            return h;
        }
        double accurate = derivative <= 1e-15 ? Math.max(GUESS, 1e-3 * h) : root(0.01 / derivative);
        return Math.min(Math.min(100 * h, accurate), longest);
    }

    private double root(double x) {
        return fine
                ? FineLog2.exp(Log2.times(FineLog2.of(x), inverseOrder))
                : Log2.exp(Log2.times(Log2.of(x), inverseOrder));
    }

    /** A sum of squares and not their mean, as in Hairer's codes. Components with no scale yet have no say. */
    private double squaredSize(double[] vector, double[] y, double[] scratch) {
        if (scale.weights().isRootMeanSquare()) {
            double sum = 0;
            for (int i = 0; i < y.length; i++) {
                double scaled = scaled(vector, y, i);
                sum += scaled * scaled;
            }
            return sum;
        }
        for (int i = 0; i < y.length; i++) {
            scratch[i] = scaled(vector, y, i);
        }
        double norm = scale.weights().chosenNorm().of(scratch);
        return y.length * norm * norm;
    }

    private double scaled(double[] vector, double[] y, int i) {
        double allowed = scale.allowed(i, y[i]);
        return allowed > ErrorWeights.SMALLEST ? vector[i] / allowed : 0 * vector[i];
    }
}
