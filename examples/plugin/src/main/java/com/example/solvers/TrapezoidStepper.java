package com.example.solvers;

import org.zerocross.kernels.ErrorScale;
import org.zerocross.kernels.InitialStep;
import org.zerocross.kernels.StepSizeController;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** It has no interpolant, so the runtime supplies one. The error estimate is the distance from Euler's step. */
final class TrapezoidStepper implements Stepper {
    /** A pass that moves the state by less than this share of the tolerance is the last. */
    private static final double SETTLED = 0.01;

    private final StepContext context;
    private final int maxCorrections;
    private final ErrorScale scale;
    private final StepSizeController controller;
    private final double[] y;
    private final double[] slope;
    private final double[] next;
    private final double[] nextSlope;
    private final double[] change;
    private double t;
    private double advice;

    TrapezoidStepper(StepContext context) {
        this.context = context;
        maxCorrections = context.option(IteratedTrapezoid.MAX_CORRECTIONS);
        scale = new ErrorScale(context);
        controller = new StepSizeController(context, 2);
        y = new double[context.dimension()];
        slope = new double[y.length];
        next = new double[y.length];
        nextSlope = new double[y.length];
        change = new double[y.length];
    }

    @Override
    public void start(double tStart, double[] yStart) {
        moveTo(tStart, yStart);
        controller.reset();
        advice = 0;
    }

    private void moveTo(double time, double[] state) {
        t = time;
        System.arraycopy(state, 0, y, 0, y.length);
        context.rhs(t, y, slope);
    }

    @Override
    public Outcome attempt(double tEnd) {
        double h = tEnd - t;
        for (int i = 0; i < y.length; i++) {
            next[i] = y[i] + h * slope[i];
        }
        int passes = 0;
        do {
            context.rhs(tEnd, next, nextSlope);
            for (int i = 0; i < y.length; i++) {
                change[i] = y[i] + 0.5 * h * (slope[i] + nextSlope[i]) - next[i];
                next[i] += change[i];
            }
        } while (++passes < maxCorrections && scale.norm(change, y, next) > SETTLED);
        context.count(IteratedTrapezoid.CORRECTIONS, passes);

        for (int i = 0; i < y.length; i++) {
            change[i] = 0.5 * h * (nextSlope[i] - slope[i]);
        }
        double error = scale.norm(change, y, next);
        advice = controller.next(Math.abs(h), error);
        if (error <= 1) {
            moveTo(tEnd, next);
            return Outcome.ACCEPTED;
        }
        return Double.isNaN(error) ? Outcome.NOT_FINITE : Outcome.ERROR_TOO_LARGE;
    }

    @Override
    public double[] state() {
        return y;
    }

    @Override
    public double stepSize() {
        return advice > 0 ? advice : new InitialStep(context, scale, 2).estimate(t, y, slope, next, nextSlope);
    }
}
