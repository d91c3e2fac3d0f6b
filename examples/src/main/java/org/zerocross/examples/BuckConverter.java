package org.zerocross.examples;

import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;

/**
 * An event function that varies faster than the state: a buck converter's transistor conducts while a triangular
 * carrier is below the duty ratio. Its diode blocks if the current falls to zero. Run it with {@code --to 0.002}.
 */
public class BuckConverter extends ExplicitProblem {
    private static final int CURRENT = 0;
    private static final int VOLTAGE = 1;
    // Each of these has a switch, true while it conducts, and an event function.
    private static final int TRANSISTOR = 0;
    private static final int DIODE = 1;

    private final Parameter supply = parameter("supply", 12);
    private final Parameter duty = parameter("duty", 0.4);
    private final Parameter frequency = parameter("frequency", 50e3);
    private final Parameter inductance = parameter("inductance", 100e-6);
    private final Parameter capacitance = parameter("capacitance", 100e-6);
    private final Parameter load = parameter("load", 5);

    public BuckConverter() {
        super(new double[2], 0, new boolean[] {true, false});
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        double drive = sw[TRANSISTOR] ? supply.value() : 0;
        yd[CURRENT] = sw[TRANSISTOR] || sw[DIODE] ? (drive - y[VOLTAGE]) / inductance.value() : 0;
        yd[VOLTAGE] = (y[CURRENT] - y[VOLTAGE] / load.value()) / capacitance.value();
    }

    @Override
    public int stateEventCount() {
        return 2;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        double cycles = t * frequency.value();
        double carrier = 2 * Math.abs(cycles - Math.rint(cycles));
        g[TRANSISTOR] = duty.value() - carrier;
        g[DIODE] = sw[DIODE] ? y[CURRENT] : 1;
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        boolean[] conducts = state.sw();
        if (event.state(TRANSISTOR) != 0) {
            conducts[TRANSISTOR] = event.state(TRANSISTOR) > 0;
        }
        conducts[DIODE] = !conducts[TRANSISTOR] && state.y()[CURRENT] > 0;
        if (!conducts[TRANSISTOR] && !conducts[DIODE]) {
            state.y()[CURRENT] = 0;
        }
    }

    @Override
    public String stateName(int component) {
        return component == CURRENT ? "current" : "voltage";
    }

    @Override
    public String eventName(int event) {
        return event == TRANSISTOR ? "transistor" : "diode";
    }
}
