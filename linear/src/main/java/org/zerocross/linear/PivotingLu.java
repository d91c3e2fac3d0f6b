package org.zerocross.linear;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** EJML's sparse LU, which exchanges rows as it goes. It has no ordering, so it is handed the arranged matrix. */
final class PivotingLu {
    private final Arrangement arrangement;
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
            LinearSolverFactory_DSCC.lu(FillReducing.NONE);
    private final DMatrixSparseCSC matrix;
    /** The pattern's entry for each of the matrix's. */
    private final int[] entries;
    /** Of the arranged rows. Unscaled, an equation in large units would be taken for a pivot wherever it can be. */
    private final double[] rowSizes;

    private final DMatrixRMaj right;
    private final DMatrixRMaj solution;

    PivotingLu(Arrangement arrangement) {
        this.arrangement = arrangement;
        SparsePattern pattern = arrangement.pattern;
        int size = pattern.size();
        matrix = new DMatrixSparseCSC(size, size, pattern.entries());
        int[] counts = new int[size];
        for (int column = 0; column < size; column++) {
            counts[arrangement.columnPlaces[column]] = pattern.end(column) - pattern.start(column);
        }
        matrix.histogramToStructure(counts);
        entries = new int[pattern.entries()];
        for (int column = 0; column < size; column++) {
            int at = matrix.col_idx[arrangement.columnPlaces[column]];
            for (int entry = pattern.start(column); entry < pattern.end(column); entry++, at++) {
                matrix.nz_rows[at] = arrangement.rowPlaces[pattern.row(entry)];
                entries[at] = entry;
            }
        }
        rowSizes = new double[size];
        right = new DMatrixRMaj(size, 1);
        solution = new DMatrixRMaj(size, 1);
    }

    /** Returns whether the matrix is regular. */
    boolean factorise(double[] values) {
        Arrays.fill(rowSizes, Double.MIN_NORMAL);
        for (int at = 0; at < entries.length; at++) {
            int row = matrix.nz_rows[at];
            rowSizes[row] = Math.max(rowSizes[row], Math.abs(values[entries[at]]));
        }
        for (int at = 0; at < entries.length; at++) {
            matrix.nz_values[at] = values[entries[at]] / rowSizes[matrix.nz_rows[at]];
        }
        return solver.setA(matrix);
    }

    void solve(double[] b) {
        arrangement.arrange(b, right.data);
        for (int row = 0; row < b.length; row++) {
            right.data[row] /= rowSizes[row];
        }
        solver.solve(right, solution);
        arrangement.restore(solution.data, b);
    }
}
