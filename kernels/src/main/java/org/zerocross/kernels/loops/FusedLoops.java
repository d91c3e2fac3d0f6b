package org.zerocross.kernels.loops;

import java.util.Arrays;
import org.zerocross.kernels.scheme.Combination;
import org.zerocross.kernels.step.ErrorWeights;
import org.zerocross.kernels.step.Workspace;

/**
 * Weighted sums of vectors in one pass each. There is a small method for each number of terms because that is the shape
 * that HotSpot vectorises.
 */
final class FusedLoops implements VectorLoops {
    static final VectorLoops INSTANCE = new FusedLoops();

    /** HotSpot does not unroll a loop of six terms, and so does not vectorise it. */
    private static final int MOST_TERMS = 5;

    @Override
    public void sum(double[] out, Combination c, double h, double[][] k, int from, int to) {
        sum(out, c, c.size(), h, k, from, to);
    }

    private static void sum(double[] out, Combination c, int terms, double h, double[][] k, int from, int to) {
        if (terms == 0) {
            Arrays.fill(out, from, to, 0);
            return;
        }
        // A longer sum takes the total of its earlier terms as its first, with the exact weight 1.
        int j = Math.max(0, terms - MOST_TERMS);
        if (j > 0) {
            sum(out, c, j + 1, h, k, from, to);
        }
        double[] w = c.weights;
        int[] s = c.stages;
        double a = j > 0 ? 1 : h * w[0];
        double[] p = j > 0 ? out : k[s[0]];
        switch (terms - j) {
            case 1 -> sum1(out, a, p, from, to);
            case 2 -> sum2(out, a, p, h * w[1], k[s[1]], from, to);
            case 3 -> sum3(out, a, p, h * w[1], k[s[1]], h * w[2], k[s[2]], from, to);
            case 4 -> sum4(out, a, p, h * w[1], k[s[1]], h * w[2], k[s[2]], h * w[3], k[s[3]], from, to);
            default ->
                sum5(
                        out,
                        a,
                        p,
                        h * w[j + 1],
                        k[s[j + 1]],
                        h * w[j + 2],
                        k[s[j + 2]],
                        h * w[j + 3],
                        k[s[j + 3]],
                        h * w[j + 4],
                        k[s[j + 4]],
                        from,
                        to);
        }
    }

    @Override
    public void advance(double[] out, double[] y, Combination c, double h, double[][] k, int from, int to) {
        if (c.size() == 0) {
            System.arraycopy(y, from, out, from, to - from);
            return;
        }
        int j = Math.max(0, c.size() - MOST_TERMS);
        if (j > 0) {
            sum(out, c, j + 1, h, k, from, to);
        }
        double[] w = c.weights;
        int[] s = c.stages;
        double a = j > 0 ? 1 : h * w[0];
        double[] p = j > 0 ? out : k[s[0]];
        switch (c.size() - j) {
            case 1 -> advance1(out, y, a, p, from, to);
            case 2 -> advance2(out, y, a, p, h * w[1], k[s[1]], from, to);
            case 3 -> advance3(out, y, a, p, h * w[1], k[s[1]], h * w[2], k[s[2]], from, to);
            case 4 -> advance4(out, y, a, p, h * w[1], k[s[1]], h * w[2], k[s[2]], h * w[3], k[s[3]], from, to);
            default ->
                advance5(
                        out,
                        y,
                        a,
                        p,
                        h * w[j + 1],
                        k[s[j + 1]],
                        h * w[j + 2],
                        k[s[j + 2]],
                        h * w[j + 3],
                        k[s[j + 3]],
                        h * w[j + 4],
                        k[s[j + 4]],
                        from,
                        to);
        }
    }

    @Override
    public void weightedError(Workspace w, Combination estimate, double h, int from, int to) {
        int last = estimate.size() - 1;
        if (last >= 0 && w.weights.isUniform()) {
            sum(w.scratch, estimate, last, h, w.k, from, to);
            addAndWeigh(w, h * estimate.weights[last], w.k[estimate.stages[last]], from, to);
        } else {
            sum(w.scratch, estimate, h, w.k, from, to);
            w.weights.scale(w.scratch, w.y, w.yNew, from, to);
        }
    }

    private static void addAndWeigh(Workspace w, double a, double[] p, int from, int to) {
        double[] out = w.scratch;
        double[] y = w.y;
        double[] yNew = w.yNew;
        double atol = w.weights.atol(0);
        double rtol = w.weights.rtol(0);
        for (int i = from; i < to; i++) {
            out[i] = (out[i] + a * p[i]) * ErrorWeights.weight(atol, rtol, y[i], yNew[i]);
        }
    }

    @Override
    public void multiplyAdd(double[] out, double x, double[] addend, int from, int to) {
        sum2(out, x, out, 1, addend, from, to);
    }

    @Override
    public double sumOfSquares(double[] v, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            s0 += v[i] * v[i];
            s1 += v[i + 1] * v[i + 1];
            s2 += v[i + 2] * v[i + 2];
            s3 += v[i + 3] * v[i + 3];
        }
        s0 += i < to ? v[i] * v[i] : 0;
        s1 += i + 1 < to ? v[i + 1] * v[i + 1] : 0;
        s2 += i + 2 < to ? v[i + 2] * v[i + 2] : 0;
        return (s0 + s1) + (s2 + s3);
    }

    private static void sum1(double[] out, double a, double[] p, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a * p[i];
        }
    }

    private static void sum2(double[] out, double a, double[] p, double b, double[] q, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a * p[i] + b * q[i];
        }
    }

    private static void sum3(
            double[] out, double a, double[] p, double b, double[] q, double c, double[] r, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a * p[i] + b * q[i] + c * r[i];
        }
    }

    private static void sum4(
            double[] out,
            double a,
            double[] p,
            double b,
            double[] q,
            double c,
            double[] r,
            double d,
            double[] s,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            out[i] = a * p[i] + b * q[i] + c * r[i] + d * s[i];
        }
    }

    private static void sum5(
            double[] out,
            double a,
            double[] p,
            double b,
            double[] q,
            double c,
            double[] r,
            double d,
            double[] s,
            double e,
            double[] t,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            out[i] = a * p[i] + b * q[i] + c * r[i] + d * s[i] + e * t[i];
        }
    }

    private static void advance1(double[] out, double[] y, double a, double[] p, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = y[i] + a * p[i];
        }
    }

    private static void advance2(
            double[] out, double[] y, double a, double[] p, double b, double[] q, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = y[i] + a * p[i] + b * q[i];
        }
    }

    private static void advance3(
            double[] out,
            double[] y,
            double a,
            double[] p,
            double b,
            double[] q,
            double c,
            double[] r,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            out[i] = y[i] + (a * p[i] + b * q[i]) + c * r[i];
        }
    }

    private static void advance4(
            double[] out,
            double[] y,
            double a,
            double[] p,
            double b,
            double[] q,
            double c,
            double[] r,
            double d,
            double[] s,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            out[i] = y[i] + (a * p[i] + b * q[i] + c * r[i]) + d * s[i];
        }
    }

    private static void advance5(
            double[] out,
            double[] y,
            double a,
            double[] p,
            double b,
            double[] q,
            double c,
            double[] r,
            double d,
            double[] s,
            double e,
            double[] t,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            out[i] = y[i] + (a * p[i] + b * q[i] + c * r[i] + d * s[i]) + e * t[i];
        }
    }
}
