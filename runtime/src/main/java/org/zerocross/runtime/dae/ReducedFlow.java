package org.zerocross.runtime.dae;

import java.util.Arrays;
import org.zerocross.events.Flow;

/**
 * A DAE as the ODE of its differential variables, with the algebraic ones solved for at each point. Their own rates are
 * given as zero, since at the edge of the equations' domain they need not exist.
 */
public final class ReducedFlow implements Flow {
    private final Equations equations;
    private final ConsistentValues values;
    private final ConsistentEvents events;
    private final double[] state;
    /** The last rates that were found, as the next guess. */
    private final double[] rate;

    public ReducedFlow(Equations equations, ConsistentValues values, ConsistentEvents events, double[] firstRate) {
        this.equations = equations;
        this.values = values;
        this.events = events;
        state = new double[equations.size()];
        rate = new double[equations.size()];
        Arrays.setAll(rate, j -> equations.isAlgebraic(j) || !Double.isFinite(firstRate[j]) ? 0 : firstRate[j]);
    }

    /** Returns y with consistent algebraic variables if there are any, in an array that lasts until the next call. */
    public double[] completed(double t, double[] y) {
        solve(t, y);
        return state;
    }

    private boolean solve(double t, double[] y) {
        System.arraycopy(y, 0, state, 0, y.length);
        return values.project(t, state, rate, false);
    }

    @Override
    public void state(double t, double[] y) {
        throw new UnsupportedOperationException("No step covers the way past a collapse");
    }

    @Override
    public void slope(double t, double[] y, double[] yd) {
        boolean solved = solve(t, y);
        Arrays.setAll(yd, j -> !solved ? Double.NaN : equations.isAlgebraic(j) ? 0 : rate[j]);
    }

    @Override
    public void events(double t, double[] y, double[] g) {
        solve(t, y);
        events.call(t, state, rate, g);
    }
}
