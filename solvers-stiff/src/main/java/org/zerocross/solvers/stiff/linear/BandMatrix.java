package org.zerocross.solvers.stiff.linear;

import java.util.Arrays;
import org.zerocross.kernels.FiniteCheck;

/** A square matrix that stores its band alone. */
final class BandMatrix implements StructuredMatrix {
    final BandShape shape;
    private final double[][] rows;
    private final int[][] groups;

    BandMatrix(BandShape shape) {
        this.shape = shape;
        rows = shape.newRows();
        groups = shape.columnGroups();
    }

    @Override
    public void set(int row, int column, double value) {
        if (row < 0 || row >= rows.length || column < 0 || column >= rows.length) {
            throw refusal(row, column, "the problem has " + rows.length + " components");
        }
        int place = column - shape.firstColumn(row);
        if (place >= 0 && place < rows[row].length) {
            rows[row][place] = value;
        } else if (value != 0) {
            throw refusal(
                    row,
                    column,
                    "band() declares " + shape.lower() + " lower and " + shape.upper() + " upper diagonals");
        }
    }

    private static IllegalArgumentException refusal(int row, int column, String reason) {
        return new IllegalArgumentException("jacobian() sets the entry (" + row + ", " + column + "), but " + reason);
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

    /** Writes diagonal I + factor J to rows that begin as this matrix's do, and may be longer. */
    void writeShifted(double diagonal, double factor, double[][] target) {
        for (int i = 0; i < rows.length; i++) {
            double[] from = rows[i];
            double[] to = target[i];
            for (int j = 0; j < from.length; j++) {
                to[j] = factor * from[j];
            }
            Arrays.fill(to, from.length, to.length, 0);
            to[i - shape.firstColumn(i)] += diagonal;
        }
    }

    @Override
    public int[][] columnGroups() {
        return groups;
    }

    @Override
    public boolean setDifference(int column, double[] shifted, double[] base, double factor) {
        boolean finite = true;
        for (int i = shape.firstRow(column), last = shape.lastRow(column); i <= last; i++) {
            double derivative = (shifted[i] - base[i]) * factor;
            finite &= Double.isFinite(derivative);
            rows[i][column - shape.firstColumn(i)] = derivative;
        }
        return finite;
    }

    @Override
    public void multiply(double[] x, double[] product) {
        for (int i = 0; i < rows.length; i++) {
            product[i] = Vectors.dot(rows[i], 0, x, shape.firstColumn(i), rows[i].length);
        }
    }
}
