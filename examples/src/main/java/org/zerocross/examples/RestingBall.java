package org.zerocross.examples;

import java.util.Arrays;
import java.util.List;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;
import org.zerocross.Surface;

/** Accumulating events: a ball bounces without end in a finite time, and then lies still. Run it with {@code --to 8}. */
public class RestingBall extends ExplicitProblem {
    private static final int HEIGHT = 0;
    private static final int VELOCITY = 1;
    private static final int RESTING = 0;

    private final Parameter gravity = parameter("gravity", 9.81);
    private final Parameter restitution = parameter("restitution", 0.8);

    public RestingBall() {
        super(new double[] {2, 0}, 0, new boolean[] {false});
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        yd[HEIGHT] = y[VELOCITY];
        yd[VELOCITY] = sw[RESTING] ? 0 : -gravity.value();
    }

    @Override
    public int stateEventCount() {
        return 1;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        g[0] = y[HEIGHT];
    }

    @Override
    public Surface surface(int event) {
        return Surface.SOLID;
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        state.y()[VELOCITY] *= -restitution.value();
    }

    @Override
    public boolean handleAccumulation(SolverState state, EventInfo event) {
        Arrays.fill(state.y(), 0);
        state.sw()[RESTING] = true;
        return true;
    }

    @Override
    public String stateName(int component) {
        return List.of("height", "velocity").get(component);
    }

    @Override
    public String eventName(int event) {
        return "impact";
    }
}
