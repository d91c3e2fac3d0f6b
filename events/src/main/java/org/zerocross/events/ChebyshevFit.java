package org.zerocross.events;

/** What nine samples at Chebyshev points say about one function on an interval. One instance is refilled for each. */
final class ChebyshevFit {
    static final int LAST = 8;
    static final int MIDDLE = 4;

    private static final double COS_1 = 0.9238795325112867;
    private static final double COS_2 = 0.7071067811865476;
    private static final double COS_3 = 0.3826834323650898;

    /** The sample points, from -1 to 1. Their spacings share no period for a fast oscillation to hide in. */
    static final double[] NODES = {-1, -COS_1, -COS_2, -COS_3, 0, COS_3, COS_2, COS_1, 1};

    /** The widest gap between the samples, as a share of their interval. */
    static final double WIDEST_GAP = 0.5 * COS_3;

    /** A kink's coefficients fall only as 1/k^2, so those not computed add up to several times the tail. */
    private static final double UNSEEN_PER_TAIL = 8;

    /** The slope of the k-th Chebyshev polynomial reaches k^2; this covers twice that of the last. */
    private static final double UNSEEN_SLOPE_PER_TAIL = 128;

    /** Keeps the rounding of a function that is only just monotone, such as a cube, from passing for a slope. */
    private static final double SLOPE_MARGIN = 1.01;

    /** Samples of an unresolved function pass this on three coefficients by a chance of 1e-6 or less. */
    private static final double RESOLVED_TAIL = 1e-3;

    /** The coefficients of a smooth function fall by far more over two orders; those of a lone outlier do not fall. */
    private static final double RESOLVED_DECAY = 0.1;

    // Magnitudes of the coefficients, and sums of them.
    private double mean;
    private double slope;
    private double bending;
    private double variation;
    private double middle;
    private double top;
    private double tail;

    /** Takes a discrete cosine transform, which the symmetry of the nodes splits into two of half the size. */
    void take(double[][] samples, int i) {
        double g0 = samples[0][i];
        double g1 = samples[1][i];
        double g2 = samples[2][i];
        double g3 = samples[3][i];
        double g4 = samples[4][i];
        double g5 = samples[5][i];
        double g6 = samples[6][i];
        double g7 = samples[7][i];
        double g8 = samples[8][i];

        double ends = 0.5 * (g8 + g0);
        double outer = ends + g4;
        double inner = (g7 + g1) + (g5 + g3);
        double even = COS_2 * ((g7 + g1) - (g5 + g3));
        double c2 = 0.25 * Math.abs((ends - g4) + even);
        double c4 = 0.25 * Math.abs(outer - (g6 + g2));
        double c6 = 0.25 * Math.abs((ends - g4) - even);
        double c8 = 0.125 * Math.abs((outer + (g6 + g2)) - inner);

        double plus = 0.5 * (g8 - g0) + COS_2 * (g6 - g2);
        double minus = 0.5 * (g8 - g0) - COS_2 * (g6 - g2);
        double first = COS_1 * (g7 - g1) + COS_3 * (g5 - g3);
        double third = COS_3 * (g7 - g1) - COS_1 * (g5 - g3);
        double c3 = 0.25 * Math.abs(minus + third);
        double c5 = 0.25 * Math.abs(minus - third);
        double c7 = 0.25 * Math.abs(plus - first);

        mean = 0.125 * Math.abs((outer + (g6 + g2)) + inner);
        slope = 0.25 * Math.abs(plus + first);
        tail = c6 + (c7 + c8);
        middle = c5 + c6;
        top = c7 + 2 * c8;
        variation = (slope + c2) + (c3 + c4) + (c5 + tail);
        bending = (4 * c2 + 9 * c3) + (16 * c4 + 25 * c5);
    }

    /** Returns a bound on the function's magnitude, which is not finite if a sample is not. */
    double size() {
        return mean + variation;
    }

    double variation() {
        return variation;
    }

    /** Returns the size of the last three coefficients, the measure of what the samples fail to show. */
    double tail() {
        return tail;
    }

    boolean clearOfZero() {
        return clearOfZeroBy(UNSEEN_PER_TAIL);
    }

    boolean clearOfZeroBy(double tails) {
        return mean > variation + tails * tail;
    }

    boolean monotone() {
        return slope > SLOPE_MARGIN * bending + UNSEEN_SLOPE_PER_TAIL * tail;
    }

    /** Returns whether the samples show no trace, above {@code noise}, of a feature between them. */
    boolean resolved(double noise) {
        return top <= noise || (top <= RESOLVED_DECAY * middle && tail <= RESOLVED_TAIL * variation);
    }

    /** Returns the sample that lies farthest from the polynomial of degree 5 that fits the nine. */
    static int outlier(double[][] samples, int i) {
        int farthest = MIDDLE;
        double largest = 0;
        for (int node = 0; node <= LAST; node++) {
            double residual = 0;
            for (int other = 0; other <= LAST; other++) {
                residual += HighPass.WEIGHTS[node][other] * samples[other][i];
            }
            if (Math.abs(residual) > largest) {
                largest = Math.abs(residual);
                farthest = node;
            }
        }
        return farthest;
    }

    /** The projection on the last three polynomials, scaled so that a lone outlier is largest at its own node. */
    private static final class HighPass {
        static final double[][] WEIGHTS = new double[LAST + 1][LAST + 1];

        private HighPass() {}

        static {
            for (int node = 0; node <= LAST; node++) {
                for (int other = 0; other <= LAST; other++) {
                    double quadrature = other == 0 || other == LAST ? 0.5 : 1;
                    WEIGHTS[node][other] = quadrature * kernel(node, other) / Math.sqrt(kernel(node, node));
                }
            }
        }

        private static double kernel(int j, int k) {
            double sum = 0;
            for (int order = LAST - 2; order <= LAST; order++) {
                double angle = order * Math.PI / LAST;
                sum += (order == LAST ? 0.5 : 1) * StrictMath.cos(j * angle) * StrictMath.cos(k * angle);
            }
            return sum;
        }
    }
}
