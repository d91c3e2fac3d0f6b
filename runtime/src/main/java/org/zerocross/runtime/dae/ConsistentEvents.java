package org.zerocross.runtime.dae;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.zerocross.ImplicitProblem;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.runtime.report.Counters;
import org.zerocross.runtime.setup.ModelCallbacks;
import org.zerocross.runtime.setup.Settings;

/**
 * Evaluates the event functions of a DAE with the signs that they have at consistent values. An interpolant only comes
 * near those, so a root on it could be undone by solving for the algebraic variables, and then fire again. Where that
 * could change a sign, the values are made consistent first; elsewhere the interpolant serves, at no cost of a solve.
 */
public final class ConsistentEvents {
    /** Beside the tolerance, an interpolant is taken to be off by this share of the change over its step. */
    private static final double SHARE_OF_CHANGE = 0.1;

    /** The test of that is stricter, since errors can cancel in an equation. */
    private static final double SHARE_TESTED = 0.1;

    private final Problem problem;
    private final Equations equations;
    private final ConsistentValues values;
    private final boolean[] sw;
    private final Counters counters;
    private final boolean readsRates;
    private final double direction;
    /** The algebraic variables whose errors the stepper does not hold to the tolerance. */
    private final boolean[] uncontrolled;

    private final double[] y;
    private final double[] yd;
    private final double[] assumed;
    private final double[] other;
    /** For a function that began at its root, how far from zero the solve's own errors can put it; otherwise 0. */
    private final double[] blur;
    /** The earliest time at which it has been seen beyond that. */
    private final double[] leftAt;
    /** What it counts as until then. */
    private final double[] held;
    /** The latest time at which it has been seen within. */
    private final double[] heldUntil;

    public ConsistentEvents(
            Equations equations, ConsistentValues values, boolean[] sw, Settings settings, Counters counters) {
        this.equations = equations;
        this.values = values;
        this.sw = sw;
        this.counters = counters;
        problem = equations.problem();
        readsRates = ModelCallbacks.of(problem).stateEventsWithRates();
        direction = settings.direction();
        uncontrolled = new boolean[equations.size()];
        for (int j = 0; j < uncontrolled.length; j++) {
            uncontrolled[j] = equations.isAlgebraic(j)
                    && (settings.get(Options.SUPPRESS_ALG) || problem.differentiationIndex(j) > 1);
        }
        y = new double[equations.size()];
        yd = new double[equations.size()];
        assumed = new double[equations.size()];
        other = new double[problem.stateEventCount()];
        blur = new double[other.length];
        heldUntil = new double[other.length];
        held = new double[other.length];
        leftAt = new double[other.length];
    }

    public boolean readsRates() {
        return readsRates;
    }

    /** Notes the side of each function at consistent values, before something changes them. */
    public void noteSides(double t, double[] state, double[] rate) {
        if (held.length > 0) {
            evaluate(t, state, rate, other);
            System.arraycopy(other, 0, held, 0, held.length);
        }
    }

    /**
     * Takes values that have just been settled. Where a function is zero as far as the solve can tell, rounding must not
     * choose its side. Until it has left, one that is {@code done} with its crossing counts as zero, which to leave is no
     * event, and any other keeps its side.
     */
    public void beginAt(double t, double[] state, double[] rate, IntPredicate done) {
        if (blur.length == 0) {
            return;
        }
        values.blur(y, yd, readsRates);
        call(t, y, yd, blur);
        call(t, state, rate, other);
        for (int i = 0; i < blur.length; i++) {
            double width = Math.abs(blur[i] - other[i]);
            blur[i] = Math.abs(other[i]) <= width && Double.isFinite(width) ? width : 0;
            held[i] = blur[i] == 0 ? other[i] : done.test(i) ? 0 : Math.signum(held[i]) * blur[i];
        }
        Arrays.fill(heldUntil, t);
        Arrays.fill(leftAt, direction * Double.POSITIVE_INFINITY);
    }

    /** Returns whether consistent values could give any function another sign, within a step between these states. */
    public boolean inDoubt(
            double t, double[] state, double[] rate, double[] from, double[] to, double step, double[] g) {
        if (!readsRates && !values.movesAny()) {
            return false;
        }
        for (int side = -1; side <= 1; side += 2) {
            for (int j = 0; j < y.length; j++) {
                double change = Math.abs(state[j] - from[j]) + Math.abs(to[j] - state[j]);
                double error = side * Scatter.of(j) * (equations.slack(j, state[j]) + SHARE_OF_CHANGE * change);
                y[j] = values.moves(j) ? state[j] + error : state[j];
                yd[j] = rate[j] + error / step;
                assumed[j] = values.moves(j) ? SHARE_TESTED * error : 0;
            }
            call(t, y, yd, side < 0 ? other : g);
        }
        for (int i = 0; i < g.length; i++) {
            if (Math.signum(g[i]) != Math.signum(other[i])) {
                return true;
            }
        }
        return !Arrays.equals(g, other) && (readsUncontrolled(t, state, g) || isWorseThanAssumed(t, state, rate));
    }

    /** One evaluation of the equations tests what was assumed of the interpolant, which a long step may not keep. */
    private boolean isWorseThanAssumed(double t, double[] state, double[] rate) {
        return values.movesAny() && values.isOffByMore(t, state, rate, assumed);
    }

    /** Given g at the shifted values, takes back the shifts of those variables alone, and sees whether that matters. */
    private boolean readsUncontrolled(double t, double[] state, double[] shifted) {
        boolean any = false;
        for (int j = 0; j < y.length; j++) {
            any |= uncontrolled[j];
            y[j] = uncontrolled[j] ? state[j] : y[j];
        }
        if (any) {
            call(t, y, yd, other);
        }
        return any && !Arrays.equals(other, shifted);
    }

    /** Writes the functions at the consistent values nearest to these. */
    public void evaluateProjected(double t, double[] state, double[] rate, double[] g) {
        System.arraycopy(state, 0, y, 0, y.length);
        System.arraycopy(rate, 0, yd, 0, yd.length);
        values.project(t, y, yd, readsRates);
        evaluate(t, y, yd, g);
    }

    /** Writes the functions at these very values. */
    public void evaluate(double t, double[] state, double[] rate, double[] g) {
        call(t, state, rate, g);
        for (int i = 0; i < blur.length; i++) {
            if (blur[i] > 0 && direction * (leftAt[i] - t) > 0) {
                // Noise at the edge must not show the function outside before a time at which it was held.
                boolean earlier = direction * (heldUntil[i] - t) >= 0;
                if (Math.abs(g[i]) <= (earlier ? 2 : 1) * blur[i]) {
                    g[i] = held[i];
                    heldUntil[i] = earlier ? heldUntil[i] : t;
                } else {
                    leftAt[i] = t;
                }
            }
        }
    }

    /** Writes what the model gives, and nothing else. */
    public void call(double t, double[] state, double[] rate, double[] g) {
        counters.eventFunctionCalls++;
        if (problem instanceof ImplicitProblem implicit) {
            implicit.stateEvents(t, state, rate, sw, g);
        } else {
            problem.stateEvents(t, state, sw, g);
        }
    }
}
