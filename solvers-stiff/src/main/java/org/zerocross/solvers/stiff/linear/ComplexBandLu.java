package org.zerocross.solvers.stiff.linear;

import org.jspecify.annotations.Nullable;

/** As {@link RealBandLu}, for a complex c. Real and imaginary parts lie in separate arrays. */
final class ComplexBandLu {
    private final BandShape shape;
    private final double[][] re;
    private final double[][] im;
    private final double[] multipliersRe;
    private final double[] multipliersIm;
    private final int[] pivotRows;
    private final @Nullable Substitutions substitutions;

    ComplexBandLu(BandShape matrix) {
        shape = matrix.withFill();
        re = shape.newRows();
        im = shape.newRows();
        multipliersRe = new double[Math.toIntExact(shape.entriesBelowDiagonal())];
        multipliersIm = new double[multipliersRe.length];
        pivotRows = new int[shape.size()];
        substitutions = shape.width() <= Substitutions.WIDEST ? new Substitutions(shape, true) : null;
    }

    /** Factorises M - c J. Returns the column in which it proved singular, or -1. */
    int factorise(double cRe, double cIm, @Nullable BandMatrix mass, BandMatrix jacobian) {
        jacobian.writeSum(1, mass, -cRe, re);
        jacobian.writeSum(0, null, -cIm, im);
        int stored = 0;
        int reach = 0;
        for (int k = 0; k < re.length; k++) {
            int pivotRow = pivotRow(k);
            pivotRows[k] = pivotRow;
            reach = Math.max(reach, jacobian.shape.lastColumn(pivotRow));
            int diagonal = k - shape.firstColumn(k);
            if (pivotRow != k) {
                int place = k - shape.firstColumn(pivotRow);
                Vectors.swap(re[k], diagonal, re[pivotRow], place, reach - k + 1);
                Vectors.swap(im[k], diagonal, im[pivotRow], place, reach - k + 1);
            }
            if (!invert(re[k], im[k], diagonal)) {
                return k;
            }
            for (int i = k + 1, last = shape.lastRow(k); i <= last; i++) {
                eliminate(k, i, reach - k, stored++);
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
        for (int k = 0; k < re.length; k++) {
            list.exchange(k, pivotRows[k]);
            for (int i = k + 1, last = shape.lastRow(k); i <= last; i++, stored++) {
                list.add(i, k, multipliersRe[stored], multipliersIm[stored]);
            }
        }
        for (int k = re.length - 1; k >= 0; k--) {
            double a = re[k][k - shape.firstColumn(k)];
            double b = im[k][k - shape.firstColumn(k)];
            list.setInversePivot(k, a, b);
            for (int i = k - 1, first = shape.firstRow(k); i >= first; i--) {
                int place = k - shape.firstColumn(i);
                list.add(i, k, a * re[i][place] - b * im[i][place], a * im[i][place] + b * re[i][place]);
            }
        }
    }

    private int pivotRow(int column) {
        int best = column;
        double largest = 0;
        for (int i = column, last = shape.lastRow(column); i <= last; i++) {
            int place = column - shape.firstColumn(i);
            double size = Math.abs(re[i][place]) + Math.abs(im[i][place]);
            if (size > largest) {
                largest = size;
                best = i;
            }
        }
        return best;
    }

    /** Scales the entry first, since its squared magnitude could overflow. */
    private static boolean invert(double[] rowRe, double[] rowIm, int place) {
        double scale = 1 / (Math.abs(rowRe[place]) + Math.abs(rowIm[place]));
        double a = rowRe[place] * scale;
        double b = rowIm[place] * scale;
        double factor = scale / (a * a + b * b);
        rowRe[place] = a * factor;
        rowIm[place] = -b * factor;
        return Double.isFinite(factor);
    }

    private void eliminate(int k, int i, int count, int slot) {
        int diagonal = k - shape.firstColumn(k);
        int place = k - shape.firstColumn(i);
        double a = re[i][place] * re[k][diagonal] - im[i][place] * im[k][diagonal];
        double b = re[i][place] * im[k][diagonal] + im[i][place] * re[k][diagonal];
        multipliersRe[slot] = a;
        multipliersIm[slot] = b;
        if (a == 0 && b == 0) {
            return;
        }
        double[] topRe = re[k];
        double[] topIm = im[k];
        double[] rowRe = re[i];
        double[] rowIm = im[i];
        if (place == diagonal) {
            // As in Vectors.subtract, one index lets the JIT vectorise.
            for (int j = place + 1; j < place + 1 + count; j++) {
                double x = topRe[j];
                double y = topIm[j];
                rowRe[j] -= a * x - b * y;
                rowIm[j] -= a * y + b * x;
            }
            return;
        }
        for (int j = 1; j <= count; j++) {
            double x = topRe[diagonal + j];
            double y = topIm[diagonal + j];
            rowRe[place + j] -= a * x - b * y;
            rowIm[place + j] -= a * y + b * x;
        }
    }

    /** Replaces b by x. */
    void solve(double[] bRe, double[] bIm) {
        if (substitutions != null) {
            substitutions.solve(bRe, bIm);
            return;
        }
        int stored = 0;
        for (int k = 0; k < bRe.length - 1; k++) {
            int pivotRow = pivotRows[k];
            double x = bRe[pivotRow];
            double y = bIm[pivotRow];
            bRe[pivotRow] = bRe[k];
            bIm[pivotRow] = bIm[k];
            bRe[k] = x;
            bIm[k] = y;
            for (int i = k + 1, last = shape.lastRow(k); i <= last; i++, stored++) {
                bRe[i] -= multipliersRe[stored] * x - multipliersIm[stored] * y;
                bIm[i] -= multipliersRe[stored] * y + multipliersIm[stored] * x;
            }
        }
        for (int k = bRe.length - 1; k >= 0; k--) {
            double[] rowRe = re[k];
            double[] rowIm = im[k];
            int first = shape.firstColumn(k);
            int diagonal = k - first;
            double x = bRe[k];
            double y = bIm[k];
            for (int j = rowRe.length - 1; j > diagonal; j--) {
                x -= rowRe[j] * bRe[first + j] - rowIm[j] * bIm[first + j];
                y -= rowRe[j] * bIm[first + j] + rowIm[j] * bRe[first + j];
            }
            bRe[k] = x * rowRe[diagonal] - y * rowIm[diagonal];
            bIm[k] = x * rowIm[diagonal] + y * rowRe[diagonal];
        }
    }
}
