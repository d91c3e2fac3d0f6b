package org.zerocross.solvers.stiff.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.zerocross.kernels.FiniteCheck;

/** A square matrix that stores its band alone. */
final class BandMatrix implements StructuredMatrix {
    final BandShape shape;
    private final double[][] rows;
    private final int[][] groups;
    /** The part of each row outside which it is zero, if {@link #trimmed}. */
    private final int[] starts;

    private final int[] counts;
    private boolean trimmed;

    BandMatrix(BandShape shape) {
        this.shape = shape;
        rows = shape.newRows();
        groups = shape.columnGroups();
        starts = new int[rows.length];
        counts = new int[rows.length];
    }

    @Override
    public void set(int row, int column, double value) {
        Refusals.requireInside(row, column, rows.length);
        int place = column - shape.firstColumn(row);
        if (place >= 0 && place < rows[row].length) {
            rows[row][place] = value;
            trimmed = false;
        } else if (value != 0) {
            throw Refusals.of(
                    row,
                    column,
                    "band() declares " + shape.lower() + " lower and " + shape.upper() + " upper diagonals");
        }
    }

    @Override
    public void clear() {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
    }

    @Override
    public int firstRowNotFinite() {
        for (int i = 0; i < rows.length; i++) {
            if (FiniteCheck.firstNotFinite(rows[i]) >= 0) {
                return i;
            }
        }
        return -1;
    }

    /** Writes massFactor M + factor J to rows that begin as this matrix's do, and may be longer. Null stands for I. */
    void writeSum(double massFactor, @Nullable BandMatrix mass, double factor, double[][] target) {
        for (int i = 0; i < rows.length; i++) {
            double[] from = rows[i];
            double[] to = target[i];
            for (int j = 0; j < from.length; j++) {
                to[j] = factor * from[j];
            }
            Arrays.fill(to, from.length, to.length, 0);
            if (mass == null) {
                to[i - shape.firstColumn(i)] += massFactor;
            } else {
                Vectors.subtract(to, 0, -massFactor, mass.rows[i], 0, from.length);
            }
        }
    }

    @Override
    public int[][] columnGroups() {
        return groups;
    }

    @Override
    public boolean setColumn(int column, Entries entries) {
        boolean finite = true;
        for (int i = shape.firstRow(column), last = shape.lastRow(column); i <= last; i++) {
            double value = entries.at(i, column);
            finite &= Double.isFinite(value);
            rows[i][column - shape.firstColumn(i)] = value;
        }
        trimmed = false;
        return finite;
    }

    @Override
    public void multiply(double[] x, double[] product) {
        if (!trimmed) {
            trim();
        }
        for (int i = 0; i < rows.length; i++) {
            product[i] = Vectors.dot(rows[i], starts[i], x, shape.firstColumn(i) + starts[i], counts[i]);
        }
    }

    /** A mass matrix is often diagonal, and is multiplied by far more often than it changes. */
    private void trim() {
        for (int i = 0; i < rows.length; i++) {
            int start = 0;
            int end = rows[i].length;
            while (start < end && rows[i][start] == 0) {
                start++;
            }
            while (start < end && rows[i][end - 1] == 0) {
                end--;
            }
            starts[i] = start;
            counts[i] = end - start;
        }
        trimmed = true;
    }
}
