package org.zerocross.solvers.stiff.step;

import org.zerocross.kernels.InitialStep;
import org.zerocross.solvers.stiff.defect.DefectCheck;
import org.zerocross.solvers.stiff.defect.KinkLanding;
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
    /** Timid, since y' alone shows no curvature. The controller makes up for it in two steps. */
    private static final double FIRST_CHANGE = 1e-3;

    /** In tolerances. A far shorter step leaves nothing of h J beside a singular M, and a still shorter one is worse. */
    public static final double LEAST_FIRST_CHANGE = 100;

    /** An error inside a step that is below this share of what the last step's foretold may be luck. */
    private static final double LUCK = 0.2;

    private final StepWorkspace w;
    private final ImplicitMethod method;
    private final StepPolynomial polynomial;
    private final PredictiveController controller;
    private final InitialStep initialStep;
    private final DefectCheck check;
    private final KinkLanding landing;
    private final InvariantRepair invariants;

    /** At a higher index a defect is no measure of the error. */
    private final boolean checksDefects;

    private double error = Double.NaN;
    /** Zero until it has been estimated. */
    private double advisedSize;
    /** Whether the workspace holds an accepted step. It stays there, for the interpolant, until the next attempt. */
    private boolean accepted;

    private boolean firstStep;
    /** The error inside this attempt, and inside the last accepted step, whose size follows. */
    private double newInside;

    private double lastInside;
    private double lastSize;

    public ImplicitStepper(StepWorkspace workspace, ImplicitMethod method, double interpolationLimit) {
        w = workspace;
        this.method = method;
        polynomial = new StepPolynomial(w, method);
        invariants = new InvariantRepair(w, polynomial);
        controller = new PredictiveController(w.context, method.errorOrder());
        initialStep = new InitialStep(w.context, w.scale, method.errorOrder());
        checksDefects = w.adaptive && !w.hasHigherIndex();
        landing = new KinkLanding(w.context, w.dynamics, w.kinks, w.matrix, w.scale);
        check = new DefectCheck(w.dynamics, w.scale, w.matrix, w.dimension, interpolationLimit);
    }

    @Override
    public void start(double t, double[] y) {
        Vectors.copy(y, w.y);
        if (accepted) {
            Vectors.copy(w.ydNew, w.yd);
        }
        w.dynamics.startDerivative(w.yd);
        w.t = t;
        w.jacobianIsCurrent = false;
        accepted = false;
        firstStep = true;
        landing.restart();
        advisedSize = 0;
        controller.reset();
        method.restart();
        check.restart();
        w.dynamics.value(t, w.y, w.yd, w.slope);
    }

    @Override
    public double stepSize() {
        if (advisedSize == 0) {
            advisedSize = w.dynamics.isPlain()
                    ? initialStep.estimate(w.t, w.y, w.slope, w.scratch, w.slopeNew)
                    : firstSizeFromDerivative();
        }
        return advisedSize;
    }

    /** Where y'' would take a solve: the time in which the state changes by a small share of itself. */
    private double firstSizeFromDerivative() {
        Vectors.copy(w.y, w.scratch);
        double change = Math.max(FIRST_CHANGE * w.scale.norm(w.scratch, w.y, w.y), LEAST_FIRST_CHANGE);
        Vectors.copy(w.yd, w.scratch);
        double size = change / w.scale.norm(w.scratch, w.y, w.y);
        double longest = Math.min(Math.abs(w.context.longestStep()), 1);
        return size > 0 ? Math.min(size, FIRST_CHANGE * longest) : FIRST_CHANGE * longest;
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
            advisedSize = method.preferredSize(Math.min(advisedSize, landing.accepted(size)));
        } else if (checksDefects && outcome != Outcome.NOT_FINITE) {
            accepted = passesKink();
        }
        return accepted ? Outcome.ACCEPTED : outcome;
    }

    /** Looks for a kink as the cause of a failed attempt, and returns whether the step has been taken after all. */
    private boolean passesKink() {
        boolean lands = landing.isDue(w.h, w.y, w.yd);
        if (w.kinks.discovers(w.t, w.y, w.yd, w.slope, w.h, w.lastChange) || lands) {
            w.jacobianIsCurrent = false;
            method.distrustJacobian();
        }
        if (!lands) {
            return false;
        }
        double distance = landing.attempt(w.t, w.y, w.yd, w.tEnd, w.yNew);
        polynomial.straighten();
        if (!(distance <= 1 && polynomial.evaluateEnd())) {
            return false;
        }
        error = distance;
        advisedSize = 2 * Math.abs(w.h);
        controller.reset();
        method.restart();
        return true;
    }

    private void advance() {
        for (int i = 0; i < w.dimension; i++) {
            w.lastChange[i] = w.yNew[i] - w.y[i];
            w.y[i] = w.yNew[i];
            // In this order, since yd is the slope where the problem is plain.
            w.yd[i] = w.ydNew[i];
            w.slope[i] = w.slopeNew[i];
        }
        lastInside = newInside;
        lastSize = Math.abs(w.h);
        w.t = w.tEnd;
        w.jacobianIsCurrent = false;
        accepted = false;
        firstStep = false;
    }

    /** An Euler step, cut to the size of the state since stiffness can make it absurdly long. */
    private void guessChange() {
        double largest = Math.abs(w.y[Vectors.indexOfLargest(w.y)]);
        for (int i = 0; i < w.dimension; i++) {
            w.lastChange[i] = Math.min(Math.abs(w.h * w.yd[i]), largest > 0 ? largest : 1);
        }
    }

    private Outcome judge() {
        if (!w.isFinite(w.yNew)) {
            return Outcome.NOT_FINITE;
        }
        polynomial.fit();
        if (!w.adaptive) {
            return polynomial.evaluateEnd() ? Outcome.ACCEPTED : Outcome.NOT_FINITE;
        }
        double estimate = estimateError();
        if (estimate == Double.POSITIVE_INFINITY) {
            method.distrustJacobian();
            return Outcome.NOT_CONVERGED;
        }
        if (estimate > 1) {
            error = estimate;
            return Outcome.ERROR_TOO_LARGE;
        }
        if (Double.isNaN(estimate) || !polynomial.evaluateEnd()) {
            return Outcome.NOT_FINITE;
        }
        if (checksDefects && !polynomial.dampingHolds(check)) {
            w.faulty = check.faultyComponent();
            method.distrustJacobian();
            return Outcome.NOT_CONVERGED;
        }
        double early = checksDefects && check.limitsInside() ? polynomial.errorNearStart(check) : 0;
        error = early > 1 ? early : estimate;
        return early > 1 ? Outcome.ERROR_TOO_LARGE : Outcome.ACCEPTED;
    }

    private double estimateError() {
        double atEnd = method.estimateError();
        if (!(atEnd <= 1) || !checksDefects) {
            return atEnd;
        }
        invariants.repair();
        check.begin(w.t, w.y, w.tEnd, w.yNew, method.gamma() * w.h);
        if (!check.limitsInside()) {
            return atEnd;
        }
        double inside = polynomial.refine(check);
        w.faulty = check.faultyComponent();
        return Math.max(atEnd, inside <= 1 ? doubtLuck(inside) : inside);
    }

    /** One sample of an error can fall near its zero. That must not let the next step leap over a whole swing. */
    private double doubtLuck(double inside) {
        double ratio = Math.abs(w.h) / lastSize;
        double expected = firstStep ? 0 : lastInside * (ratio * ratio) * (ratio * ratio);
        newInside = inside;
        return Math.max(inside, Math.min(LUCK * expected, LUCK));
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
