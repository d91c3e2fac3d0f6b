package org.zerocross.solvers.stiff.bdf;

import java.util.Arrays;
import org.zerocross.kernels.FiniteCheck;
import org.zerocross.solvers.stiff.defect.Dynamics;
import org.zerocross.solvers.stiff.defect.KinkGuard;
import org.zerocross.solvers.stiff.jacobian.Linearisation;
import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper.Outcome;

/**
 * Moves a predicted state and slope together until they satisfy the problem, by Newton's iteration with an old Jacobian.
 * Its rate of convergence is remembered from step to step, so that most steps need one evaluation.
 */
final class Corrector {
    private static final int MOST_ITERATIONS = 4;
    private static final int MOST_PATIENT_ITERATIONS = 50;

    /** The iteration's error, in tolerances. The error test sees a sixth of it at the highest order. */
    private static final double GOAL = 0.4;

    /** The next prediction magnifies what is left in a stiff component up to 63 times, and the step brings it all back. */
    private static final double DAMPED_GOAL = 0.04;

    private static final double STALLED = 0.9;

    /** What is assumed of a Jacobian whose rate has not been measured. */
    private static final double UNKNOWN_RATE = 0.5;

    /** An old Jacobian is a little worse at each step. */
    private static final double AGEING = 1.15;

    /** A rate measured as nil would never be measured again. */
    private static final double LEAST_RATE = 0.005;

    /** At a higher rate, a new Jacobian would spare iterations. */
    private static final double SLOW = 0.05;

    /** An iteration that stalls this far below its goal has met the noise of the rhs. */
    private static final double NOISE = 1e-2 * DAMPED_GOAL;

    /** An error of this many tolerances left in a stiff component would fail the next step at any size. */
    private static final double MOST_LEFT = 0.5;

    /** A first residual of more tolerances than this is made small by the Jacobian alone. */
    private static final double UNDAMPED = 10;

    /** So is a smaller one that shrinks by this factor. Short steps past a kink each leave little, but it adds up. */
    private static final double ALL_BUT_GONE = 100;

    /** In tolerances. Such residuals call for a check each time that their sum reaches this. */
    private static final double MOST_UNCHECKED = 2 * UNDAMPED;

    /** The end of the step, and the slope there. */
    final double[] y;

    final double[] slope;
    /** The distance from the prediction. */
    final double[] correction;

    private final StepContext context;
    private final Dynamics dynamics;
    private final Linearisation linearisation;
    private final KinkGuard kinks;
    private final ReusedFactors factors;
    private final Weights weights;
    private final double[] value;
    private final double[] update;

    private boolean needsJacobian = true;
    private boolean jacobianIsCurrent;
    private boolean suspectsKink;
    private int mostIterations;
    private double rate;
    private double lastUpdate;
    private double c;
    /** The iterations since the last Jacobian that a new one might have spared. */
    private int extraIterations;

    private boolean damped;
    /** The small residuals that the Jacobian alone has taken away in successive steps, since their sum last counted. */
    private double dampedInARow;

    private int faulty;

    Corrector(StepContext context, Dynamics dynamics, Linearisation linearisation, KinkGuard kinks, Weights weights) {
        this.context = context;
        this.dynamics = dynamics;
        this.linearisation = linearisation;
        this.kinks = kinks;
        this.weights = weights;
        factors = new ReusedFactors(context, linearisation.matrix());
        y = new double[context.dimension()];
        slope = new double[y.length];
        correction = new double[y.length];
        value = new double[y.length];
        update = new double[y.length];
    }

    /** Has the next solve form a new Jacobian. */
    void distrustJacobian() {
        needsJacobian = true;
    }

    /** The same after a new Jacobian has failed, which it does if its differences reached across a kink. */
    void suspectKink() {
        needsJacobian = true;
        suspectsKink = true;
    }

    /** An attempt that is {@code patient} iterates for as long as it makes progress. */
    void beginAttempt(boolean patient) {
        mostIterations = patient ? MOST_PATIENT_ITERATIONS : MOST_ITERATIONS;
        jacobianIsCurrent = false;
    }

    /** Returns whether this attempt has formed a Jacobian. */
    boolean jacobianIsCurrent() {
        return jacobianIsCurrent;
    }

    /** Returns whether the last solve would be far off if the problem were less stiff than its Jacobian. */
    boolean reliedOnDamping() {
        return damped || dampedInARow >= MOST_UNCHECKED;
    }

    double factorisedC() {
        return factors.factorisedC();
    }

    /** Returns the component that made the last solve singular or not finite, or -1. */
    int faultyComponent() {
        return faulty;
    }

    /** Corrects the prediction in {@link #y} and {@link #slope}, for a step from {@code from} to time t. */
    Outcome solve(double[] from, double t, double stepC) {
        needsJacobian = needsJacobian || (Math.abs(stepC) > 1.5 * Math.abs(c) && linearisation.isOutgrownBy(from));
        c = stepC;
        Arrays.fill(correction, 0);
        if (!evaluate(t) || (needsJacobian && !linearise(from, t))) {
            return Outcome.NOT_FINITE;
        }
        faulty = factors.prepare(c);
        if (faulty >= 0) {
            return Outcome.NOT_CONVERGED;
        }
        rate = Math.min(AGEING * rate, UNKNOWN_RATE);
        double previous = correct(true);
        // One iteration with a Jacobian that no longer fits is an explicit method, and stays at its limit of stability.
        boolean mustMeasure = rate == UNKNOWN_RATE && !jacobianIsCurrent && previous > NOISE;
        for (int done = 1; (mustMeasure && done == 1) || !isSolved(previous); done++) {
            if (done == mostIterations) {
                return Outcome.NOT_CONVERGED;
            }
            if (!evaluate(t)) {
                return Outcome.NOT_FINITE;
            }
            double norm = correct(false);
            if (!(norm < STALLED * previous)) {
                return norm <= NOISE ? Outcome.ACCEPTED : Outcome.NOT_CONVERGED;
            }
            rate = Math.max(norm / previous, LEAST_RATE);
            previous = norm;
            needsJacobian |= rate > SLOW && ++extraIterations > linearisation.iterationsPerUpdate();
        }
        return Outcome.ACCEPTED;
    }

    private boolean isSolved(double lastNorm) {
        double left = rate / (1 - rate);
        return lastNorm * left <= (damped ? DAMPED_GOAL : GOAL) && weights.keepsSigns(update, left, y);
    }

    /** Evaluates the model at the iterate, and returns whether it is finite. */
    boolean evaluate(double t) {
        dynamics.value(t, y, slope, value);
        faulty = FiniteCheck.firstNotFinite(value);
        return faulty < 0;
    }

    private boolean linearise(double[] from, double t) {
        factors.discard();
        Vectors.combine(1, y, -1, from, update);
        if (suspectsKink) {
            kinks.discovers(t, y, slope, value, c, update);
            suspectsKink = false;
        }
        faulty = kinks.linearise(t, y, slope, value, c, update);
        jacobianIsCurrent = true;
        needsJacobian = faulty >= 0;
        rate = UNKNOWN_RATE;
        extraIterations = 0;
        return faulty < 0;
    }

    /**
     * Evaluates the solution itself, and writes its residual. That shows whether the remembered rate was true, and
     * renews it.
     */
    Outcome verify(double t, double[] residual) {
        if (!evaluate(t)) {
            return Outcome.NOT_FINITE;
        }
        dynamics.residualFromValue(slope, value, residual);
        Vectors.combine(-c, residual, 0, residual, update);
        factors.solve(update);
        double left = weights.norm(update);
        rate = left <= NOISE ? LEAST_RATE : Math.max(Math.min(left / lastUpdate, UNKNOWN_RATE), LEAST_RATE);
        return left <= MOST_LEFT ? Outcome.ACCEPTED : Outcome.NOT_CONVERGED;
    }

    /** Returns the correction without its algebraic and very stiff parts. It is valid until the next call. */
    double[] slowCorrection() {
        linearisation.matrix().multiplyMass(correction, update);
        factors.solve(update);
        return update;
    }

    private double correct(boolean first) {
        context.count(Statistic.ITERATIONS, 1);
        dynamics.residualFromValue(slope, value, update);
        Vectors.combine(-c, update, 0, update, update);
        if (first) {
            damped = !dynamics.isPlain() || weights.exceeds(update, UNDAMPED);
        }
        double undamped = first && !damped && weights.exceeds(update, 1) ? weights.norm(update) : 0;
        factors.solve(update);
        double gain = 1 / c;
        for (int i = 0; i < y.length; i++) {
            y[i] += update[i];
            correction[i] += update[i];
            slope[i] += gain * update[i];
        }
        lastUpdate = weights.norm(update);
        if (first) {
            dampedInARow = undamped > ALL_BUT_GONE * lastUpdate ? dampedInARow % MOST_UNCHECKED + undamped : 0;
        }
        return lastUpdate;
    }
}
