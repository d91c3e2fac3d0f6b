package org.zerocross.sensitivity;

import java.util.OptionalDouble;
import java.util.Random;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;
import org.zerocross.sensitivity.numerics.Vectors;

/** A forced nonlinear system with a mode switch, a reset and a dose, and parameters in each of them. */
final class RandomHybrid extends ExplicitProblem {
    private final double[][] coupling = new double[3][3];
    private final Parameter gain;
    private final Parameter damping;
    private final Parameter level;
    private final Parameter kick;
    private final Parameter doseTime;

    /** The last component relaxes at the given rate. */
    private final double rate;

    RandomHybrid(long seed, double rate) {
        super(new double[] {0.1, 1, -0.5}, 0, new boolean[2]);
        this.rate = rate;
        Random random = new Random(seed * 7919);
        for (double[] row : coupling) {
            for (int j = 0; j < row.length; j++) {
                row[j] = random.nextDouble(-0.5, 0.5);
            }
        }
        gain = parameter("gain", random.nextDouble(0.5, 1.5));
        damping = parameter("damping", random.nextDouble(0.2, 1));
        level = parameter("level", random.nextDouble(0.2, 0.5));
        kick = parameter("kick", random.nextDouble(0.3, 0.9));
        doseTime = parameter("doseTime", random.nextDouble(1, 2));
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        for (int i = 0; i < 3; i++) {
            yd[i] = gain.value() * Math.sin(Vectors.dot(coupling[i], y));
        }
        yd[0] += 5 * Math.cos(3 * t) - y[0];
        yd[1] -= (sw[0] ? 2 : 1) * damping.value() * y[1];
        yd[2] += rate * (y[0] * y[1] - y[2]);
    }

    @Override
    public int stateEventCount() {
        return 1;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        g[0] = y[0] - level.value() * Math.cos(t);
    }

    @Override
    public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
        return sw[1] ? OptionalDouble.empty() : OptionalDouble.of(doseTime.value());
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        double[] y = state.y();
        if (event.isTimeEvent()) {
            y[1] += kick.value() * state.t();
            state.sw()[1] = true;
        }
        if (event.isStateEvent()) {
            y[1] = kick.value() * y[1] + Math.sin(y[2]);
            state.sw()[0] = event.state(0) > 0;
        }
    }
}
