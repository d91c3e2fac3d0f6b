package org.zerocross.linear;

/** The inner loops of elimination and substitution, in the forms that the JIT makes fast. */
final class DenseRows {
    /** Subtracting this many pivot rows in one pass loads and stores the target once for all of them. */
    static final int PANEL = 4;

    private DenseRows() {}

    /**
     * Subtracts row[k] times rows[k] from the row for each k in [first, end), over the columns [from, to). The JIT
     * vectorises a loop only if it has one index for all arrays.
     */
    static void subtractPivotRows(double[] row, double[][] rows, int first, int end, int from, int to) {
        int k = first;
        if (end - k == PANEL) {
            subtractFour(row, rows, k, from, to);
            return;
        }
        for (; k + 1 < end; k += 2) {
            subtractTwo(row, row[k], rows[k], row[k + 1], rows[k + 1], from, to);
        }
        if (k < end) {
            subtractTwo(row, row[k], rows[k], 0, rows[k], from, to);
        }
    }

    private static void subtractFour(double[] row, double[][] rows, int k, int from, int to) {
        double a = row[k];
        double b = row[k + 1];
        double c = row[k + 2];
        double d = row[k + 3];
        if (a == 0 && b == 0 && c == 0 && d == 0) {
            return;
        }
        double[] p = rows[k];
        double[] q = rows[k + 1];
        double[] r = rows[k + 2];
        double[] s = rows[k + 3];
        for (int j = from; j < to; j++) {
            row[j] -= a * p[j] + b * q[j] + c * r[j] + d * s[j];
        }
    }

    private static void subtractTwo(double[] row, double a, double[] p, double b, double[] q, int from, int to) {
        for (int j = from; j < to; j++) {
            row[j] -= a * p[j] + b * q[j];
        }
    }

    /** Returns the inner product of parts of two arrays. Two sums halve the wait for each addition. */
    static double dot(double[] a, int aFrom, double[] b, int bFrom, int count) {
        double even = 0;
        double odd = 0;
        int j = 0;
        for (; j + 1 < count; j += 2) {
            even += a[aFrom + j] * b[bFrom + j];
            odd += a[aFrom + j + 1] * b[bFrom + j + 1];
        }
        return j < count ? even + odd + a[aFrom + j] * b[bFrom + j] : even + odd;
    }
}
