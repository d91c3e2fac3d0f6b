package org.zerocross.solvers.stiff.step;

import org.zerocross.kernels.InitialStep;
import org.zerocross.solvers.stiff.linear.StructuredMatrix;
import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.spi.Interpolant;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.Stepper;

/**
 * Takes steps with a stiff {@link ImplicitMethod}, and decides which to accept.
 *
 * <p>A stiff component is drawn to the right value at the end of a step of any length, so the usual estimate lets steps
 * grow far past what a polynomial can follow. Events and output rest on that polynomial, so its error is limited too.
 */
public final class ImplicitStepper implements Stepper {
    /** A step of fewer floats than this may jump a transient that t is too coarse to resolve. */
    private static final double FEWEST_FLOATS_TO_INTERPOLATE = 1e3;

    private final StepWorkspace w;
    private final ImplicitMethod method;
    private final StepPolynomial polynomial;
    private final PredictiveController controller;
    private final InitialStep initialStep;
    private final double interpolationLimit;

    private double error = Double.NaN;
    /** Zero until it has been estimated. */
    private double advisedSize;
    /** Whether the workspace holds an accepted step. It stays there, for the interpolant, until the next attempt. */
    private boolean accepted;

    private boolean firstStep;

    public ImplicitStepper(StepWorkspace workspace, ImplicitMethod method, double interpolationLimit) {
        w = workspace;
        this.method = method;
        polynomial = new StepPolynomial(w, method);
        controller = new PredictiveController(w.context, method.errorOrder());
        initialStep = new InitialStep(w.context, w.scale, method.errorOrder());
        this.interpolationLimit = interpolationLimit;
    }

    @Override
    public void start(double t, double[] y) {
        Vectors.copy(y, w.y);
        w.t = t;
        w.jacobianIsCurrent = false;
        accepted = false;
        firstStep = true;
        advisedSize = 0;
        controller.reset();
        method.restart();
        w.context.rhs(t, w.y, w.slope);
    }

    @Override
    public double stepSize() {
        if (advisedSize == 0) {
            advisedSize = initialStep.estimate(w.t, w.y, w.slope, w.scratch, w.slopeNew);
        }
        return advisedSize;
    }

    @Override
    public Outcome attempt(double tEnd) {
        if (accepted) {
            advance();
        }
        w.tEnd = tEnd;
        w.h = tEnd - w.t;
        if (firstStep) {
            guessChange();
        }
        error = Double.NaN;
        Outcome outcome = w.isFinite(w.slope) ? method.solve() : Outcome.NOT_FINITE;
        if (outcome == Outcome.ACCEPTED) {
            outcome = judge();
        }
        double size = Math.abs(w.h);
        if (outcome == Outcome.NOT_CONVERGED) {
            w.context.count(Statistic.CONVERGENCE_FAILURES, 1);
            advisedSize = controller.afterFailure(size);
        } else if (w.adaptive) {
            advisedSize = controller.next(size, error);
        }
        if (outcome == Outcome.ACCEPTED) {
            accepted = true;
            method.accepted();
            advisedSize = method.preferredSize(advisedSize);
        }
        return outcome;
    }

    private void advance() {
        for (int i = 0; i < w.dimension; i++) {
            w.lastChange[i] = w.yNew[i] - w.y[i];
            w.y[i] = w.yNew[i];
            w.slope[i] = w.slopeNew[i];
        }
        w.t = w.tEnd;
        w.jacobianIsCurrent = false;
        accepted = false;
        firstStep = false;
    }

    /** An Euler step, cut to the size of the state since stiffness can make it absurdly long. */
    private void guessChange() {
        double largest = Math.abs(w.y[Vectors.indexOfLargest(w.y)]);
        for (int i = 0; i < w.dimension; i++) {
            w.lastChange[i] = Math.min(Math.abs(w.h * w.slope[i]), largest > 0 ? largest : 1);
        }
    }

    private Outcome judge() {
        if (!w.isFinite(w.yNew)) {
            return Outcome.NOT_FINITE;
        }
        method.writeBends(polynomial.bends);
        double estimate = w.adaptive ? estimateError() : Double.NaN;
        if (estimate > 1) {
            error = estimate;
            return Outcome.ERROR_TOO_LARGE;
        }
        if ((w.adaptive && Double.isNaN(estimate)) || !w.rhs(w.tEnd, w.yNew, w.slopeNew)) {
            return Outcome.NOT_FINITE;
        }
        error = estimate;
        return Outcome.ACCEPTED;
    }

    private double estimateError() {
        double atEnd = method.estimateError();
        boolean limited = interpolationLimit < Double.POSITIVE_INFINITY
                && Math.abs(w.h) > FEWEST_FLOATS_TO_INTERPOLATE * Math.ulp(w.t);
        return atEnd <= 1 && limited ? Math.max(atEnd, polynomial.refine() / interpolationLimit) : atEnd;
    }

    /** Returns the Jacobian that the last step used. */
    public StructuredMatrix jacobian() {
        return w.matrix.jacobian();
    }

    @Override
    public double[] state() {
        return accepted ? w.yNew : w.y;
    }

    @Override
    public Interpolant interpolant() {
        return polynomial;
    }

    @Override
    public double error() {
        return error;
    }

    @Override
    public int faultyComponent() {
        return w.faulty >= 0 ? w.faulty : Vectors.indexOfLargest(w.error);
    }

    @Override
    public boolean acceptsOnlyFiniteStates() {
        return true;
    }
}
