package org.zerocross.benchmarks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.sensitivity.VectorJacobianProduct;

/** A ring of 1000 compartments, each emptying into the next at a rate of its own. Its rhs is about as cheap as any. */
final class DecayChain extends ExplicitProblem implements VectorJacobianProduct {
    private static final int SIZE = 1000;

    private final Parameter[] rates = new Parameter[SIZE];

    DecayChain() {
        super(IntStream.range(0, SIZE).mapToDouble(i -> 1 + Math.sin(i)).toArray(), 0);
        Arrays.setAll(rates, i -> parameter("k" + i, 1.5 + Math.cos(2.0 * i)));
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        double inflow = rates[SIZE - 1].value() * y[SIZE - 1];
        for (int i = 0; i < SIZE; i++) {
            double outflow = rates[i].value() * y[i];
            yd[i] = inflow - outflow;
            inflow = outflow;
        }
    }

    @Override
    public void timesJacobian(double t, double[] y, boolean[] sw, double[] w, double[] byState, double[] byParameter) {
        for (int i = 0; i < SIZE; i++) {
            double gain = w[i + 1 < SIZE ? i + 1 : 0] - w[i];
            byState[i] = gain * rates[i].value();
            byParameter[i] = gain * y[i];
        }
    }
}
