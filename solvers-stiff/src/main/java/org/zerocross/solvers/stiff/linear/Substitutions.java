package org.zerocross.solvers.stiff.linear;

import java.util.Arrays;

/**
 * The non-zero terms of a forward and a back substitution, as one list of updates z[target] -= factor z[source]. With
 * short rows, setting up a loop for each costs more than its work, and most of a small Jacobian's factors are zeros.
 *
 * <p>No entry of z ever moves: unknown k ends, times its pivot, where the row of that pivot began.
 */
final class Substitutions {
    /** Beyond this width a row's own loop is faster, and needs half the memory. */
    static final int WIDEST = 32;

    private final int[] targets;
    private final int[] sources;
    private final double[] factorsRe;
    private final double[] factorsIm;
    /** Where each row began. */
    private final int[] origins;

    private final double[] inversesRe;
    private final double[] inversesIm;
    private final double[] zRe;
    private final double[] zIm;
    private int count;

    Substitutions(BandShape factors, boolean complex) {
        int size = factors.size();
        targets = new int[Math.multiplyExact(size, factors.width())];
        sources = new int[targets.length];
        factorsRe = new double[targets.length];
        factorsIm = new double[complex ? targets.length : 0];
        origins = new int[size];
        inversesRe = new double[size];
        inversesIm = new double[complex ? size : 0];
        zRe = new double[size];
        zIm = new double[inversesIm.length];
    }

    void clear() {
        count = 0;
        Arrays.setAll(origins, row -> row);
    }

    void exchange(int row, int other) {
        int origin = origins[row];
        origins[row] = origins[other];
        origins[other] = origin;
    }

    /** Appends the subtraction of a multiple of one row from another, as they stand after the exchanges so far. */
    void add(int row, int pivotRow, double factor) {
        if (factor != 0) {
            append(row, pivotRow, factor);
        }
    }

    void add(int row, int pivotRow, double factorRe, double factorIm) {
        if (factorRe != 0 || factorIm != 0) {
            factorsIm[count] = factorIm;
            append(row, pivotRow, factorRe);
        }
    }

    private void append(int row, int pivotRow, double factorRe) {
        targets[count] = origins[row];
        sources[count] = origins[pivotRow];
        factorsRe[count++] = factorRe;
    }

    void setInversePivot(int k, double inverse) {
        inversesRe[k] = inverse;
    }

    void setInversePivot(int k, double re, double im) {
        inversesRe[k] = re;
        inversesIm[k] = im;
    }

    void solve(double[] b) {
        double[] z = zRe;
        Vectors.copy(b, z);
        for (int k = 0; k < count; k++) {
            z[targets[k]] -= factorsRe[k] * z[sources[k]];
        }
        for (int k = 0; k < b.length; k++) {
            b[k] = inversesRe[k] * z[origins[k]];
        }
    }

    void solve(double[] bRe, double[] bIm) {
        Vectors.copy(bRe, zRe);
        Vectors.copy(bIm, zIm);
        for (int k = 0; k < count; k++) {
            double x = zRe[sources[k]];
            double y = zIm[sources[k]];
            zRe[targets[k]] -= factorsRe[k] * x - factorsIm[k] * y;
            zIm[targets[k]] -= factorsRe[k] * y + factorsIm[k] * x;
        }
        for (int k = 0; k < bRe.length; k++) {
            double x = zRe[origins[k]];
            double y = zIm[origins[k]];
            bRe[k] = inversesRe[k] * x - inversesIm[k] * y;
            bIm[k] = inversesRe[k] * y + inversesIm[k] * x;
        }
    }
}
