package org.zerocross.solvers.adams;

import org.jspecify.annotations.Nullable;
import org.zerocross.Option;
import org.zerocross.kernels.FiniteCheck;
import org.zerocross.spi.Interpolant;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/**
 * Integrates the polynomial through as many slopes as the order, at the times they really have. Where the past has too
 * few, the rest are taken inside the step, so every step has the full order.
 */
final class AdamsStepper implements Stepper {
    static final Option<Integer> MAX_ORDER = Option.integer(
            "max_order", 4, 1, 12, "Order of every step. The higher it is, the shorter steps must be to stay stable.");

    private final StepContext context;
    private final @Nullable Corrector corrector;
    private final SlopeHistory history;
    private final StepPolynomial polynomial;
    private final double[] y;
    private final double[] yNew;

    private double t;
    private double tEnd;
    /** Whether the polynomial holds an accepted step. It stays, for the interpolant, until the next attempt. */
    private boolean accepted;

    private int faultyComponent = -1;

    AdamsStepper(StepContext context, @Nullable Corrector corrector) {
        this.context = context;
        this.corrector = corrector;
        int order = context.option(MAX_ORDER);
        y = new double[context.dimension()];
        yNew = new double[y.length];
        history = new SlopeHistory(order, y.length);
        polynomial = new StepPolynomial(context, order, history, y);
    }

    @Override
    public void start(double tStart, double[] yStart) {
        history.clear();
        if (corrector != null) {
            corrector.restart();
        }
        moveTo(tStart, yStart);
    }

    private void moveTo(double time, double[] state) {
        System.arraycopy(state, 0, y, 0, y.length);
        t = time;
        accepted = false;
        context.rhs(t, y, history.add(t));
    }

    @Override
    public Outcome attempt(double end) {
        if (accepted) {
            moveTo(tEnd, yNew);
        }
        tEnd = end;
        history.keepUsableFor(end - t);
        polynomial.predict(t, end);
        polynomial.evaluate(end, yNew);
        boolean diverged = corrector != null && !corrector.correct(polynomial, end, y, yNew);
        faultyComponent = FiniteCheck.firstNotFinite(yNew);
        if (faultyComponent >= 0) {
            return Outcome.NOT_FINITE;
        }
        accepted = !diverged;
        return accepted ? Outcome.ACCEPTED : Outcome.NOT_CONVERGED;
    }

    @Override
    public double[] state() {
        return accepted ? yNew : y;
    }

    @Override
    public Interpolant interpolant() {
        return polynomial;
    }

    @Override
    public int faultyComponent() {
        return faultyComponent;
    }

    @Override
    public boolean acceptsOnlyFiniteStates() {
        return true;
    }
}
