package org.zerocross.spark;

import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;
import org.zerocross.runtime.ensemble.Member;

/** A ball whose restitution is drawn at random. Below about 0.65, its bounces accumulate before t = 3. */
final class Ball extends ExplicitProblem {
    private final Parameter restitution;

    Ball(Member member, double leastRestitution) {
        super(new double[] {2, 0}, 0);
        restitution = parameter("restitution", member.random().nextDouble(leastRestitution, 0.9));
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
    public void handleEvent(SolverState state, EventInfo event) {
        state.y()[1] *= -restitution.value();
    }
}
