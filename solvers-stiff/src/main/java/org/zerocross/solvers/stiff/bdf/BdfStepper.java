package org.zerocross.solvers.stiff.bdf;

import org.zerocross.kernels.ErrorScale;
import org.zerocross.kernels.FiniteCheck;
import org.zerocross.kernels.InitialStep;
import org.zerocross.solvers.stiff.defect.DefectCheck;
import org.zerocross.solvers.stiff.defect.Dynamics;
import org.zerocross.solvers.stiff.defect.KinkGuard;
import org.zerocross.solvers.stiff.defect.KinkLanding;
import org.zerocross.solvers.stiff.jacobian.Linearisation;
import org.zerocross.solvers.stiff.linear.StructuredMatrix;
import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.solvers.stiff.step.ImplicitStepper;
import org.zerocross.solvers.stiff.step.StiffStepper;
import org.zerocross.solvers.stiff.step.SubSteps;
import org.zerocross.spi.Interpolant;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** Takes steps by the backward differentiation formulas: it predicts, corrects, and judges by the difference. */
public final class BdfStepper implements Stepper {
    /** Order 6 is stable for few stiff problems, and no higher one for any. */
    public static final int HIGHEST_ORDER = History.HIGHEST_ORDER;

    /** A first step that is too short costs two steps for each decade, and one that is too long a Jacobian. */
    private static final double CAUTION = 0.1;

    /** For a start at rest, from which no time scale can be read. */
    private static final double FIRST_SHARE_OF_SPAN = 1e-4;

    private static final double LAST_GUESS = 1e-6;

    /** In tolerances. The error test itself bounds the polynomial's error, unless a kink lies within the step. */
    private static final double LIMIT_INSIDE = 10;

    /** With this share, the first step of a linear problem misses its prediction by just its own error. */
    private static final double PROBE_SHARE = 1.0 / 3;

    private final StepContext context;
    private final Dynamics dynamics;
    private final History history;
    private final Weights weights;
    private final Corrector corrector;
    private final OrderControl control;
    private final StepAudit audit;
    private final KinkLanding landing;
    private final StructuredMatrix jacobian;
    private final DomainWatch domain;
    private final InitialStep initialStep;
    private final double[] startSlope;

    private double error = Double.NaN;
    private double errorInside;
    /** Zero until it has been estimated. */
    private double advisedSize;

    private int faulty;

    private BdfStepper(StepContext context, BdfSettings settings) {
        this.context = context;
        ErrorScale scale = new ErrorScale(context);
        Linearisation linearisation = new Linearisation(context, scale, settings.asksProblemForJacobian(), false);
        dynamics = new Dynamics(context, linearisation.matrix(), settings.suppressesAlgebraic());
        KinkGuard kinks = new KinkGuard(dynamics, linearisation, scale, context.dimension());
        jacobian = linearisation.matrix().jacobian();
        domain = new DomainWatch(dynamics);
        history = new History(context.dimension());
        weights = new Weights(context, dynamics, scale);
        corrector = new Corrector(context, dynamics, linearisation, kinks, weights);
        landing = new KinkLanding(context, dynamics, kinks, linearisation.matrix(), scale);
        control = new OrderControl(history, weights, settings.highestOrder());
        DefectCheck check = new DefectCheck(dynamics, scale, linearisation.matrix(), context.dimension(), LIMIT_INSIDE);
        audit = new StepAudit(context, check, settings.checkInterval());
        initialStep = new InitialStep(context, scale, 3);
        startSlope = new double[context.dimension()];
    }

    /** Allocates a stepper and its matrices. */
    public static StiffStepper create(StepContext context, BdfSettings settings) {
        BdfStepper stepper = new BdfStepper(context, settings);
        return new StiffStepper(new SubSteps(stepper, stepper.history, stepper.dynamics, context), stepper.jacobian);
    }

    @Override
    public void start(double t, double[] y) {
        if (dynamics.isPlain()) {
            dynamics.value(t, y, startSlope, startSlope);
        } else {
            dynamics.startDerivative(startSlope);
        }
        history.start(t, y, startSlope);
        corrector.distrustJacobian();
        control.restart();
        audit.restart();
        domain.start(t, y);
        landing.restart();
        advisedSize = 0;
    }

    @Override
    public double stepSize() {
        if (advisedSize == 0) {
            advisedSize = dynamics.isPlain()
                    ? initialStep.estimate(history.time(), state(), startSlope, corrector.y, corrector.slope)
                    : firstSizeFromSlope();
        }
        return advisedSize;
    }

    /** A DAE gives no second slope for nothing, so y'' is taken to be y'^2 / y. */
    private double firstSizeFromSlope() {
        weights.set(state(), state());
        double change = Math.max(CAUTION * Math.sqrt(weights.norm(state())), ImplicitStepper.LEAST_FIRST_CHANGE);
        double size = change / weights.norm(startSlope);
        size = Math.min(size, FIRST_SHARE_OF_SPAN * Math.abs(context.longestStep()));
        return size > 0 && Double.isFinite(size) ? size : LAST_GUESS;
    }

    @Override
    public Outcome attempt(double tEnd) {
        double size = Math.abs(tEnd - history.time());
        corrector.beginAttempt(repairsConstraint());
        Outcome outcome = solve(tEnd);
        if (outcome == Outcome.NOT_FINITE) {
            domain.sawEdge();
        }
        if (outcome != Outcome.ACCEPTED && !corrector.jacobianIsCurrent()) {
            context.count(Statistic.CONVERGENCE_FAILURES, 1);
            corrector.distrustJacobian();
            outcome = solve(tEnd);
        }
        if (outcome == Outcome.ACCEPTED && error() <= 1) {
            if (repairsConstraint()) {
                // The jump back onto the constraint says nothing of what comes.
                Vectors.copy(startSlope, corrector.slope);
                history.fitLine(tEnd, corrector.y, startSlope);
            }
            double ratio = control.afterSuccess(error, errorInside);
            advisedSize = Math.min(size * ratio, landing.accepted(size));
            return accept();
        }
        if (outcome == Outcome.ACCEPTED) {
            outcome = Outcome.ERROR_TOO_LARGE;
            advisedSize = size * control.afterError(error, errorInside);
        } else {
            context.count(Statistic.CONVERGENCE_FAILURES, outcome == Outcome.NOT_CONVERGED ? 1 : 0);
            corrector.suspectKink();
            error = Double.NaN;
            advisedSize = size * control.afterFailure(outcome == Outcome.NOT_FINITE);
        }
        return outcome != Outcome.NOT_FINITE && landsOnKink(tEnd) ? accept() : outcome;
    }

    /** What the last step left of a constraint's residual is in every correction, however short the step. */
    private boolean repairsConstraint() {
        return control.isStuck() && !dynamics.isPlain();
    }

    private Outcome accept() {
        history.accept();
        domain.accepted();
        Vectors.copy(corrector.slope, startSlope);
        return Outcome.ACCEPTED;
    }

    /** Returns whether the failures come from a kink, and a straight step onto it has been fitted in their place. */
    private boolean landsOnKink(double tEnd) {
        double h = tEnd - history.time();
        if (!landing.isDue(h, state(), startSlope)) {
            return false;
        }
        corrector.suspectKink();
        double distance = landing.attempt(history.time(), state(), startSlope, tEnd, corrector.y);
        if (!(distance <= 1)) {
            return false;
        }
        Vectors.combine(1 / h, corrector.y, -1 / h, state(), corrector.slope);
        history.fitLine(tEnd, corrector.y, corrector.slope);
        control.restart();
        error = distance;
        errorInside = 0;
        advisedSize = 2 * Math.abs(h);
        return true;
    }

    /** Computes the step and its error. {@link Outcome#ACCEPTED} means no more than that there is one. */
    private Outcome solve(double tEnd) {
        errorInside = 0;
        Outcome outcome = history.isAtStart() && control.order() > 1 ? measureCurvature(tEnd) : Outcome.ACCEPTED;
        if (outcome == Outcome.ACCEPTED) {
            outcome = correct(tEnd, control.order());
        }
        if (outcome != Outcome.ACCEPTED) {
            return outcome;
        }
        history.fit(corrector.y, corrector.correction);
        error = history.errorFactor()
                * weights.errorNorm(repairsConstraint() ? corrector.slowCorrection() : corrector.correction);
        faulty = FiniteCheck.firstNotFinite(corrector.y);
        if (faulty >= 0 || Double.isNaN(error)) {
            return Outcome.NOT_FINITE;
        }
        if (error > 1 || repairsConstraint()) {
            return Outcome.ACCEPTED;
        }
        boolean mayBeOutside = domain.suspects(tEnd, corrector.y);
        if (!audit.isDue(corrector.reliedOnDamping(), Math.abs(tEnd - history.time()))) {
            outcome = mayBeOutside && !corrector.evaluate(tEnd) ? Outcome.NOT_FINITE : Outcome.ACCEPTED;
            faulty = corrector.faultyComponent();
            return outcome;
        }
        outcome = audit.check(history, tEnd, corrector);
        faulty = audit.faultyComponent();
        errorInside = audit.errorInside();
        return outcome;
    }

    /**
     * Lets the first step be of order 2, by a backward Euler step over a part of it. At order 1, a ball that bounces
     * less high than the tolerance would never leave the floor.
     */
    private Outcome measureCurvature(double tEnd) {
        double probe = history.time() + PROBE_SHARE * (tEnd - history.time());
        probe = probe == history.time() ? tEnd : probe;
        Outcome outcome = correct(probe, 1);
        if (outcome == Outcome.ACCEPTED) {
            history.addCurvature(probe - history.time(), corrector.slope);
        }
        return outcome;
    }

    private Outcome correct(double end, int order) {
        double c = history.predict(end, order, corrector.y, corrector.slope);
        weights.set(state(), corrector.y);
        Outcome outcome = corrector.solve(state(), end, c);
        faulty = corrector.faultyComponent();
        return outcome;
    }

    @Override
    public double[] state() {
        return history.state();
    }

    @Override
    public Interpolant interpolant() {
        return history;
    }

    @Override
    public double error() {
        return Math.max(error, errorInside);
    }

    @Override
    public int faultyComponent() {
        return faulty >= 0 ? faulty : weights.worstComponent();
    }

    @Override
    public boolean acceptsOnlyFiniteStates() {
        return true;
    }
}
