package org.zerocross.solvers.stiff.linear;

import org.jspecify.annotations.Nullable;

/**
 * Solves (M - c J) x = b by Gaussian elimination with row pivoting, without allocating. Neither commons-math3 nor EJML
 * has a banded LU, and both are slower with those they have: see the benchmark suite {@code lu}.
 */
final class RealBandLu {
    private final BandShape shape;
    /** U, with the reciprocals of the pivots on its diagonal. */
    private final double[][] rows;
    /** The columns of L, in the order of elimination. */
    private final double[] multipliers;

    private final int[] pivotRows;
    /** Null if the rows are long. */
    private final @Nullable Substitutions substitutions;

    RealBandLu(BandShape matrix) {
        shape = matrix.withFill();
        rows = shape.newRows();
        multipliers = new double[Math.toIntExact(shape.entriesBelowDiagonal())];
        pivotRows = new int[shape.size()];
        substitutions = shape.width() <= Substitutions.WIDEST ? new Substitutions(shape, false) : null;
    }

    /** Factorises M - c J. Returns the column in which it proved singular, or -1. */
    int factorise(double c, @Nullable BandMatrix mass, BandMatrix jacobian) {
        jacobian.writeSum(1, mass, -c, rows);
        int stored = 0;
        int reach = 0;
        for (int k = 0; k < rows.length; k++) {
            int pivotRow = pivotRow(k);
            pivotRows[k] = pivotRow;
            reach = Math.max(reach, jacobian.shape.lastColumn(pivotRow));
            double[] top = rows[k];
            int diagonal = k - shape.firstColumn(k);
            if (pivotRow != k) {
                Vectors.swap(top, diagonal, rows[pivotRow], k - shape.firstColumn(pivotRow), reach - k + 1);
            }
            double inverse = 1 / top[diagonal];
            if (inverse == 0 || !Double.isFinite(inverse)) {
                return k;
            }
            top[diagonal] = inverse;
            for (int i = k + 1, last = shape.lastRow(k); i <= last; i++) {
                int place = k - shape.firstColumn(i);
                double multiplier = rows[i][place] * inverse;
                multipliers[stored++] = multiplier;
                if (multiplier != 0) {
                    Vectors.subtract(rows[i], place + 1, multiplier, top, diagonal + 1, reach - k);
                }
            }
        }
        if (substitutions != null) {
            list(substitutions);
        }
        return -1;
    }

    private void list(Substitutions list) {
        list.clear();
        int stored = 0;
        for (int k = 0; k < rows.length; k++) {
            list.exchange(k, pivotRows[k]);
            for (int i = k + 1, last = shape.lastRow(k); i <= last; i++) {
                list.add(i, k, multipliers[stored++]);
            }
        }
        for (int k = rows.length - 1; k >= 0; k--) {
            double inverse = rows[k][k - shape.firstColumn(k)];
            list.setInversePivot(k, inverse);
            for (int i = k - 1, first = shape.firstRow(k); i >= first; i--) {
                list.add(i, k, inverse * rows[i][k - shape.firstColumn(i)]);
            }
        }
    }

    private int pivotRow(int column) {
        int best = column;
        double largest = 0;
        for (int i = column, last = shape.lastRow(column); i <= last; i++) {
            double size = Math.abs(rows[i][column - shape.firstColumn(i)]);
            if (size > largest) {
                largest = size;
                best = i;
            }
        }
        return best;
    }

    /** Replaces b by x. */
    void solve(double[] b) {
        if (substitutions != null) {
            substitutions.solve(b);
            return;
        }
        int stored = 0;
        for (int k = 0; k < b.length - 1; k++) {
            double value = b[pivotRows[k]];
            b[pivotRows[k]] = b[k];
            b[k] = value;
            for (int i = k + 1, last = shape.lastRow(k); i <= last; i++) {
                b[i] -= multipliers[stored++] * value;
            }
        }
        for (int k = b.length - 1; k >= 0; k--) {
            double[] row = rows[k];
            int first = shape.firstColumn(k);
            double sum = b[k];
            // From the far end, so that only the last product waits for the unknown found just before.
            for (int j = row.length - 1; j > k - first; j--) {
                sum -= row[j] * b[first + j];
            }
            b[k] = sum * row[k - first];
        }
    }
}
