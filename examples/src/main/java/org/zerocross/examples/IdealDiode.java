package org.zerocross.examples;

import org.zerocross.EventInfo;
import org.zerocross.ImplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;

/**
 * A circuit as its laws give it, with nothing solved for: a sine source charges a capacitor and its load through a
 * resistor and an ideal diode. The diode has either no voltage or no current, and switches when the other reaches zero.
 * Run it with {@code --to 0.1 --solver Radau5}.
 */
public class IdealDiode extends ImplicitProblem {
    private static final int OUTPUT = 0;
    private static final int CURRENT = 1;
    private static final int DIODE_VOLTAGE = 2;
    private static final String[] NAMES = {"output", "current", "diode_voltage"};
    private static final int CONDUCTS = 0;

    private final Parameter amplitude = parameter("amplitude", 12);
    private final Parameter frequency = parameter("frequency", 50);
    private final Parameter resistance = parameter("resistance", 1);
    private final Parameter capacitance = parameter("capacitance", 470e-6);
    private final Parameter load = parameter("load", 100);

    /** The capacitor starts at 5 V, so the diode blocks. The other values are guesses. */
    public IdealDiode() {
        super(new double[] {5, 0, 0}, new double[3], 0, new boolean[] {false});
    }

    @Override
    public void res(double t, double[] y, double[] yd, boolean[] sw, double[] r) {
        double source = amplitude.value() * Math.sin(2 * Math.PI * frequency.value() * t);
        r[0] = capacitance.value() * yd[OUTPUT] + y[OUTPUT] / load.value() - y[CURRENT];
        r[1] = source - resistance.value() * y[CURRENT] - y[DIODE_VOLTAGE] - y[OUTPUT];
        r[2] = sw[CONDUCTS] ? y[DIODE_VOLTAGE] : y[CURRENT];
    }

    @Override
    public boolean algebraic(int component) {
        return component != OUTPUT;
    }

    @Override
    public int stateEventCount() {
        return 1;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        g[0] = sw[CONDUCTS] ? y[CURRENT] : y[DIODE_VOLTAGE];
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        state.sw()[CONDUCTS] = event.state(0) > 0;
    }

    @Override
    public String stateName(int component) {
        return NAMES[component];
    }

    @Override
    public String eventName(int event) {
        return "diode";
    }
}
