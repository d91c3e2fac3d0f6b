package org.zerocross.testmodels;

import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;

/** y = start exp(-rate t). */
public class Decay extends ExplicitProblem {
    public final Parameter rate = parameter("rate", 1);
    public final Parameter start = parameter("start", 1);

    public Decay() {
        super(new double[] {1}, 0);
    }

    public static Decay atRate(double rate) {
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
