package org.zerocross.solvers.stiff.linear;

/** Loops over parts of arrays. */
public final class Vectors {
    private Vectors() {}

    public static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
    }

    /** Writes a x + b y to {@code sum}, which may be either of them. */
    public static void combine(double a, double[] x, double b, double[] y, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a * x[i] + b * y[i];
        }
    }

    public static double dot(double[] a, int aFrom, double[] b, int bFrom, int count) {
        double sum = 0;
        for (int j = 0; j < count; j++) {
            sum += a[aFrom + j] * b[bFrom + j];
        }
        return sum;
    }

    /** Subtracts a multiple of part of {@code source} from part of {@code target}. */
    public static void subtract(double[] target, int to, double factor, double[] source, int from, int count) {
        if (to == from) {
            // The rows of a dense matrix. The JIT vectorises only a loop with one index for both arrays.
            for (int j = from; j < from + count; j++) {
                target[j] -= factor * source[j];
            }
            return;
        }
        for (int j = 0; j < count; j++) {
            target[to + j] -= factor * source[from + j];
        }
    }

    public static void swap(double[] a, int aFrom, double[] b, int bFrom, int count) {
        for (int j = 0; j < count; j++) {
            double kept = a[aFrom + j];
            a[aFrom + j] = b[bFrom + j];
            b[bFrom + j] = kept;
        }
    }

    /** Returns the index of the first NaN or infinity, or -1. */
    public static int firstNotFinite(double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                return i;
            }
        }
        return -1;
    }

    public static int indexOfLargest(double[] values) {
        int largest = 0;
        for (int i = 1; i < values.length; i++) {
            largest = Math.abs(values[i]) > Math.abs(values[largest]) ? i : largest;
        }
        return largest;
    }
}
