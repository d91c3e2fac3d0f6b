package org.zerocross.solvers.adams;

/** Interpolatory quadrature on any distinct nodes. */
final class Quadrature {
    private Quadrature() {}

    /**
     * Writes the weights that integrate polynomials of degree below {@code count} from 0 to {@code end}. They solve a
     * Vandermonde system, by the method of A. Bjoerck and V. Pereyra, Math. Comp. 24 (1970) 893-903.
     */
    static void weights(double[] nodes, int count, double end, double[] weights) {
        double power = 1;
        for (int i = 0; i < count; i++) {
            power *= end;
            weights[i] = power / (i + 1);
        }
        for (int k = 0; k < count - 1; k++) {
            for (int i = count - 1; i > k; i--) {
                weights[i] -= nodes[k] * weights[i - 1];
            }
        }
        for (int k = count - 2; k >= 0; k--) {
            for (int i = k + 1; i < count; i++) {
                weights[i] /= nodes[i] - nodes[i - k - 1];
            }
            for (int i = k; i < count - 1; i++) {
                weights[i] -= weights[i + 1];
            }
        }
    }
}
