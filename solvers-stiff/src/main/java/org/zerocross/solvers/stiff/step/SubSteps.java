package org.zerocross.solvers.stiff.step;

import org.zerocross.Options;
import org.zerocross.solvers.stiff.defect.Dynamics;
import org.zerocross.solvers.stiff.defect.SignWatch;
import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.spi.Interpolant;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/**
 * Carries a stepper through a transient that t is too coarse to resolve. When the shortest step fails, it is covered by
 * shorter ones on a clock that starts at 0, where floats are dense, while the problem's own clock stands still. Seen
 * from outside that is one step, a few floats long, along a straight line.
 */
public final class SubSteps implements Stepper, Interpolant {
    /** Far more than a transient takes at any tolerance. What goes on for longer is a motion that t cannot follow. */
    private static final int MOST_IN_A_ROW = 20_000;

    private final Stepper inner;
    private final Interpolant innerInterpolant;
    private final Dynamics dynamics;
    private final double shortestShareOfTime;
    private final double[] from;
    private final double[] to;
    private final SignWatch signs;

    private double t;
    private double tFrom;
    /** Whether the last attempt was covered by sub-steps. */
    private boolean divided;

    private double sizeAfterDividing;
    private int attemptsLeft;

    /** The stepper must have an interpolant, and must call the problem only at the times that {@code dynamics} gives. */
    public SubSteps(Stepper inner, Interpolant interpolant, Dynamics dynamics, StepContext context) {
        this.inner = inner;
        innerInterpolant = interpolant;
        this.dynamics = dynamics;
        shortestShareOfTime = context.fixedSteps() ? 0 : Math.max(10 * context.option(Options.UROUND), Math.ulp(1.0));
        from = new double[context.dimension()];
        to = new double[context.dimension()];
        signs = new SignWatch(dynamics);
    }

    @Override
    public void start(double tStart, double[] y) {
        t = tStart;
        divided = false;
        attemptsLeft = MOST_IN_A_ROW;
        inner.start(t, y);
    }

    @Override
    public Outcome attempt(double tEnd) {
        divided = false;
        Outcome outcome = inner.attempt(tEnd);
        if (outcome == Outcome.ACCEPTED) {
            attemptsLeft = Math.min(attemptsLeft + 1, MOST_IN_A_ROW);
        } else if (shortestShareOfTime == 0
                || Math.abs(tEnd - t) > shortestShareOfTime * Math.abs(t) + Math.ulp(tEnd)) {
            return outcome;
        } else if (!divide(tEnd)) {
            // Fails once more, so that it can say why.
            dynamics.resume(inner, t, from);
            outcome = inner.attempt(tEnd);
        } else {
            dynamics.resume(inner, tEnd, to);
            tFrom = t;
            divided = true;
            outcome = Outcome.ACCEPTED;
        }
        t = outcome == Outcome.ACCEPTED ? tEnd : t;
        return outcome;
    }

    private boolean divide(double tEnd) {
        Vectors.copy(inner.state(), from);
        sizeAfterDividing = inner.stepSize();
        dynamics.stopClock(tEnd);
        try {
            dynamics.resume(inner, 0, from);
            return cover(tEnd - t);
        } finally {
            dynamics.releaseClock();
        }
    }

    private boolean cover(double length) {
        signs.startAt(0, from);
        double done = 0;
        while (done != length) {
            boolean last = sizeAfterDividing >= Math.abs(length - done);
            double end = last ? length : done + Math.copySign(sizeAfterDividing, length);
            if (attemptsLeft-- <= 0 || !(sizeAfterDividing > 8 * Math.ulp(done) + Double.MIN_NORMAL)) {
                return false;
            }
            boolean accepted = inner.attempt(end) == Outcome.ACCEPTED;
            sizeAfterDividing = accepted && last ? Math.max(sizeAfterDividing, inner.stepSize()) : inner.stepSize();
            if (accepted && signs.hasCrossed(0, inner.state())) {
                stopAtCrossing(done, end);
                return true;
            }
            done = accepted ? end : done;
        }
        Vectors.copy(inner.state(), to);
        return true;
    }

    /** The handler must see the state at the root, and not where the transient would have led without it. */
    private void stopAtCrossing(double start, double end) {
        double before = start;
        double past = end;
        for (double middle = 0.5 * (before + past);
                middle != before && middle != past;
                middle = 0.5 * (before + past)) {
            innerInterpolant.evaluate(middle, to);
            if (signs.hasCrossed(0, to)) {
                past = middle;
            } else {
                before = middle;
            }
        }
        innerInterpolant.evaluate(past, to);
    }

    @Override
    public double stepSize() {
        return divided ? sizeAfterDividing : inner.stepSize();
    }

    @Override
    public double[] state() {
        return inner.state();
    }

    @Override
    public Interpolant interpolant() {
        return this;
    }

    @Override
    public void evaluate(double time, double[] y) {
        if (!divided) {
            innerInterpolant.evaluate(time, y);
            return;
        }
        double s = (time - tFrom) / (t - tFrom);
        for (int i = 0; i < y.length; i++) {
            y[i] = time == t ? to[i] : from[i] + s * (to[i] - from[i]);
        }
    }

    @Override
    public int degree() {
        return innerInterpolant.degree();
    }

    @Override
    public double error() {
        return inner.error();
    }

    @Override
    public int faultyComponent() {
        return inner.faultyComponent();
    }

    @Override
    public boolean acceptsOnlyFiniteStates() {
        return inner.acceptsOnlyFiniteStates();
    }
}
