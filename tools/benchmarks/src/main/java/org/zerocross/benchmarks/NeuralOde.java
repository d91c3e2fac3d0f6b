package org.zerocross.benchmarks;

import java.util.Arrays;
import java.util.Random;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;
import org.zerocross.sensitivity.VectorJacobianProduct;

/**
 * Five oscillators coupled by a network with one hidden layer, y' = R y + B tanh(A y), whose 1000 weights are the
 * parameters. With a wall, the first oscillator bounces off it.
 */
final class NeuralOde extends ExplicitProblem implements VectorJacobianProduct {
    private static final int STATES = 10;
    private static final int HIDDEN = 50;
    private static final int WEIGHTS = STATES * HIDDEN;

    /** A and then the transpose of B, each with a row for every hidden unit. */
    private final Parameter[] weights = new Parameter[2 * WEIGHTS];

    private final boolean wall;

    NeuralOde(boolean wall) {
        super(new double[] {1, 0, 0.5, 0.5, -1, 0.3, 0, 1, -0.5, -0.5}, 0);
        this.wall = wall;
        Random random = new Random(1);
        Arrays.setAll(weights, i -> parameter("w" + i, random.nextGaussian() * (i < WEIGHTS ? 0.5 : 0.03)));
    }

    private double activation(int unit, double[] y) {
        double sum = 0;
        for (int i = 0; i < STATES; i++) {
            sum += weights[unit * STATES + i].value() * y[i];
        }
        return Math.tanh(sum);
    }

    private static void rotate(double[] y, double sign, double[] rotated) {
        for (int i = 0; i < STATES; i += 2) {
            double frequency = sign * (1 + 0.2 * i);
            rotated[i] = frequency * y[i + 1];
            rotated[i + 1] = -frequency * y[i];
        }
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        rotate(y, 1, yd);
        for (int unit = 0; unit < HIDDEN; unit++) {
            double activation = activation(unit, y);
            for (int i = 0; i < STATES; i++) {
                yd[i] += weights[WEIGHTS + unit * STATES + i].value() * activation;
            }
        }
    }

    @Override
    public void timesJacobian(double t, double[] y, boolean[] sw, double[] w, double[] byState, double[] byParameter) {
        rotate(w, -1, byState);
        for (int unit = 0; unit < HIDDEN; unit++) {
            double activation = activation(unit, y);
            int row = unit * STATES;
            double back = 0;
            for (int i = 0; i < STATES; i++) {
                back += w[i] * weights[WEIGHTS + row + i].value();
                byParameter[WEIGHTS + row + i] = w[i] * activation;
            }
            back *= 1 - activation * activation;
            for (int i = 0; i < STATES; i++) {
                byState[i] += back * weights[row + i].value();
                byParameter[row + i] = back * y[i];
            }
        }
    }

    @Override
    public int stateEventCount() {
        return wall ? 1 : 0;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        Arrays.fill(g, y[0]);
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        state.y()[1] = -state.y()[1];
    }
}
