package org.zerocross.kernels.scheme;

/** A weighted sum of stages, without its zero terms. */
public final class Combination {
    public final int[] stages;
    public final double[] weights;

    Combination(double[] row) {
        int count = 0;
        for (double weight : row) {
            count += weight == 0 ? 0 : 1;
        }
        stages = new int[count];
        weights = new double[count];
        int term = 0;
        for (int stage = 0; stage < row.length; stage++) {
            if (row[stage] != 0) {
                stages[term] = stage;
                weights[term++] = row[stage];
            }
        }
    }

    public int size() {
        return stages.length;
    }
}
