package org.zerocross.examples;

import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;

/** A switch: a heater keeps a room between two temperatures. Time is in hours. Run it with {@code --to 10}. */
public class Thermostat extends ExplicitProblem {
    private static final int HEATING = 0;

    private final Parameter low = parameter("low", 19);
    private final Parameter high = parameter("high", 21);
    private final Parameter outside = parameter("outside", 10);
    private final Parameter loss = parameter("loss", 0.25);
    private final Parameter power = parameter("power", 5);

    public Thermostat() {
        super(new double[] {15}, 0, new boolean[] {true});
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        yd[0] = loss.value() * (outside.value() - y[0]) + (sw[HEATING] ? power.value() : 0);
    }

    @Override
    public int stateEventCount() {
        return 1;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        g[0] = y[0] - (sw[HEATING] ? high : low).value();
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        state.sw()[HEATING] = !state.sw()[HEATING];
    }

    @Override
    public String stateName(int component) {
        return "temperature";
    }

    @Override
    public String eventName(int event) {
        return "threshold";
    }
}
