package org.zerocross.examples;

import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;
import org.zerocross.Surface;

/**
 * A state event: a ball dropped from 2 m loses speed at every impact. Run it with {@code --to 3}.
 *
 * <p>The impacts accumulate at t = 5.75, where the run ends with an error. RestingBall goes on from there.
 */
public class BouncingBall extends ExplicitProblem {
    private final Parameter restitution = parameter("restitution", 0.8);

    public BouncingBall() {
        super(new double[] {2, 0}, 0);
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        yd[0] = y[1];
        yd[1] = -9.81;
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
    public Surface surface(int event) {
        return Surface.SOLID;
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        state.y()[1] *= -restitution.value();
    }

    @Override
    public String stateName(int component) {
        return component == 0 ? "height" : "velocity";
    }

    @Override
    public String eventName(int event) {
        return "impact";
    }
}
