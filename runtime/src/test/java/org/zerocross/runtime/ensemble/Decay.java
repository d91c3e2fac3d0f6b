package org.zerocross.runtime.ensemble;

import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;

/** y = start exp(-rate t). */
final class Decay extends ExplicitProblem {
    private final Parameter rate = parameter("rate", 1);
    private final Parameter start = parameter("start", 1);

    Decay() {
        super(new double[] {1}, 0);
    }

    static Decay atRate(double rate) {
        Decay decay = new Decay();
        decay.rate.set(rate);
        return decay;
    }

    @Override
    protected void initialValues(double[] y0) {
        y0[0] = start.value();
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        yd[0] = -rate.value() * y[0];
    }
}
