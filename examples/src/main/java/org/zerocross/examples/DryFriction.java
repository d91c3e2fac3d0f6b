package org.zerocross.examples;

import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.Surface;

/**
 * A sliding mode: a block of unit mass swings on a spring until dry friction holds it. The runtime sets the switch, so
 * there is no handler. Run it with {@code --to 15}.
 */
public class DryFriction extends ExplicitProblem {
    private static final int FORWARDS = 0;

    private final Parameter stiffness = parameter("stiffness", 1);
    private final Parameter friction = parameter("friction", 1);

    public DryFriction() {
        super(new double[] {7.5, 0}, 0, new boolean[1]);
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        yd[0] = y[1];
        yd[1] = -stiffness.value() * y[0] + (sw[FORWARDS] ? -friction.value() : friction.value());
    }

    @Override
    public int stateEventCount() {
        return 1;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        g[0] = y[1];
    }

    @Override
    public Surface surface(int event) {
        return Surface.selecting(FORWARDS);
    }

    @Override
    public String stateName(int component) {
        return component == 0 ? "position" : "velocity";
    }

    @Override
    public String eventName(int event) {
        return "standstill";
    }
}
