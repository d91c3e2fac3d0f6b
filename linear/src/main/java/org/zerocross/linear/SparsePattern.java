package org.zerocross.linear;

import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * The places where a square matrix can be non-zero. The entries are numbered column by column, with rising rows, and a
 * matrix is an array with a value for each. A pattern never changes.
 */
public final class SparsePattern {
    private final int[] starts;
    private final int[] rows;

    /** Collects entries in any order. Repeats do no harm. */
    public static final class Builder {
        private final int size;
        private final LongStream.Builder places = LongStream.builder();

        private Builder(int size) {
            this.size = size;
        }

        /** Adds an entry, which must lie within the matrix. */
        public Builder add(int row, int column) {
            places.add((long) column << Integer.SIZE | row);
            return this;
        }

        /** Adds every entry of a pattern of the same size. */
        public Builder addAll(SparsePattern other) {
            for (int column = 0; column < size; column++) {
                for (int entry = other.start(column); entry < other.end(column); entry++) {
                    add(other.row(entry), column);
                }
            }
            return this;
        }

        /** Returns the pattern. The builder is then used up. */
        public SparsePattern build() {
            long[] sorted = places.build().toArray();
            Arrays.sort(sorted);
            int[] starts = new int[size + 1];
            int[] rows = new int[sorted.length];
            int count = 0;
            for (int k = 0; k < sorted.length; k++) {
                if (k == 0 || sorted[k] != sorted[k - 1]) {
                    rows[count++] = (int) sorted[k];
                    starts[(int) (sorted[k] >> Integer.SIZE) + 1]++;
                }
            }
            for (int column = 0; column < size; column++) {
                starts[column + 1] += starts[column];
            }
            return new SparsePattern(starts, Arrays.copyOf(rows, count));
        }
    }

    private SparsePattern(int[] starts, int[] rows) {
        this.starts = starts;
        this.rows = rows;
    }

    /** Begins the pattern of a matrix with this many rows and columns. */
    public static Builder builder(int size) {
        return new Builder(size);
    }

    /** Returns the number of rows, which is that of columns. */
    public int size() {
        return starts.length - 1;
    }

    /** Returns the number of entries. */
    public int entries() {
        return rows.length;
    }

    /** Returns the first entry of a column. */
    public int start(int column) {
        return starts[column];
    }

    /** Returns the entry after a column's last. */
    public int end(int column) {
        return starts[column + 1];
    }

    /** Returns the row of an entry. */
    public int row(int entry) {
        return rows[entry];
    }

    /** Returns the entry at a place, or a negative number if there is none. */
    public int indexOf(int row, int column) {
        return Arrays.binarySearch(rows, starts[column], starts[column + 1], row);
    }

    /** Writes the product of the matrix with these values and x to another array. */
    public void multiply(double[] values, double[] x, double[] product) {
        Arrays.fill(product, 0);
        for (int column = 0; column < x.length; column++) {
            for (int entry = starts[column], end = starts[column + 1]; entry < end; entry++) {
                product[rows[entry]] += values[entry] * x[column];
            }
        }
    }

    /** Divides the columns into few groups whose members share no row, so that one difference serves a group. */
    public int[][] columnGroups() {
        return ColumnColouring.groups(this);
    }

    SparsePattern transposed() {
        Builder transposed = builder(size());
        for (int j = 0; j < size(); j++) {
            for (int entry = start(j); entry < end(j); entry++) {
                transposed.add(j, rows[entry]);
            }
        }
        return transposed.build();
    }

    /** Returns the graph of A + A' without its diagonal, after each row and column has moved to its given place. */
    SparsePattern graph(int[] rowPlaces, int[] columnPlaces) {
        Builder graph = builder(size());
        for (int column = 0; column < size(); column++) {
            for (int entry = start(column); entry < end(column); entry++) {
                int i = rowPlaces[rows[entry]];
                int j = columnPlaces[column];
                if (i != j) {
                    graph.add(i, j).add(j, i);
                }
            }
        }
        return graph.build();
    }
}
