package org.zerocross.examples;

import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.SolverState;

/**
 * Switches that trigger one another, settled by the handler. A filling tank closes the third of three latching relays,
 * which feeds the second, which feeds the first, which throttles the pump. Run it with {@code --to 3}.
 *
 * <p>An event function that the handler makes jump across zero does not fire, so the handler looks for those itself.
 * FuseCascade leaves that to the solver.
 */
public class RelayChain extends ExplicitProblem {
    private static final int RELAYS = 3;

    public RelayChain() {
        super(new double[] {0}, 0, new boolean[RELAYS]);
    }

    @Override
    public void rhs(double t, double[] y, boolean[] closed, double[] yd) {
        yd[0] = closed[0] ? 0.25 : 1;
    }

    @Override
    public int stateEventCount() {
        return RELAYS;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] closed, double[] pull) {
        pull[0] = closed[1] ? 1 : -1;
        pull[1] = closed[2] ? 1 : -1;
        pull[2] = y[0] - 1;
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        boolean[] closed = state.sw();
        double[] pull = new double[RELAYS];
        boolean changed;
        do {
            changed = false;
            stateEvents(state.t(), state.y(), closed, pull);
            for (int relay = 0; relay < RELAYS; relay++) {
                if (!closed[relay] && pull[relay] >= 0) {
                    closed[relay] = true;
                    changed = true;
                }
            }
        } while (changed);
    }

    @Override
    public String stateName(int component) {
        return "level";
    }

    @Override
    public String eventName(int event) {
        return "relay " + (event + 1);
    }
}
