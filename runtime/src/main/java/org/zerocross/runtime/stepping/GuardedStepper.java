package org.zerocross.runtime.stepping;

import org.jspecify.annotations.Nullable;
import org.zerocross.internal.Checks;
import org.zerocross.spi.Interpolant;
import org.zerocross.spi.Stepper;

/** Completes a plain stepper: it takes back a step that is not finite, and supplies an interpolant if there is none. */
final class GuardedStepper implements Stepper {
    /** A step that was taken back left no useful advice. This is the usual controllers' sharpest cut. */
    private static final double SHRINK = 0.2;

    private final Stepper inner;
    private final String solver;
    private final @Nullable Interpolant own;
    private final CubicHermite step;
    private double takenBack;
    private int faulty;

    GuardedStepper(Stepper inner, @Nullable Interpolant own, String solver, StepperContext context) {
        this.inner = inner;
        this.own = own;
        this.solver = solver;
        step = new CubicHermite(context.dimension(), context::slope);
    }

    @Override
    public void start(double t, double[] y) {
        takenBack = 0;
        step.start(t, y);
        inner.start(t, y);
    }

    @Override
    public Outcome attempt(double tEnd) {
        takenBack = 0;
        Outcome outcome = inner.attempt(tEnd);
        if (outcome != Outcome.ACCEPTED) {
            return outcome;
        }
        double[] y = inner.state();
        if (y == null || y.length != state().length) {
            throw new IllegalStateException(
                    "The plugin " + solver + " broke its contract: its state does not have the problem's dimension");
        }
        faulty = Checks.firstNotFinite(y);
        if (faulty >= 0) {
            takenBack = Math.abs(tEnd - step.endTime());
            inner.start(step.endTime(), state());
            return Outcome.NOT_FINITE;
        }
        step.advance(tEnd, y);
        return Outcome.ACCEPTED;
    }

    @Override
    public double[] state() {
        return step.endState();
    }

    @Override
    public double stepSize() {
        return takenBack > 0 ? SHRINK * takenBack : inner.stepSize();
    }

    @Override
    public Interpolant interpolant() {
        return own != null ? own : step;
    }

    @Override
    public double error() {
        return inner.error();
    }

    @Override
    public int faultyComponent() {
        return takenBack > 0 ? faulty : inner.faultyComponent();
    }
}
