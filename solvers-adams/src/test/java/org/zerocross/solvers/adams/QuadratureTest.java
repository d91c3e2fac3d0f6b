package org.zerocross.solvers.adams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The weights are those of Hairer, Norsett and Wanner, Solving Ordinary Differential Equations I, section III.1. */
class QuadratureTest {
    @Test
    void givesAdamsBashforthWeightsOnPastNodes() {
        assertThat(weightsTimes(24, 0, -1, -2, -3)).containsExactly(new double[] {55, -59, 37, -9}, within(1e-13));
    }

    @Test
    void givesAdamsMoultonWeightsWithTheEndNode() {
        assertThat(weightsTimes(24, 1, 0, -1, -2)).containsExactly(new double[] {9, 19, -5, 1}, within(1e-13));
    }

    private static double[] weightsTimes(double factor, double... nodes) {
        double[] weights = new double[nodes.length];
        Quadrature.weights(nodes, nodes.length, 1, weights);
        return Arrays.stream(weights).map(weight -> weight * factor).toArray();
    }
}
