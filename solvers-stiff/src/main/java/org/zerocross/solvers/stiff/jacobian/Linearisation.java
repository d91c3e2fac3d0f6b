package org.zerocross.solvers.stiff.jacobian;

import org.zerocross.kernels.ErrorScale;
import org.zerocross.solvers.stiff.linear.BandIterationMatrix;
import org.zerocross.solvers.stiff.linear.BandShape;
import org.zerocross.solvers.stiff.linear.IterationMatrix;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;

/** Fills the iteration matrix from the problem's own Jacobian or, failing that, by differences. */
public final class Linearisation {
    /** The square root of the roundoff, which balances truncation against cancellation. */
    public static final double RELATIVE_INCREMENT = 0x1p-26;

    /** A wide increment is worth two more evaluations if it is this many times the narrow one. */
    private static final double WIDER = 0x1p16;

    private final IterationMatrix matrix;
    private final StepContext context;
    private final ErrorScale scale;
    private final boolean asksProblem;
    private final Differences differences;
    private final Differences.Function ofState = this::evaluateAtState;

    private double t;
    private double narrowing = 1;
    /** Those of the last update. */
    private int evaluations;

    /** Allocates the matrix that suits the problem; {@code withComplex} says whether it will have complex factors too. */
    public Linearisation(StepContext context, ErrorScale scale, boolean asksProblem, boolean withComplex) {
        this.context = context;
        this.scale = scale;
        this.asksProblem = asksProblem;
        matrix = BandIterationMatrix.allocate(BandShape.of(context), false, withComplex);
        differences = new Differences(context.dimension());
    }

    /** Returns the matrix that {@link #update} fills: always the same object. */
    public IterationMatrix matrix() {
        return matrix;
    }

    /** Has later differences take this share of their usual increments, for a state that lies close to a kink. */
    public void narrowDifferences(double share) {
        narrowing = share;
    }

    /** Returns about how many of Newton's iterations cost as much as a new Jacobian and its factors. */
    public double iterationsPerUpdate() {
        return evaluations + matrix.solvesPerFactorisation();
    }

    /**
     * Forms df/dy at (t, y), where f is {@code slope} and a step changes y by about {@code change}. Returns the first
     * row that is not finite, or -1.
     */
    public int update(double time, double[] y, double[] slope, double[] change) {
        t = time;
        evaluations = 0;
        context.count(Statistic.JACOBIANS, 1);
        if (asksProblem && takeFromProblem(y)) {
            return -1;
        }
        chooseIncrements(y, change);
        return differences.fill(matrix.jacobian(), 1, ofState, y, slope)
                ? -1
                : matrix.jacobian().firstRowNotFinite();
    }

    private boolean takeFromProblem(double[] y) {
        matrix.jacobian().clear();
        if (!context.problem().jacobian(t, y, context.switches(), matrix.jacobian())) {
            return false;
        }
        int faulty = matrix.jacobian().firstRowNotFinite();
        if (faulty >= 0) {
            context.warn("jacobian() is not finite in the row of "
                    + context.problem().stateName(faulty) + ". Finite differences are used where that happens.");
        }
        return faulty < 0;
    }

    /**
     * Cancellation spoils a column in inverse proportion to its increment, and the step multiplies the column by the
     * component's change. An increment in proportion to that change bounds the harm. Where the bound is above the
     * absolute tolerance, the column has a wide increment too.
     */
    private void chooseIncrements(double[] y, double[] change) {
        for (int j = 0; j < y.length; j++) {
            double atol = scale.allowed(j, 0);
            double magnitude = Math.max(Math.max(Math.abs(y[j]), Math.abs(change[j])), atol);
            double narrow = narrowing * RELATIVE_INCREMENT * magnitude;
            differences.narrow[j] = narrow;
            boolean harmful = RELATIVE_INCREMENT * change[j] * change[j] > atol * magnitude;
            differences.wide[j] = harmful && narrowing == 1 ? WIDER * narrow : 0;
        }
    }

    private void evaluateAtState(double[] y, double[] value) {
        evaluations++;
        context.count(Statistic.JACOBIAN_RHS_CALLS, 1);
        context.rhs(t, y, value);
    }
}
