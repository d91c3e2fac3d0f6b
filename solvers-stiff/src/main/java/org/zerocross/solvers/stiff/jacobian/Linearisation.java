package org.zerocross.solvers.stiff.jacobian;

import org.zerocross.ImplicitProblem;
import org.zerocross.Jacobian;
import org.zerocross.kernels.ErrorScale;
import org.zerocross.solvers.stiff.linear.IterationMatrix;
import org.zerocross.solvers.stiff.linear.SparseIterationMatrix;
import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;

/** Fills the iteration matrix from the problem's own Jacobian or, failing that, by differences. */
public final class Linearisation {
    /** The square root of the roundoff, which balances truncation against cancellation. */
    public static final double RELATIVE_INCREMENT = 0x1p-26;

    /** An increment that is out of proportion by less than this leaves a derivative three digits or more. */
    private static final double DISPROPORTION = 0x1p10;

    /** Of a component's size, or of 1. */
    private static final double WIDEST = 0x1p-7;

    /** Once a component has grown by this factor, what rounding did to its column has grown to a percent. */
    private static final double OUTGROWN = 0x1p20;

    private final IterationMatrix matrix;
    private final StepContext context;
    private final ErrorScale scale;
    private final boolean asksProblem;
    private final boolean hasMass;
    private final boolean implicit;
    private final Differences differences;
    private final Differences.Filler jacobianFiller;
    private final Differences.Filler massFiller;
    private final Differences.Function ofState = this::evaluateAtState;
    private final Differences.Function ofSlope = this::evaluateAtSlope;
    private final Jacobian negatedJacobian;
    /** Of each component, when the last differences were taken. */
    private final double[] magnitudes;

    private double t;
    private double[] y = {};
    private double[] yd = {};
    private double narrowing = 1;
    /** Those of the last update. */
    private int evaluations;

    /** Allocates the matrix that suits the problem; {@code withComplex} says whether it will have complex factors too. */
    public Linearisation(StepContext context, ErrorScale scale, boolean asksProblem, boolean withComplex) {
        this.context = context;
        this.scale = scale;
        this.asksProblem = asksProblem;
        DeclaredStructure structure = new DeclaredStructure(context);
        hasMass = structure.hasMass();
        implicit = context.anyProblem() instanceof ImplicitProblem;
        matrix = structure.allocate(withComplex);
        differences = new Differences(context.anyProblem(), context.dimension());
        magnitudes = new double[context.dimension()];
        negatedJacobian = (row, column, value) -> matrix.jacobian().set(row, column, -value);
        if (matrix instanceof SparseIterationMatrix sparse && sparse.isGrowing()) {
            jacobianFiller = new DetectedPattern(sparse, sparse.jacobian(), differences);
            massFiller = new DetectedPattern(sparse, sparse.mass(), differences);
        } else {
            jacobianFiller =
                    (factor, function, x, value) -> differences.fill(matrix.jacobian(), factor, function, x, value);
            massFiller = (factor, function, x, value) -> differences.fill(matrix.mass(), factor, function, x, value);
        }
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
     * Returns whether the last differences were too fine for this state. Newton's iteration may converge with them all
     * the same, but it no longer keeps the problem's linear invariants.
     */
    public boolean isOutgrownBy(double[] state) {
        for (int j = 0; j < state.length && evaluations > 0; j++) {
            if (Math.abs(state[j]) > OUTGROWN * magnitudes[j]) {
                return true;
            }
        }
        return false;
    }

    /** As the other {@code update}, for a problem that is not implicit. */
    public int update(double time, double[] state, double[] f, double[] change) {
        return update(time, state, f, f, 1, change);
    }

    /**
     * Linearises at a point where the problem's f, or F, is {@code value}, and where a step of size h changes the state
     * by about {@code change}. Returns the first row that is not finite, or -1.
     */
    public int update(double time, double[] state, double[] slope, double[] value, double h, double[] change) {
        t = time;
        y = state;
        yd = slope;
        evaluations = 0;
        context.count(Statistic.JACOBIANS, 1);
        if (asksProblem && takeFromProblem()) {
            return -1;
        }
        differences.begin();
        chooseIncrements(change);
        boolean finite = jacobianFiller.fill(implicit ? -1 : 1, ofState, y, value);
        if (finite && implicit) {
            chooseSlopeIncrements(Math.abs(h));
            finite = massFiller.fill(1, ofSlope, yd, value);
        }
        return finite ? -1 : firstRowNotFinite();
    }

    private int firstRowNotFinite() {
        int row = matrix.jacobian().firstRowNotFinite();
        return row < 0 && implicit ? matrix.mass().firstRowNotFinite() : row;
    }

    private boolean takeFromProblem() {
        do {
            if (!askProblem()) {
                return false;
            }
        } while (matrix.makeRoom());
        int faulty = firstRowNotFinite();
        if (faulty >= 0) {
            context.warn("jacobian() is not finite in the row of "
                    + context.anyProblem().stateName(faulty) + ". Finite differences are used where that happens.");
        }
        return faulty < 0;
    }

    private boolean askProblem() {
        matrix.jacobian().clear();
        if (context.anyProblem() instanceof ImplicitProblem problem) {
            matrix.mass().clear();
            return problem.jacobian(t, y, yd, context.switches(), negatedJacobian, matrix.mass());
        }
        return context.problem().jacobian(t, y, context.switches(), matrix.jacobian());
    }

    /**
     * Cancellation spoils a column in inverse proportion to its increment, and the step multiplies the column by the
     * component's change. An increment in proportion to that change bounds the harm. A small component of a DAE
     * has a wide increment too, since in an algebraic equation no identity stands in for a derivative that is lost.
     */
    private void chooseIncrements(double[] change) {
        double visible = hasMass ? RELATIVE_INCREMENT * Math.max(Math.abs(y[Vectors.indexOfLargest(y)]), 1) : 0;
        for (int j = 0; j < y.length; j++) {
            double atol = scale.allowed(j, 0);
            double magnitude = Math.max(Math.max(Math.abs(y[j]), Math.abs(change[j])), atol);
            magnitudes[j] = magnitude;
            double narrow = RELATIVE_INCREMENT * magnitude;
            differences.narrow[j] = narrowing * narrow;
            double wide = visible;
            if (hasMass && context.isAlgebraic(j)) {
                // A current through a milliohm has to show beside hundreds of volts.
                wide = Math.max(
                        wide, Math.min(RELATIVE_INCREMENT * differences.reach(j), WIDEST * Math.max(magnitude, 1)));
            }
            differences.wide[j] = narrowing == 1 && wide > DISPROPORTION * narrow ? wide : 0;
        }
    }

    /**
     * M is used beside h J, so it is as good with the state's increments over h. For a short step those are too wide
     * for a residual that is not linear in the slope, and a narrow increment joins them.
     */
    private void chooseSlopeIncrements(double size) {
        for (int j = 0; j < y.length; j++) {
            double matching = Math.max(differences.narrow[j] / narrowing, differences.wide[j]) / size;
            double magnitude = Math.max(Math.abs(yd[j]), 1);
            boolean tooWide = DISPROPORTION * matching > magnitude;
            differences.narrow[j] = Math.max(RELATIVE_INCREMENT * magnitude, tooWide ? 0 : matching);
            differences.wide[j] = tooWide ? matching : 0;
        }
    }

    private void evaluateAtState(double[] state, double[] value) {
        countEvaluation();
        if (implicit) {
            context.residual(t, state, yd, value);
        } else {
            context.rhs(t, state, value);
        }
    }

    private void evaluateAtSlope(double[] slope, double[] value) {
        countEvaluation();
        context.residual(t, y, slope, value);
    }

    private void countEvaluation() {
        evaluations++;
        context.count(Statistic.JACOBIAN_RHS_CALLS, 1);
    }
}
