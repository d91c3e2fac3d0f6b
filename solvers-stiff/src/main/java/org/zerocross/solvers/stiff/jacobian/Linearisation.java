package org.zerocross.solvers.stiff.jacobian;

import org.zerocross.kernels.ErrorScale;
import org.zerocross.solvers.stiff.linear.BandIterationMatrix;
import org.zerocross.solvers.stiff.linear.BandShape;
import org.zerocross.solvers.stiff.linear.IterationMatrix;
import org.zerocross.solvers.stiff.linear.StructuredMatrix;
import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;

/** Fills the Jacobian from the problem or, failing that, by one-sided differences of whole groups of columns. */
public final class Linearisation {
    /** The square root of the roundoff, which balances truncation against cancellation. */
    public static final double RELATIVE_INCREMENT = 0x1p-26;

    private final IterationMatrix iterationMatrix;
    private final StructuredMatrix matrix;
    private final StepContext context;
    private final ErrorScale scale;
    private final boolean asksProblem;
    private final double[] shifted;
    private final double[] shiftedSlope;

    /** That of the differences: 1 is away from zero, so that a concentration stays positive. */
    private int direction = 1;

    /** Allocates the matrix that suits the problem; {@code withComplex} says whether it will have complex factors too. */
    public Linearisation(StepContext context, ErrorScale scale, boolean asksProblem, boolean withComplex) {
        this.context = context;
        this.scale = scale;
        iterationMatrix = BandIterationMatrix.allocate(BandShape.of(context), withComplex);
        matrix = iterationMatrix.jacobian();
        this.asksProblem = asksProblem;
        shifted = new double[context.dimension()];
        shiftedSlope = new double[context.dimension()];
    }

    /** Returns the matrix that {@link #update} fills: always the same object. */
    public IterationMatrix matrix() {
        return iterationMatrix;
    }

    /** Has later differences go the other way, for a state that may lie within an increment of a kink. */
    public void reverseDifferences() {
        direction = -direction;
    }

    /**
     * Forms df/dy at (t, y), where f is {@code slope} and a step changes y by about {@code change}. Returns the first
     * row that is not finite, or -1.
     */
    public int update(double t, double[] y, double[] slope, double[] change) {
        context.count(Statistic.JACOBIANS, 1);
        if (asksProblem) {
            matrix.clear();
            if (context.problem().jacobian(t, y, context.switches(), matrix)) {
                int faulty = matrix.firstRowNotFinite();
                if (faulty < 0) {
                    return -1;
                }
                context.warn("jacobian() is not finite in the row of "
                        + context.problem().stateName(faulty) + ". Finite differences are used where that happens.");
            }
        }
        Vectors.copy(y, shifted);
        for (int[] group : matrix.columnGroups()) {
            // The other direction serves a state on the edge of the model's domain.
            if (!difference(group, direction, t, y, slope, change)
                    && !difference(group, -direction, t, y, slope, change)) {
                return matrix.firstRowNotFinite();
            }
        }
        return -1;
    }

    /** Returns whether all was finite. */
    private boolean difference(int[] group, int sign, double t, double[] y, double[] slope, double[] change) {
        for (int j : group) {
            // Cancellation spoils a column in inverse proportion to its increment, and the step multiplies the column
            // by the component's change. An increment in proportion to that change bounds the harm.
            double magnitude = Math.max(Math.max(Math.abs(y[j]), Math.abs(change[j])), scale.allowed(j, 0));
            shifted[j] = y[j] + (y[j] < 0 ? -sign : sign) * RELATIVE_INCREMENT * magnitude;
        }
        context.count(Statistic.JACOBIAN_RHS_CALLS, 1);
        context.rhs(t, shifted, shiftedSlope);
        boolean finite = true;
        for (int j : group) {
            finite &= matrix.setDifference(j, shiftedSlope, slope, 1 / (shifted[j] - y[j]));
            shifted[j] = y[j];
        }
        return finite;
    }
}
