package org.zerocross.testmodels;

import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;

/** A ball dropped from rest. With the default parameters its impacts accumulate at t = 5.75. */
public class Ball extends ExplicitProblem {
    public final Parameter height = parameter("height", 2);
    public final Parameter gravity = parameter("gravity", 9.81);
    public final Parameter restitution = parameter("restitution", 0.8);

    public Ball() {
        super(new double[2], 0);
    }

    @Override
    protected void initialValues(double[] y0) {
        y0[0] = height.value();
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        yd[0] = y[1];
        yd[1] = -gravity.value();
    }

    @Override
    public int stateEventCount() {
        return 1;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        g[0] = y[0];
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        state.y()[1] *= -restitution.value();
    }
}
