package org.zerocross.examples;

import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Input;
import org.zerocross.Parameter;
import org.zerocross.SolverState;

/**
 * Measured data: the outdoor temperature drives a room whose thermostat switches a heater. Time is in hours. Run it with
 * {@code --to 24 --input examples/data/weather.csv}, or fit its insulation to {@code examples/data/room.csv}.
 */
public class HeatedRoom extends ExplicitProblem {
    private static final int HEATING = 0;
    private static final double ON_BELOW = 19;
    private static final double OFF_ABOVE = 21;

    /** In degrees Celsius. */
    private final Input outdoor = input("outdoor", 5);
    /** In K/kW. */
    private final Parameter insulation = parameter("insulation", 5);
    /** In kWh/K. */
    private final Parameter capacity = parameter("capacity", 2);
    /** In kW. */
    private final Parameter power = parameter("power", 5);

    public HeatedRoom() {
        super(new double[] {20}, 0, new boolean[] {true});
        output("heater", (t, y, sw) -> heater(sw));
    }

    private double heater(boolean[] sw) {
        return sw[HEATING] ? power.value() : 0;
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        yd[0] = (heater(sw) - (y[0] - outdoor.value(t)) / insulation.value()) / capacity.value();
    }

    @Override
    public int stateEventCount() {
        return 1;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        g[0] = y[0] - (sw[HEATING] ? OFF_ABOVE : ON_BELOW);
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
        return "thermostat";
    }
}
