package org.zerocross.examples;

import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;

/**
 * Modes with an event function each: a block of unit mass, tied to a spring, rides on a belt until the spring beats
 * static friction, and slides until it has the belt's speed again. Run it with {@code --to 30}.
 */
public class StickSlip extends ExplicitProblem {
    private static final int STUCK = 0;
    private static final int LAGGING = 1;

    private final Parameter belt = parameter("belt", 0.2);
    private final Parameter stiffness = parameter("stiffness", 1);
    private final Parameter staticFriction = parameter("static_friction", 1);
    private final Parameter slidingFriction = parameter("sliding_friction", 0.6);

    public StickSlip() {
        super(new double[2], 0, new boolean[] {true, false});
    }

    @Override
    protected void initialValues(double[] y0) {
        y0[1] = belt.value();
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        double friction = sw[LAGGING] ? slidingFriction.value() : -slidingFriction.value();
        yd[0] = y[1];
        yd[1] = sw[STUCK] ? 0 : friction - stiffness.value() * y[0];
    }

    @Override
    public int stateEventCount() {
        return 2;
    }

    /** An event function that does not apply in a mode is held at 1. */
    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        g[0] = sw[STUCK] ? spareGrip(y) : 1;
        g[1] = sw[STUCK] ? 1 : y[1] - belt.value();
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        double[] y = state.y();
        y[1] = belt.value();
        state.sw()[STUCK] = spareGrip(y) > 0;
        state.sw()[LAGGING] = y[0] > 0;
    }

    private double spareGrip(double[] y) {
        return staticFriction.value() - Math.abs(stiffness.value() * y[0]);
    }

    @Override
    public String stateName(int component) {
        return component == 0 ? "position" : "velocity";
    }

    @Override
    public String eventName(int event) {
        return event == 0 ? "breaks loose" : "meets the belt";
    }
}
