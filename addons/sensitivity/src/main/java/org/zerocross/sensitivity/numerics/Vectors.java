package org.zerocross.sensitivity.numerics;

/** Small operations on arrays. */
public final class Vectors {
    private Vectors() {}

    /** Returns x + a v in a new array. */
    public static double[] plus(double[] x, double a, double[] v) {
        double[] sum = x.clone();
        add(sum, a, v);
        return sum;
    }

    /** Adds a v to {@code sum}. */
    public static void add(double[] sum, double a, double[] v) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a * v[i];
        }
    }

    /** Returns a copy of {@code x} with one entry moved. */
    public static double[] moved(double[] x, int index, double offset) {
        double[] moved = x.clone();
        moved[index] += offset;
        return moved;
    }

    /** Returns the inner product over the length of {@code a}. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Returns the sum, or 0 if the terms cancel as far as finite differences can tell. */
    public static double significantSum(double[] terms) {
        double sum = 0;
        double size = 0;
        for (double term : terms) {
            sum += term;
            size += Math.abs(term);
        }
        return Math.abs(sum) <= 1e-8 * size ? 0 : sum;
    }

    public static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    public static boolean isFinite(double[] values) {
        return Double.isFinite(largest(values));
    }

    /** Returns whether each pair of components differs by at most {@code relative} times their size. */
    public static boolean agree(double[] a, double[] b, double relative) {
        for (int i = 0; i < a.length; i++) {
            if (!(Math.abs(a[i] - b[i]) <= relative * (Math.abs(a[i]) + Math.abs(b[i])))) {
                return false;
            }
        }
        return true;
    }

    /** Returns a weight from 0.5 to 1 that stands in no simple ratio to those of other indices. */
    public static double genericWeight(int index) {
        return 0.75 + 0.25 * Math.sin(1 + index * (index + Math.PI));
    }
}
