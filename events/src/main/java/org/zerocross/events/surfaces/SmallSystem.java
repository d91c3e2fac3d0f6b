package org.zerocross.events.surfaces;

/** Gaussian elimination for the few equations of the surfaces that slide at once. It allocates nothing. */
final class SmallSystem {
    final double[][] matrix;
    private final int[] pivots;

    SmallSystem(int size) {
        matrix = new double[size][size];
        pivots = new int[size];
    }

    /** Factorises the matrix in place. Returns the geometric mean of the pivots, with the determinant's sign. */
    double factorise() {
        int size = pivots.length;
        if (size == 1) {
            return matrix[0][0];
        }
        double sign = 1;
        double logarithm = 0;
        for (int column = 0; column < size; column++) {
            int best = column;
            for (int row = column + 1; row < size; row++) {
                best = Math.abs(matrix[row][column]) > Math.abs(matrix[best][column]) ? row : best;
            }
            pivots[column] = best;
            double[] top = matrix[best];
            matrix[best] = matrix[column];
            matrix[column] = top;
            if (top[column] == 0) {
                return 0;
            }
            sign *= (best == column) == (top[column] > 0) ? 1 : -1;
            logarithm += StrictMath.log(Math.abs(top[column]));
            for (int row = column + 1; row < size; row++) {
                double factor = matrix[row][column] / top[column];
                matrix[row][column] = factor;
                for (int j = column + 1; factor != 0 && j < size; j++) {
                    matrix[row][j] -= factor * top[j];
                }
            }
        }
        return sign * StrictMath.exp(logarithm / size);
    }

    void solve(double[] x) {
        for (int row = 0; row < x.length; row++) {
            double value = x[pivots[row]];
            x[pivots[row]] = x[row];
            for (int j = 0; j < row; j++) {
                value -= matrix[row][j] * x[j];
            }
            x[row] = value;
        }
        for (int row = x.length - 1; row >= 0; row--) {
            for (int j = row + 1; j < x.length; j++) {
                x[row] -= matrix[row][j] * x[j];
            }
            x[row] /= matrix[row][row];
        }
    }
}
