package org.zerocross.solvers.stiff.bdf;

import org.zerocross.solvers.stiff.linear.IterationMatrix;
import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;

/**
 * Solves with M - c J while c drifts, from the factors A of an earlier c0. With r = c / c0 it takes
 * A^-1 (b + (r - 1) M A^-1 b) / r, which is exact for the slowest and the stiffest components and off by at most
 * (r - 1)^2 / 4r between them. It factorises anew once the second solves have cost as much as that does.
 */
final class ReusedFactors {
    /** Leaves an error of an eighth. */
    private static final double WIDEST_RATIO = 2;

    /** Steps that are meant to be equal differ by the rounding of t. */
    private static final double SAME = 1e-9;

    private final StepContext context;
    private final IterationMatrix matrix;
    private final double[] first;
    private final double[] product;

    /** NaN if there are no factors. */
    private double factorised = Double.NaN;

    private double ratio;
    private int secondSolves;

    ReusedFactors(StepContext context, IterationMatrix matrix) {
        this.context = context;
        this.matrix = matrix;
        first = new double[context.dimension()];
        product = new double[context.dimension()];
    }

    /** Learns that the Jacobian has changed. */
    void discard() {
        factorised = Double.NaN;
    }

    /** Returns the c of the factors themselves. */
    double factorisedC() {
        return factorised;
    }

    /** Gets ready to solve for this c. Returns the component in which the matrix is singular, or -1. */
    int prepare(double c) {
        ratio = c / factorised;
        if (ratio <= WIDEST_RATIO && ratio >= 1 / WIDEST_RATIO && secondSolves < matrix.solvesPerFactorisation()) {
            return -1;
        }
        context.count(Statistic.FACTORISATIONS, 1);
        int singular = matrix.factorise(c);
        factorised = singular < 0 ? c : Double.NaN;
        ratio = 1;
        secondSolves = 0;
        return singular;
    }

    void solve(double[] b) {
        if (Math.abs(ratio - 1) > SAME) {
            secondSolves++;
            Vectors.copy(b, first);
            matrix.solve(first);
            matrix.multiplyMass(first, product);
            Vectors.combine(1 / ratio, b, 1 - 1 / ratio, product, b);
        }
        matrix.solve(b);
    }
}
