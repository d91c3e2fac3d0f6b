package org.zerocross.runtime.dae;

import org.zerocross.ImplicitProblem;
import org.zerocross.Problem;
import org.zerocross.runtime.report.Counters;

/**
 * Evaluates the event functions of a DAE with the signs that they have at consistent values. An interpolant only comes
 * near those, so a root on it could be undone by solving for the algebraic variables, and then fire again. Where that
 * could change a sign, the values are made consistent first; elsewhere the interpolant serves, at no cost of a solve.
 */
public final class ConsistentEvents {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final Problem problem;
    private final Equations equations;
    private final ConsistentValues values;
    private final boolean[] sw;
    private final Counters counters;
    private final boolean readsRates;
    private final double[] y;
    private final double[] yd;
    private final double[] other;

    public ConsistentEvents(
            Equations equations, ConsistentValues values, boolean[] sw, boolean readsRates, Counters counters) {
        this.equations = equations;
        this.values = values;
        this.sw = sw;
        this.readsRates = readsRates;
        this.counters = counters;
        problem = equations.problem();
        y = new double[equations.size()];
        yd = new double[equations.size()];
        other = new double[problem.stateEventCount()];
    }

    /** Returns whether consistent values could give any function another sign. The step's length scales errors in yd. */
    public boolean inDoubt(double t, double[] state, double[] rate, double step, double[] spare) {
        if (!shift(state, rate, 1, step)) {
            return false;
        }
        evaluate(t, y, yd, spare);
        shift(state, rate, -1, step);
        evaluate(t, y, yd, other);
        for (int i = 0; i < other.length; i++) {
            if (Math.signum(spare[i]) != Math.signum(other[i])) {
                return true;
            }
        }
        return false;
    }

    /** The shifts differ in size and sign, so that those of two components do not cancel in a sum or a difference. */
    private boolean shift(double[] state, double[] rate, int sign, double step) {
        boolean any = readsRates;
        for (int j = 0; j < y.length; j++) {
            double weight = (j % 2 == 0 ? sign : -sign) * (0.5 + (j * GOLDEN) % 1);
            double reach = values.reach(j, state[j]);
            any |= reach > 0;
            y[j] = state[j] + weight * reach;
            yd[j] = readsRates ? rate[j] + weight * equations.slack(j, state[j]) / step : 0;
        }
        return any;
    }

    /** Writes the functions at the consistent values nearest to these. */
    public void evaluateProjected(double t, double[] state, double[] rate, double[] g) {
        System.arraycopy(state, 0, y, 0, y.length);
        System.arraycopy(rate, 0, yd, 0, yd.length);
        values.project(t, y, yd, readsRates);
        evaluate(t, y, yd, g);
    }

    public void evaluate(double t, double[] state, double[] rate, double[] g) {
        counters.eventFunctionCalls++;
        if (problem instanceof ImplicitProblem implicit) {
            implicit.stateEvents(t, state, rate, sw, g);
        } else {
            problem.stateEvents(t, state, sw, g);
        }
    }
}
