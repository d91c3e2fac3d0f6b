package org.zerocross.examples;

import java.util.List;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;

/**
 * Step events: a pendulum of length 1 in Cartesian coordinates, let go from the horizontal. Integration errors carry
 * it off its circle, so it is put back whenever it has drifted too far. Run it with {@code --to 10}.
 */
public class Pendulum extends ExplicitProblem {
    private final Parameter gravity = parameter("gravity", 9.81);
    private final Parameter allowedDrift = parameter("allowed_drift", 1e-6);

    public Pendulum() {
        super(new double[] {1, 0, 0, 0}, 0);
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        double tension = (y[2] * y[2] + y[3] * y[3] - gravity.value() * y[1]) / (y[0] * y[0] + y[1] * y[1]);
        yd[0] = y[2];
        yd[1] = y[3];
        yd[2] = -tension * y[0];
        yd[3] = -tension * y[1] - gravity.value();
    }

    @Override
    public boolean stepEvents(SolverState state) {
        return Math.abs(Math.hypot(state.y()[0], state.y()[1]) - 1) > allowedDrift.value();
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        double[] y = state.y();
        double length = Math.hypot(y[0], y[1]);
        y[0] /= length;
        y[1] /= length;
        double radialSpeed = y[0] * y[2] + y[1] * y[3];
        y[2] -= radialSpeed * y[0];
        y[3] -= radialSpeed * y[1];
    }

    @Override
    public String stateName(int component) {
        return List.of("x", "y", "vx", "vy").get(component);
    }
}
