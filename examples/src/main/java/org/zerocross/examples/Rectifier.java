package org.zerocross.examples;

import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;

/**
 * A model that is stiff in one of its modes: a diode charges a capacitor from the mains. While it conducts, the wiring's
 * inductance adds a time constant of 0.1 microseconds. Run it with {@code --to 0.1 --solver Auto}.
 */
public class Rectifier extends ExplicitProblem {
    private static final int CURRENT = 0;
    private static final int VOLTAGE = 1;
    private static final int CONDUCTS = 0;

    private final Parameter amplitude = parameter("amplitude", 12);
    private final Parameter frequency = parameter("frequency", 50);
    private final Parameter drop = parameter("drop", 0.7);
    private final Parameter resistance = parameter("resistance", 0.1);
    private final Parameter inductance = parameter("inductance", 10e-9);
    private final Parameter capacitance = parameter("capacitance", 470e-6);
    private final Parameter load = parameter("load", 100);

    public Rectifier() {
        super(new double[2], 0, new boolean[] {false});
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        yd[CURRENT] = sw[CONDUCTS] ? (bias(t, y) - resistance.value() * y[CURRENT]) / inductance.value() : 0;
        yd[VOLTAGE] = (y[CURRENT] - y[VOLTAGE] / load.value()) / capacitance.value();
    }

    /** Returns the voltage that is left to drive a current through the diode. */
    private double bias(double t, double[] y) {
        return amplitude.value() * Math.sin(2 * Math.PI * frequency.value() * t) - drop.value() - y[VOLTAGE];
    }

    @Override
    public int stateEventCount() {
        return 1;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        g[0] = sw[CONDUCTS] ? y[CURRENT] : bias(t, y);
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        state.sw()[CONDUCTS] = event.state(0) > 0;
        state.y()[CURRENT] = 0;
    }

    @Override
    public String stateName(int component) {
        return component == CURRENT ? "current" : "voltage";
    }

    @Override
    public String eventName(int event) {
        return "diode";
    }
}
