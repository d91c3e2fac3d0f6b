package org.zerocross.solvers.stiff.bdf;

import org.zerocross.solvers.stiff.defect.DefectCheck;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper.Outcome;

/**
 * Puts steps that relied on the Jacobian's damping to the {@link DefectCheck}. That takes three evaluations where the
 * step took one, so it can be confined to a sample of the steps until it first finds something.
 */
final class StepAudit {
    /** Of the step size since the last check. */
    private static final double LEAP = 4;

    private final StepContext context;
    private final DefectCheck check;
    private final double[] state;
    private final double[] slope;
    private final double[] residual;

    private int interval;
    private int unchecked;
    private double checkedSize;
    private double errorInside;
    private int faulty;

    StepAudit(StepContext context, DefectCheck check, int interval) {
        this.context = context;
        this.check = check;
        this.interval = interval;
        state = new double[context.dimension()];
        slope = new double[context.dimension()];
        residual = new double[context.dimension()];
    }

    void restart() {
        check.restart();
        unchecked = 0;
    }

    /**
     * Counts a step of this size that has passed its error test, and returns whether to check it. A missed kink freezes
     * the solution, so that a few growing steps can reach the end. Those are checked out of turn.
     */
    boolean isDue(boolean reliedOnDamping, double size) {
        errorInside = 0;
        unchecked += reliedOnDamping ? 1 : 0;
        boolean outOfTurn = size > LEAP * checkedSize || size >= Math.abs(context.longestStep());
        return unchecked >= interval || (reliedOnDamping && outOfTurn);
    }

    /** Checks the fitted step. If it is accepted, it may still have too large an {@link #errorInside}. */
    Outcome check(History history, double tEnd, Corrector corrector) {
        int skipped = unchecked - 1;
        unchecked = 0;
        checkedSize = Math.abs(tEnd - history.time());
        check.begin(history.time(), history.state(), tEnd, corrector.y, corrector.factorisedC());
        Outcome outcome = corrector.verify(tEnd, residual);
        if (outcome != Outcome.ACCEPTED) {
            faulty = corrector.faultyComponent();
            return outcome;
        }
        boolean holds = check.dampingHolds(tEnd, corrector.y, corrector.slope, residual);
        if (holds && check.limitsInside()) {
            double middle = 0.5 * (history.time() + tEnd);
            history.evaluateFitted(middle, state, slope);
            errorInside = check.inside(middle, state, slope);
        }
        faulty = check.faultyComponent();
        if (!holds || errorInside == Double.POSITIVE_INFINITY) {
            checkEveryStep(skipped);
            return Outcome.NOT_CONVERGED;
        }
        return Double.isNaN(errorInside) ? Outcome.NOT_FINITE : Outcome.ACCEPTED;
    }

    private void checkEveryStep(int skipped) {
        interval = 1;
        if (skipped > 0 && faulty >= 0) {
            context.warn(
                    "The equation of " + context.anyProblem().stateName(faulty) + " has lost its stiffness at once, as"
                            + " at a kink, and Bdf may have noticed that some steps late. Set check_interval to 1 to be sure.");
        }
    }

    double errorInside() {
        return errorInside;
    }

    int faultyComponent() {
        return faulty;
    }
}
