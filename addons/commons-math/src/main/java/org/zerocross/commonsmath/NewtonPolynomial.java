package org.zerocross.commonsmath;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * An immutable copy of a polynomial curve of unknown degree. It takes samples until one holds no surprise. The nodes
 * are in Leja's order, each as far as possible from those before it, so the form is well conditioned wherever it stops.
 */
final class NewtonPolynomial implements StepCurve {
    private static final long serialVersionUID = 1L;

    static final int MOST_TERMS = 24;
    /** A sample that differs by less than this share of its size from what was expected is no surprise. */
    static final double ROUNDING = 1e-14;

    private static final double[] SHARES = lejaPoints(MOST_TERMS);

    /** The first three nodes are symmetric, so a curve can agree with fewer of them by its symmetry alone. */
    private static final int FEWEST_TERMS = 3;

    private final double from;
    private final double length;
    private final double[] nodes;
    private final double[][] coefficients;

    NewtonPolynomial(
            double from, double[] start, double to, double[] end, DoubleFunction<double[]> curve, int mostTerms) {
        this.from = from;
        length = to == from ? 1 : to - from;
        double[] x = new double[SHARES.length];
        double[][] c = new double[SHARES.length][];
        c[0] = start.clone();
        int terms = 1;
        for (; terms < Math.min(mostTerms, MOST_TERMS); terms++) {
            double t = terms == 1 ? to : from + SHARES[terms] * (to - from);
            x[terms] = (t - from) / length;
            double weight = productOfDistances(x[terms], x, terms);
            if (weight == 0) {
                // The step is too short to hold another time.
                break;
            }
            double[] sample = terms == 1 ? end.clone() : curve.apply(t);
            boolean surprising = terms < FEWEST_TERMS;
            for (int i = 0; i < sample.length; i++) {
                double size = Math.abs(sample[i]) + Math.abs(start[i]) + Math.abs(end[i]);
                for (int j = 0; j < terms; j++) {
                    sample[i] = (sample[i] - c[j][i]) / (x[terms] - x[j]);
                }
                surprising |= Math.abs(sample[i]) * weight > ROUNDING * size;
            }
            if (!surprising) {
                break;
            }
            c[terms] = sample;
        }
        nodes = Arrays.copyOf(x, terms);
        coefficients = Arrays.copyOf(c, terms);
    }

    int terms() {
        return nodes.length;
    }

    @Override
    public void evaluate(double t, double[] y, double[] yd) {
        double x = (t - from) / length;
        for (int i = 0; i < y.length; i++) {
            double value = 0;
            double slope = 0;
            for (int j = nodes.length - 1; j >= 0; j--) {
                slope = slope * (x - nodes[j]) + value;
                value = value * (x - nodes[j]) + coefficients[j][i];
            }
            y[i] = value;
            yd[i] = slope / length;
        }
    }

    private static double[] lejaPoints(int count) {
        int candidates = 256;
        double[] points = new double[count];
        for (int k = 1; k < count; k++) {
            double furthest = 0;
            for (int i = 1; i <= candidates; i++) {
                double distance = productOfDistances((double) i / candidates, points, k);
                if (distance > furthest) {
                    furthest = distance;
                    points[k] = (double) i / candidates;
                }
            }
        }
        return points;
    }

    private static double productOfDistances(double x, double[] points, int count) {
        double product = 1;
        for (int j = 0; j < count; j++) {
            product *= Math.abs(x - points[j]);
        }
        return product;
    }
}
