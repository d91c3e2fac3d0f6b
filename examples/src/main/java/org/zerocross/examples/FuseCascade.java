package org.zerocross.examples;

import java.util.stream.IntStream;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.SolverState;

/**
 * Switches that trigger one another, settled by the solver. Three fuses share a rising current, and each one that
 * blows overloads the next at the same instant. Run it with {@code --to 5 --set event_iteration=true}.
 *
 * <p>Without that option the second fuse's overload is a jump across zero, which does not fire.
 */
public class FuseCascade extends ExplicitProblem {
    private static final double[] RATINGS = {1, 1.2, 2};

    public FuseCascade() {
        super(new double[] {0}, 0, new boolean[] {true, true, true});
    }

    @Override
    public void rhs(double t, double[] y, boolean[] intact, double[] yd) {
        yd[0] = count(intact) > 0 ? demand(t) : 0;
    }

    @Override
    public int stateEventCount() {
        return RATINGS.length;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] intact, double[] overload) {
        for (int fuse = 0; fuse < RATINGS.length; fuse++) {
            overload[fuse] = intact[fuse] ? demand(t) / count(intact) - RATINGS[fuse] : 1;
        }
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        for (int fuse = 0; fuse < RATINGS.length; fuse++) {
            if (event.state(fuse) > 0) {
                state.sw()[fuse] = false;
            }
        }
    }

    private static double demand(double t) {
        return t;
    }

    private static int count(boolean[] intact) {
        return IntStream.range(0, intact.length).map(i -> intact[i] ? 1 : 0).sum();
    }

    @Override
    public String stateName(int component) {
        return "charge";
    }

    @Override
    public String eventName(int event) {
        return "fuse " + (event + 1);
    }
}
