package org.zerocross.sensitivity;

import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;

/** y' = -k y until y falls to c, and y' = -3 y from then on. */
class SwitchedDecay extends ExplicitProblem {
    final Parameter k = parameter("k", 1);
    final Parameter c = parameter("c", 0.5);

    SwitchedDecay() {
        super(new double[] {1}, 0, new boolean[1]);
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        yd[0] = -(sw[0] ? 3 : k.value()) * y[0];
    }

    @Override
    public int stateEventCount() {
        return 1;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        g[0] = y[0] - c.value();
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        state.sw()[0] = true;
    }
}
