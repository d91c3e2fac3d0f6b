package org.zerocross.solvers.stiff.defect;

import java.util.SplittableRandom;

/**
 * Random networks of two to five nodes, whose time constants spread over twelve decades. Each node is drawn to a weighted
 * mean of the others, the source and a constant. Each guard is a diode: while it is on, it adds a pull in proportion
 * to its own value, so both modes agree where it switches and nothing slides. The clock changes rates and constants.
 */
final class RandomSystems {
    private static final double DECADES = 12;

    private RandomSystems() {}

    static SwitchedSystem of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(2, 6);
        int diodes = random.nextInt(1, 3);
        double[][][] pulls = new double[2][n][];
        for (double[][] mode : pulls) {
            for (int i = 0; i < n; i++) {
                mode[i] = pull(random, n, i, rate(random));
            }
        }
        int[] nodes = random.ints(diodes, 0, n).toArray();
        double[][] guards = new double[diodes][];
        double[] rates = new double[diodes];
        for (int k = 0; k < diodes; k++) {
            guards[k] = pull(random, n, nodes[k], random.nextBoolean() ? 1 : -1);
            rates[k] = -guards[k][nodes[k]] * rate(random);
        }
        return new SwitchedSystem(
                random.doubles(n, -1, 1).toArray(),
                random.nextDouble(3, 10),
                (y, u, sw, yd) -> {
                    for (int i = 0; i < n; i++) {
                        yd[i] = value(pulls[sw[diodes] ? 1 : 0][i], y, u);
                    }
                    for (int k = 0; k < diodes; k++) {
                        yd[nodes[k]] += sw[k] ? rates[k] * value(guards[k], y, u) : 0;
                    }
                },
                diodes,
                (y, u, sw, g) -> {
                    for (int k = 0; k < diodes; k++) {
                        g[k] = value(guards[k], y, u);
                    }
                },
                random.nextBoolean() ? random.nextDouble(0.5, 2) : SwitchedSystem.NO_CLOCK,
                3);
    }

    private static double rate(SplittableRandom random) {
        return Math.pow(10, random.nextDouble(DECADES));
    }

    /** Returns the weights of the nodes, the source and 1. The node's own outweighs the others, which keeps it stable. */
    private static double[] pull(SplittableRandom random, int n, int node, double rate) {
        double[] weights = random.doubles(n + 2, -1, 1).toArray();
        for (int j = 0; j < n; j++) {
            weights[j] = j == node ? -rate : rate * weights[j] / (n - 1);
        }
        weights[n] *= rate;
        weights[n + 1] *= 0.3 * rate;
        return weights;
    }

    private static double value(double[] weights, double[] y, double u) {
        int n = weights.length - 2;
        double sum = weights[n] * u + weights[n + 1];
        for (int j = 0; j < n; j++) {
            sum += weights[j] * y[j];
        }
        return sum;
    }
}
