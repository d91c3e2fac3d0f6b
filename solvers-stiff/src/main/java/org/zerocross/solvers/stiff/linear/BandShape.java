package org.zerocross.solvers.stiff.linear;

/** Where a square matrix can be non-zero. A dense matrix is a band of full width, so one code serves both. */
public record BandShape(int size, int lower, int upper) {
    public int firstColumn(int row) {
        return Math.max(0, row - lower);
    }

    public int lastColumn(int row) {
        return row + Math.min(upper, size - 1 - row);
    }

    int firstRow(int column) {
        return Math.max(0, column - upper);
    }

    int lastRow(int column) {
        return column + Math.min(lower, size - 1 - column);
    }

    /** Returns the most entries in a row. Columns that are this far apart share no row. */
    public int width() {
        return (int) Math.min(size, 1L + lower + upper);
    }

    int[][] columnGroups() {
        int[][] groups = new int[width()][];
        for (int first = 0; first < groups.length; first++) {
            groups[first] = new int[(size - 1 - first) / groups.length + 1];
            for (int k = 0; k < groups[first].length; k++) {
                groups[first][k] = first + k * groups.length;
            }
        }
        return groups;
    }

    long entriesBelowDiagonal() {
        return (long) lower * size - lower * (lower + 1L) / 2;
    }

    /** Returns the shape that row exchanges can fill. */
    BandShape withFill() {
        return new BandShape(size, lower, width() - 1);
    }

    /** Allocates rows that each begin at their {@link #firstColumn}. */
    double[][] newRows() {
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            rows[i] = new double[lastColumn(i) - firstColumn(i) + 1];
        }
        return rows;
    }
}
