package org.zerocross.solvers.stiff.defect;

import java.util.Arrays;
import org.zerocross.kernels.ErrorScale;
import org.zerocross.kernels.FiniteCheck;
import org.zerocross.solvers.stiff.linear.IterationMatrix;
import org.zerocross.solvers.stiff.linear.Vectors;

/**
 * Judges the polynomial p of a step by its defect, M p' - f(t, p). Times c, that is about the error if nothing is stiff.
 * In a stiff component it is the error times -c J. So solving with M - c J recovers the error of both. Where the
 * undamped defect is within the tolerance there is no more to ask; elsewhere the step rests on that damping.
 */
public final class DefectCheck {
    /** An undamped defect of less than this share of the tolerance would not hold back the next step. */
    private static final double NEGLIGIBLE = 1e-3;

    /** The least multiple of its correction by which a point is moved, so that a true response is beyond doubt. */
    private static final double LEAST_LEVER = 2;

    /** A defect that has grown by this factor was swamped by the response of others, and proves nothing. */
    private static final double DISTURBED = 1.5;

    /** Among many equations, one whose defect is mere rounding can miss a move by chance, but not this many. */
    private static final int ROUNDS = 3;

    /** In tolerances of undamped defect. */
    private static final double MUCH_DAMPING = 100;

    private final Dynamics dynamics;
    private final ErrorScale scale;
    private final IterationMatrix matrix;
    private final double limit;
    private final StepSpan step;
    private final SignalCheck signals;

    /** The tolerance of each component. */
    private final double[] tolerance;
    /** The same in the units of each equation: M times the tolerances. An algebraic equation has 0. */
    private final double[] rowTolerance;

    private final double[] undamped;
    private final double[] error;
    private final double[] direction;
    private final double[] movedState;
    private final double[] movedSlope;
    private final double[] movedDefect;
    private final double[] defect;
    private final boolean[] dampedAtStart;
    private final boolean[] dampedAtEnd;
    /** Whether a row of M has an entry off the diagonal. */
    private boolean coupled;

    private double errorNorm;
    private int faulty = -1;

    /** The error inside a step may be {@code limit} times the tolerance. */
    public DefectCheck(Dynamics dynamics, ErrorScale scale, IterationMatrix matrix, int dimension, double limit) {
        this.dynamics = dynamics;
        this.scale = scale;
        this.matrix = matrix;
        this.limit = limit;
        step = new StepSpan(dimension);
        signals = new SignalCheck(dynamics, scale, step, dimension);
        tolerance = new double[dimension];
        rowTolerance = new double[dimension];
        undamped = new double[dimension];
        error = new double[dimension];
        direction = new double[dimension];
        movedState = new double[dimension];
        movedSlope = new double[dimension];
        movedDefect = new double[dimension];
        defect = new double[dimension];
        dampedAtStart = new boolean[dimension];
        dampedAtEnd = new boolean[dimension];
    }

    /** Forgets earlier steps. Call it when the stepper starts. */
    public void restart() {
        signals.restart();
        Arrays.fill(dampedAtStart, false);
        Arrays.fill(dampedAtEnd, false);
    }

    /** Takes a step that has passed its error test, and whose real factors are those of M - c J. Keeps the arrays. */
    public void begin(double t0, double[] y0, double t1, double[] y1, double c) {
        signals.begin(t0);
        if (t0 != step.t0) {
            System.arraycopy(dampedAtEnd, 0, dampedAtStart, 0, dampedAtEnd.length);
        }
        step.t0 = t0;
        step.y0 = y0;
        step.t1 = t1;
        step.y1 = y1;
        step.c = c;
        for (int i = 0; i < tolerance.length; i++) {
            tolerance[i] = scale.allowed(i, Math.abs(y0[i]) > Math.abs(y1[i]) ? y0[i] : y1[i]);
        }
        matrix.multiplyMass(tolerance, rowTolerance);
        if (!dynamics.isPlain()) {
            findOwnRows();
        }
    }

    /** Only a row of M that has nothing but its diagonal follows when each tolerance is scaled by another factor. */
    private void findOwnRows() {
        for (int i = 0; i < tolerance.length; i++) {
            movedState[i] = (i + 1) * tolerance[i];
        }
        matrix.multiplyMass(movedState, movedSlope);
        for (int i = 0; i < tolerance.length; i++) {
            step.ownsRow[i] = Math.abs(movedSlope[i] - (i + 1) * rowTolerance[i]) < 1e-3 * Math.abs(rowTolerance[i]);
            coupled |= !step.ownsRow[i] && movedSlope[i] != 0 && rowTolerance[i] != 0;
        }
    }

    /** Returns whether the error inside a step has any limit. */
    public boolean limitsInside() {
        return limit < Double.POSITIVE_INFINITY;
    }

    /**
     * Takes p and p' at a time inside the step. Returns the error there as a share of what is allowed. That is NaN if f
     * is not finite, and infinite if the damping does not hold; see {@link #dampingHolds}.
     */
    public double inside(double t, double[] state, double[] slope) {
        dynamics.residual(t, state, slope, defect);
        faulty = FiniteCheck.firstNotFinite(defect);
        if (faulty >= 0) {
            return Double.NaN;
        }
        double largest = weigh(defect);
        double share = solveForError();
        if (largest > NEGLIGIBLE) {
            share = Math.max(share, signals.share(t, state, error, undamped, largest));
        }
        return share <= 1 && largest > 1 && !responds(t, state, slope, defect) ? Double.POSITIVE_INFINITY : share;
    }

    /** As {@link #inside}, but by the tolerance alone. It is infinite if f is not finite. */
    public double shareOfLimit(double t, double[] state, double[] slope) {
        dynamics.residual(t, state, slope, defect);
        weigh(defect);
        double share = solveForError();
        return Double.isNaN(share) ? Double.POSITIVE_INFINITY : share;
    }

    private double solveForError() {
        matrix.solve(error);
        Vectors.copy(error, movedState);
        dynamics.suppress(movedState);
        errorNorm = scale.norm(movedState, step.y0, step.y1);
        return errorNorm / limit;
    }

    /**
     * Takes the defect at the step's end. Returns whether an equation needs no damping there that needed much at the end
     * of the last step, which so may have stopped just past a kink.
     */
    public boolean hasLostDamping(double[] residual) {
        weigh(residual);
        boolean lost = false;
        for (int i = 0; i < undamped.length; i++) {
            lost |= dampedAtStart[i] && undamped[i] <= 1;
            dampedAtEnd[i] = undamped[i] > MUCH_DAMPING && undamped[i] < Double.POSITIVE_INFINITY;
        }
        return lost;
    }

    /** Returns the estimate of p - y at the last time inside. */
    public double[] error() {
        return error;
    }

    /** Returns its norm, in tolerances. */
    public double errorNorm() {
        return errorNorm;
    }

    /** Returns the component that made the last check fail by itself, or -1. */
    public int faultyComponent() {
        return faulty;
    }

    /** Fills {@link #undamped} in tolerances and returns its largest entry, which leaves the error still to solve for. */
    private double weigh(double[] residual) {
        double largest = 0;
        for (int i = 0; i < error.length; i++) {
            error[i] = step.c * residual[i];
            undamped[i] = error[i] == 0 ? 0 : Math.abs(error[i] / rowTolerance[i]);
            largest = undamped[i] > largest ? undamped[i] : largest;
        }
        return largest;
    }

    /** Returns whether a component that needs damping changes so much that it could pass a kink and come back. */
    public boolean swings() {
        return signals.swings();
    }

    /**
     * Takes p, p' and the defect at a time in the step, and returns whether the problem is as stiff there as the step
     * assumed. Past a kink it may not be, and then every correction and estimate was damped to nothing. The test moves
     * p by a tolerance in the direction of its correction: each defect that needs damping must then vanish or change sign.
     */
    public boolean dampingHolds(double t, double[] state, double[] slope, double[] residual) {
        faulty = -1;
        boolean needsDamping = weigh(residual) > 1;
        if (!needsDamping && !coupled) {
            return true;
        }
        matrix.solve(error);
        return (!needsDamping || responds(t, state, slope, residual)) && (!coupled || correctionTurns(t, state, slope));
    }

    /**
     * Where M couples equations, a sum of them may be algebraic, and no single defect shows that it is unsolved. So the
     * correction itself must change sign with the move, in the component where it is largest.
     */
    private boolean correctionTurns(double t, double[] state, double[] slope) {
        int worst = 0;
        for (int i = 1; i < error.length; i++) {
            worst = Math.abs(error[i]) * tolerance[worst] > Math.abs(error[worst]) * tolerance[i] ? i : worst;
        }
        Vectors.copy(error, direction);
        move(state, slope, 0);
        dynamics.residual(t, movedState, movedSlope, movedDefect);
        Vectors.combine(step.c, movedDefect, 0, movedDefect, movedDefect);
        matrix.solve(movedDefect);
        boolean turns = error[worst] == 0 || !(movedDefect[worst] / error[worst] > 0);
        faulty = turns ? -1 : worst;
        return turns;
    }

    private boolean responds(double t, double[] state, double[] slope, double[] residual) {
        Vectors.copy(error, direction);
        for (int round = 0; round < ROUNDS; round++) {
            if (round > 0) {
                isolateAlgebraicFaults(residual);
            }
            move(state, slope, round);
            dynamics.residual(t, movedState, movedSlope, movedDefect);
            faulty = -1;
            for (int i = 0; i < error.length; i++) {
                double left = movedDefect[i] / residual[i];
                if (undamped[i] > 1 && undamped[i] * left > 1 && left < DISTURBED) {
                    faulty = i;
                } else {
                    undamped[i] = Math.min(undamped[i], 1);
                }
            }
            if (faulty < 0) {
                return true;
            }
        }
        return false;
    }

    /**
     * The small defect of one algebraic equation is lost among the corrections of the others, by rounding or an old
     * Jacobian. So if only such equations have failed to respond, the next move is for them alone.
     */
    private void isolateAlgebraicFaults(double[] residual) {
        for (int i = 0; i < error.length; i++) {
            if (undamped[i] > 1 && rowTolerance[i] != 0) {
                return;
            }
        }
        for (int i = 0; i < error.length; i++) {
            direction[i] = undamped[i] > 1 ? step.c * residual[i] : 0;
        }
        matrix.solve(direction);
    }

    private void move(double[] state, double[] slope, int round) {
        double largest = Double.MIN_NORMAL;
        for (int i = 0; i < direction.length; i++) {
            largest = Math.max(largest, Math.abs(direction[i]) / tolerance[i]);
        }
        double lever = Math.max(1 / largest, LEAST_LEVER);
        for (int i = 0; i < direction.length; i++) {
            double move = lever * direction[i];
            // Unequal multiples of the rounding, so that it cannot swallow the move in a difference of components.
            int roundings = 8 + (((i + 1) * (i + round + 1) * 0x9E3779B9) >>> (26 - 2 * round));
            move += Math.copySign(roundings * Math.ulp(state[i]), move);
            movedState[i] = state[i] - move;
            movedSlope[i] = slope[i] - move / step.c;
        }
    }
}
