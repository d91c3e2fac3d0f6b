package org.zerocross.solvers.stiff.step;

import org.zerocross.spi.Statistic;
import org.zerocross.spi.Stepper.Outcome;

/**
 * Solves a step's implicit equations, keeping the Jacobian and the factors for as long as the iteration converges fast.
 * The stopping rule follows Hairer and Wanner, Solving Ordinary Differential Equations II, section IV.8.
 */
public final class NewtonIteration {
    /** The equations of one step. Their iterate's end state is always in the workspace. */
    public interface Equations {
        /** Factorises the iteration's matrices, and returns whether they are regular. */
        boolean factorise();

        /** Sets the first iterate: from the previous step if allowed and known, and else the step's start. */
        void guess(boolean extrapolate);

        /** Improves the iterate. Returns the norm of the correction, or NaN if the rhs is not finite. */
        double correct();
    }

    private static final int MOST_ITERATIONS = 7;
    /** A fixed step is worth more effort, since its size is the user's choice. */
    private static final int MOST_FIXED_ITERATIONS = 40;

    private static final double LOOSEST_GOAL = 0.03;
    /** A fixed step's own error can lie far below the tolerance, and the iteration's must not hide it. */
    private static final double FIXED_GOAL_SHARE = 1e-6;
    /** An iteration with a new Jacobian that stalls this far below its goal has met the noise of the rhs. */
    private static final double NOISE_SHARE = 1e-2;

    /** In tolerances. */
    private static final double ALGEBRAIC_NOISE = 0.1;

    private static final double MOST_REBOUND = 4;

    private static final double ROUNDOFF = 10 * Math.ulp(1.0);
    private static final double FAST_RATE = 1e-3;
    /** Growth below this is not worth new factors. */
    private static final double SMALLEST_GROWTH = 1.2;
    /** Nor is a cut that only restores the controller's safety margin. */
    private static final double SMALLEST_CUT = 0.91;
    /**
     * Each component is iterated to this share of its own size, however far below the tolerance that is. An error of
     * more than its size would make a concentration negative.
     */
    private static final double OWN_SHARE = 0.01;
    /** But no further than to this share of its tolerance. */
    private static final double FINEST_SHARE = 1e-6;
    /** Steps that are meant to be equal differ by the rounding of t. */
    private static final double SAME_SIZE = 1e-6;

    private final StepWorkspace w;
    private final Equations equations;

    private boolean needsJacobian = true;
    /** NaN if there are no valid factors. */
    private double factorisedStep = Double.NaN;

    private double goal;
    private double roundoff;
    private boolean slow;
    /**
     * A failure changes the kind of guess. That from the previous step can lie nearer a spurious root than the true one,
     * and the step's start can be left behind by a kink that moves.
     */
    private boolean extrapolates = true;

    public NewtonIteration(StepWorkspace workspace, Equations equations) {
        w = workspace;
        this.equations = equations;
    }

    public void restart() {
        extrapolates = true;
        needsJacobian = true;
    }

    public Outcome solve() {
        Outcome outcome = solveSimplified();
        if (outcome != Outcome.ACCEPTED && !w.jacobianIsCurrent && !needsJacobian) {
            needsJacobian = true;
            w.context.count(Statistic.CONVERGENCE_FAILURES, 1);
            outcome = solveSimplified();
        }
        extrapolates = outcome == Outcome.ACCEPTED || !extrapolates;
        return outcome == Outcome.ACCEPTED || w.adaptive ? outcome : solveRelinearising();
    }

    /** Has the next attempt form a new Jacobian, unless it has that of its start. */
    public void distrustJacobian() {
        needsJacobian |= !w.jacobianIsCurrent;
    }

    /** Learns that the step was accepted. */
    public void accepted() {
        needsJacobian |= slow;
    }

    /** Returns the present size if the factors can then serve again and little is lost. */
    public double preferredSize(double allowed) {
        double size = Math.abs(w.h);
        return !needsJacobian && allowed > SMALLEST_CUT * size && allowed < SMALLEST_GROWTH * size ? size : allowed;
    }

    private Outcome solveSimplified() {
        if (needsJacobian) {
            factorisedStep = Double.NaN;
            if (!w.lineariseAtStart()) {
                return Outcome.NOT_FINITE;
            }
            needsJacobian = false;
        }
        equations.guess(extrapolates);
        setGoal();
        if (!(Math.abs(w.h - factorisedStep) <= SAME_SIZE * Math.abs(w.h))) {
            factorisedStep = equations.factorise() ? w.h : Double.NaN;
        }
        return Double.isNaN(factorisedStep) ? Outcome.NOT_CONVERGED : iterate();
    }

    /** The tighter the tolerance, the further a step's true error lies below its estimate, and so must the goal. */
    private void setGoal() {
        double inverseTolerance = w.measure(w.yNew);
        roundoff = ROUNDOFF * inverseTolerance;
        goal = Math.max(roundoff, Math.min(LOOSEST_GOAL, 1 / Math.sqrt(inverseTolerance)));
    }

    /**
     * One small correction proves nothing, since a Jacobian from a stiffer past makes every correction small. So the
     * rate is measured in each step.
     */
    private Outcome iterate() {
        int most = w.adaptive ? MOST_ITERATIONS : MOST_FIXED_ITERATIONS;
        double target = w.adaptive ? goal : fixedGoal();
        double previous = correct();
        slow = false;
        for (int done = 2; done <= most && previous > 0; done++) {
            double norm = correct();
            if (Double.isNaN(norm)) {
                return Outcome.NOT_FINITE;
            }
            double rate = norm / previous;
            double remaining = rate < 1 ? norm * rate / (1 - rate) : Double.POSITIVE_INFINITY;
            slow = done > 2 && rate > FAST_RATE;
            boolean converged = remaining <= target || norm <= roundoff;
            if (converged && isSettled()) {
                return Outcome.ACCEPTED;
            }
            boolean hopeless = rate >= 1 || (!converged && remaining * Math.pow(rate, most - done) > target);
            // Through a high gain, the second correction of a DAE may just undo the first.
            boolean tooEarly = done == 2 && !w.dynamics.isPlain() && w.jacobianIsCurrent && rate < MOST_REBOUND;
            if (done == most || (hopeless && !tooEarly)) {
                boolean noise = norm <= NOISE_SHARE * goal || (w.adaptive && norm <= mostNoise() && isSettled());
                return w.jacobianIsCurrent && noise ? Outcome.ACCEPTED : Outcome.NOT_CONVERGED;
            }
            previous = norm;
        }
        if (Double.isNaN(previous)) {
            return Outcome.NOT_FINITE;
        }
        return previous == 0 ? Outcome.ACCEPTED : Outcome.NOT_CONVERGED;
    }

    /** An algebraic equation can magnify the rounding of its terms far beyond the goal, and no shorter step lessens that. */
    private double mostNoise() {
        return w.dynamics.isPlain() ? goal : Math.max(goal, ALGEBRAIC_NOISE);
    }

    /** The last resort of a fixed step: a new Jacobian for every iterate. */
    private Outcome solveRelinearising() {
        w.context.count(Statistic.CONVERGENCE_FAILURES, 1);
        needsJacobian = true;
        equations.guess(false);
        double previous = Double.POSITIVE_INFINITY;
        for (int done = 0; done < MOST_FIXED_ITERATIONS; done++) {
            if (!w.lineariseAtEnd()) {
                return done == 0 ? Outcome.NOT_FINITE : Outcome.NOT_CONVERGED;
            }
            if (!equations.factorise()) {
                return Outcome.NOT_CONVERGED;
            }
            setGoal();
            double norm = correct();
            if (norm <= fixedGoal() || (norm <= goal && norm >= previous)) {
                return Outcome.ACCEPTED;
            }
            previous = norm;
        }
        return previous <= goal ? Outcome.ACCEPTED : Outcome.NOT_CONVERGED;
    }

    private double fixedGoal() {
        return Math.max(roundoff, FIXED_GOAL_SHARE * goal);
    }

    private double correct() {
        w.context.count(Statistic.ITERATIONS, 1);
        return equations.correct();
    }

    /** Returns whether the last correction was small beside each component's own size. */
    private boolean isSettled() {
        double finest = Math.max(FINEST_SHARE, roundoff);
        for (int i = 0; i < w.dimension && w.adaptive; i++) {
            double share = Math.abs(w.error[i]) - finest;
            double size = Math.abs(w.yNew[i]);
            if (share > 0 && share * w.scale.allowed(i, size) > OWN_SHARE * size) {
                return false;
            }
        }
        return true;
    }
}
