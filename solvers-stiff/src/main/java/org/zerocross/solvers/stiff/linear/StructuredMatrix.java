package org.zerocross.solvers.stiff.linear;

import org.zerocross.Jacobian;

/** A square matrix that stores only the entries that can be non-zero. */
public interface StructuredMatrix extends Jacobian {
    /** Gives the value for each place that is stored. */
    interface Entries {
        double at(int row, int column);
    }

    /** Sets every entry to zero. */
    void clear();

    /** Returns the first row that holds a NaN or an infinity, or -1. */
    int firstRowNotFinite();

    /** Writes the product with x to another array. */
    void multiply(double[] x, double[] product);

    /** Returns all columns, in groups whose members share no row, so that one difference serves a whole group. */
    int[][] columnGroups();

    /** Sets the stored entries of a column, and returns whether they are finite. */
    boolean setColumn(int column, Entries entries);
}
