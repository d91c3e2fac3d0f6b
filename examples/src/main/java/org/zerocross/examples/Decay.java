package org.zerocross.examples;

import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;

/** The smallest model: y' = -k y. Run it with {@code --to 5}. */
public class Decay extends ExplicitProblem {
    private final Parameter k = parameter("k", 1);

    public Decay() {
        super(new double[] {4}, 0);
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        yd[0] = -k.value() * y[0];
    }
}
