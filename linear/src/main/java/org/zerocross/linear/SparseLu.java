package org.zerocross.linear;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves with one sparse matrix after another, all of the same pattern.
 *
 * <p>It keeps one choice of pivots, at first the diagonal, for as long as the factors solve a trial system to rounding
 * error. That is many times faster than searching for pivots: see the benchmark suite {@code lu}. If the trial fails it
 * chooses anew from the present values, and if that fails too, EJML's LU takes over for this matrix.
 */
public final class SparseLu {
    /** The residual allowed in a row of the trial, as a share of its terms: six digits may be lost to small pivots. */
    private static final double LARGEST_RESIDUAL = 1e-10;

    private final SparsePattern pattern;
    private final double[] trial;
    private final double[] right;
    private final double[] solved;
    private final double[] product;
    private final double[] terms;

    private @Nullable Arrangement arrangement;
    private @Nullable FrontalLu frontal;
    private @Nullable PivotingLu pivoting;
    private boolean pivoted;

    /** Prepares for matrices of this pattern. Their diagonal may hold zeros, or be missing. */
    public SparseLu(SparsePattern pattern) {
        this.pattern = pattern;
        int size = pattern.size();
        trial = new SplittableRandom(0).doubles(size, 1, 2).toArray();
        right = new double[size];
        solved = new double[size];
        product = new double[size];
        terms = new double[size];
    }

    /**
     * Factorises the matrix with these values, one for each entry of the pattern. Returns -1, or the index of a row or
     * column in which it proved singular or not finite.
     *
     * @throws IllegalArgumentException if the factors do not fit in the heap
     */
    public int factorise(double[] values) {
        for (int entry = 0; entry < values.length; entry++) {
            if (!Double.isFinite(values[entry])) {
                return pattern.row(entry);
            }
        }
        if (frontal == null && hasFullDiagonal(values)) {
            arrange(IntStream.range(0, pattern.size()).toArray());
        }
        pivoted = false;
        return frontal != null && factoriseFrontally(values) < 0 ? -1 : factoriseWithNewPivots(values);
    }

    private boolean hasFullDiagonal(double[] values) {
        return IntStream.range(0, pattern.size())
                .map(i -> pattern.indexOf(i, i))
                .allMatch(entry -> entry >= 0 && values[entry] != 0);
    }

    private void arrange(int[] pivotColumns) {
        frontal = null;
        pivoting = null;
        arrangement = new Arrangement(pattern, pivotColumns);
        frontal = new FrontalLu(arrangement);
    }

    private int factoriseWithNewPivots(double[] values) {
        RowMatching matching = new RowMatching(pattern, values);
        int unmatched = matching.match();
        if (unmatched >= 0) {
            return unmatched;
        }
        if (arrangement == null || !Arrays.equals(matching.columns(), arrangement.pivotColumns)) {
            arrange(matching.columns());
            factoriseFrontally(values);
        }
        int faulty = failedRowOfTrial(values);
        if (faulty < 0) {
            return -1;
        }
        if (pivoting == null) {
            pivoting = new PivotingLu(Objects.requireNonNull(arrangement));
        }
        pivoted = true;
        return pivoting.factorise(values) ? -1 : faulty;
    }

    private int factoriseFrontally(double[] values) {
        Objects.requireNonNull(frontal).factorise(values);
        return failedRowOfTrial(values);
    }

    private int failedRowOfTrial(double[] values) {
        pattern.multiply(values, trial, right);
        System.arraycopy(right, 0, solved, 0, right.length);
        solve(solved);
        pattern.multiply(values, solved, product);
        Arrays.fill(terms, 0);
        for (int entry = 0; entry < values.length; entry++) {
            terms[pattern.row(entry)] += Math.abs(values[entry]);
        }
        for (int row = 0; row < terms.length; row++) {
            if (!(Math.abs(product[row] - right[row]) <= LARGEST_RESIDUAL * terms[row])) {
                return row;
            }
        }
        return -1;
    }

    /** Returns about how many solves take as long as the last factorisation. */
    public double solvesPerFactorisation() {
        return frontal == null ? 0 : frontal.solvesPerFactorisation();
    }

    /** Replaces b by the solution, with the matrix that was factorised last. */
    public void solve(double[] b) {
        if (pivoted) {
            Objects.requireNonNull(pivoting).solve(b);
        } else {
            Objects.requireNonNull(frontal).solve(b);
        }
    }
}
