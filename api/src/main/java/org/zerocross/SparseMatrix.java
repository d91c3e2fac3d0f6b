package org.zerocross;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zerocross.internal.Checks;

/** An immutable square matrix that stores only the entries it was given. */
public final class SparseMatrix {
    /** Collects entries in any order. */
    public static final class Builder {
        private record Entry(int row, int column, double value) {}

        private final int size;
        private final List<Entry> entries = new ArrayList<>();

        private Builder(int size) {
            this.size = size;
        }

        /** Adds a finite value to an entry, as in the assembly of finite elements. */
        public Builder add(int row, int column, double value) {
            if (row < 0 || row >= size || column < 0 || column >= size) {
                throw new IllegalArgumentException(
                        "The entry (" + row + ", " + column + ") is outside a matrix of size " + size);
            }
            if (!Double.isFinite(value)) {
                Checks.finite("The entry (" + row + ", " + column + ")", value);
            }
            entries.add(new Entry(row, column, value));
            return this;
        }

        /** Returns the matrix of the entries so far. */
        public SparseMatrix build() {
            entries.sort(Comparator.comparingInt(Entry::row).thenComparingInt(Entry::column));
            int[] starts = new int[size + 1];
            int[] columns = new int[entries.size()];
            double[] values = new double[entries.size()];
            int count = 0;
            for (Entry entry : entries) {
                if (starts[entry.row + 1] == 0 || columns[count - 1] != entry.column) {
                    starts[entry.row + 1]++;
                    columns[count++] = entry.column;
                }
                values[count - 1] += entry.value;
            }
            for (int row = 0; row < size; row++) {
                starts[row + 1] += starts[row];
            }
            return new SparseMatrix(starts, Arrays.copyOf(columns, count), Arrays.copyOf(values, count));
        }
    }

    private final int[] starts;
    private final int[] columns;
    private final double[] values;

    private SparseMatrix(int[] starts, int[] columns, double[] values) {
        this.starts = starts;
        this.columns = columns;
        this.values = values;
    }

    /** Begins a matrix of zeros, with this many rows and columns. */
    public static Builder builder(int size) {
        if (size < 1) {
            throw new IllegalArgumentException("The size of a matrix must be at least 1, but is " + size);
        }
        return new Builder(size);
    }

    /** Returns the non-zero entries of a square matrix that is given by rows. */
    public static SparseMatrix of(double[][] rows) {
        Builder builder = builder(Checks.present("The matrix", rows).length);
        for (int row = 0; row < rows.length; row++) {
            if (Checks.present("A row of the matrix", rows[row]).length != rows.length) {
                throw new IllegalArgumentException("The matrix has " + rows.length + " rows, but row " + row + " has "
                        + rows[row].length + " entries. It must be square");
            }
            for (int column = 0; column < rows.length; column++) {
                if (rows[row][column] != 0) {
                    builder.add(row, column, rows[row][column]);
                }
            }
        }
        return builder.build();
    }

    /** Returns the number of rows, and of columns. */
    public int size() {
        return starts.length - 1;
    }

    /** Returns the columns of a row's entries, ascending. */
    public int[] columns(int row) {
        return Arrays.copyOfRange(columns, starts[row], starts[row + 1]);
    }

    /** Returns a row's entries, in the order of {@link #columns}. */
    public double[] values(int row) {
        return Arrays.copyOfRange(values, starts[row], starts[row + 1]);
    }

    /** Writes this matrix times {@code x} to {@code product}, which must be another array. */
    public void multiply(double[] x, double[] product) {
        for (int row = 0; row < size(); row++) {
            double sum = 0;
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                sum += values[entry] * x[columns[entry]];
            }
            product[row] = sum;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SparseMatrix that
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(columns, that.columns)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(columns) + Arrays.hashCode(values);
    }
}
