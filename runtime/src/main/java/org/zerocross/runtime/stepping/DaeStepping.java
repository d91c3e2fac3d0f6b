package org.zerocross.runtime.stepping;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.events.Flow;
import org.zerocross.runtime.dae.ConsistentEvents;
import org.zerocross.runtime.dae.ConsistentValues;
import org.zerocross.runtime.dae.DaeKind;
import org.zerocross.runtime.dae.Equations;
import org.zerocross.runtime.dae.ReducedFlow;
import org.zerocross.runtime.report.Counters;
import org.zerocross.runtime.report.RunAbort;
import org.zerocross.runtime.setup.Settings;

/** What stepping a DAE adds to stepping an ODE: the position is made consistent around events, and has a derivative. */
public final class DaeStepping {
    /** Of the time since the run began. */
    private static final double SAME_PLACE = 1e-4;

    private final Stepping stepping;
    private final Position position;
    private final DaeKind kind;
    private final Equations equations;
    private final ConsistentValues values;
    private final ConsistentEvents events;
    private final boolean makesConsistent;
    private final double[] rateAtStart;
    private final double[] stepStart;
    private final double[] rate;
    private final double[] state;

    private @Nullable InterpolantRate interpolantRate;
    private double spanStart;
    private double spanEnd;
    private double recoveredAt = Double.NaN;
    /** Whether the position has been made consistent since the last step. */
    private boolean settled;
    /** Whether that moved differential variables, so that the interpolant no longer shows how the run came there. */
    private boolean leftInterpolant;

    DaeStepping(Stepping stepping, Problem problem, DaeKind kind, Settings settings, Counters counters) {
        this.stepping = stepping;
        this.kind = kind;
        position = stepping.position();
        equations = new Equations(problem, kind, position.sw(), settings, counters);
        values = new ConsistentValues(equations);
        events = new ConsistentEvents(equations, values, position.sw(), settings, counters);
        makesConsistent = settings.get(Options.MAKE_CONSISTENT);
        rateAtStart = new double[equations.size()];
        stepStart = new double[equations.size()];
        rate = new double[equations.size()];
        state = new double[equations.size()];
    }

    DaeKind kind() {
        return kind;
    }

    /** Returns whether a component is declared algebraic, or its column of M is zero. */
    public boolean isAlgebraic(int component) {
        return equations.isAlgebraic(component);
    }

    void beginRun(double from, double to) {
        spanStart = from;
        spanEnd = to;
        recoveredAt = Double.NaN;
        equations.setWindow(from, to);
    }

    /** Makes the position consistent where a run begins, or after something has changed it or the mode. */
    public void settle(boolean given, IntPredicate fired) {
        equations.setWindow(spanStart, spanEnd);
        settleAt(position.t(), given, fired);
    }

    private void settleAt(double t, boolean given, IntPredicate fired) {
        if (makesConsistent) {
            double[] y = position.y();
            double[] guess = position.rateGuess();
            UnsetMarker.mark(rate);
            equations.residual(t, y, guess, rate);
            if (UnsetMarker.firstNaN(rate) >= 0) {
                explainUnset(t, y, guess);
            }
            values.settle(t, y, guess, given);
            position.keepRate();
            events.beginAt(t, y, guess, fired);
        } else {
            values.forgetMode();
        }
        settled = true;
    }

    private void explainUnset(double t, double[] y, double[] yd) {
        boolean implicit = kind.mass() == null;
        double[] rates = implicit ? yd : new double[y.length];
        UnsetMarker.explain(
                r -> equations.residual(t, y, rates, r),
                y.length,
                implicit ? "res" : "rhs",
                implicit ? "r" : "yd",
                equations.problem()::stateName);
    }

    /** Removes the solver's own errors from the position, in the mode in which it was reached. */
    void project() {
        double[] yd = position.rate();
        if (makesConsistent && !settled) {
            values.project(position.t(), position.y(), yd, true);
            events.noteSides(position.t(), position.y(), yd);
            leftInterpolant = values.hasConstraints();
        }
        settled = true;
    }

    /**
     * Returns whether to start afresh from consistent values after steps have collapsed. A step can leave an algebraic
     * equation a little unsolved, and no shorter one mends that. A second collapse at the same place is the model's.
     */
    boolean mayRecoverFrom(RunAbort failure) {
        double t = position.t();
        if (!failure.isCollapse()
                || !makesConsistent
                || !values.movesAny()
                || Math.abs(t - recoveredAt) <= SAME_PLACE * Math.abs(t - position.origin())) {
            return false;
        }
        recoveredAt = t;
        return true;
    }

    /** Takes the times that the next step may evaluate. The equations may jump between the position and the first. */
    void prepareStep(double first, double last, boolean restarts) {
        if (restarts) {
            project();
        }
        equations.setWindow(first, last);
        values.forgetMatrices();
        if (restarts) {
            if (makesConsistent && values.breakAt(first, position.y(), position.rate())) {
                settleAt(first, false, event -> false);
            }
            System.arraycopy(position.rate(), 0, rateAtStart, 0, rate.length);
            if (interpolantRate != null) {
                interpolantRate.forget();
            }
        }
        System.arraycopy(position.peek(), 0, stepStart, 0, stepStart.length);
        settled = false;
        leftInterpolant = false;
    }

    /** Writes the derivative at a time in the last step; if the stepper no longer holds one, at the position. */
    void rateAt(double t, double[] into) {
        if (Double.isNaN(stepping.from())) {
            slope(t, position.peek(), into);
            return;
        }
        if (interpolantRate == null) {
            interpolantRate =
                    new InterpolantRate(rate.length, stepping.interpolant().degree());
        }
        interpolantRate.evaluate(stepping.interpolant(), stepping.from(), stepping.to(), t, rateAtStart, into);
    }

    /** Returns the derivative at the position or within the last step, in an array that lasts until the next call. */
    public double[] rate(double t) {
        if (t == position.t()) {
            return position.rate();
        }
        rateAt(t, rate);
        return rate;
    }

    /** Writes the derivative that the equations give for a state, as {@code rhs} does for an ODE. */
    void slope(double t, double[] y, double[] yd) {
        System.arraycopy(y, 0, state, 0, y.length);
        System.arraycopy(rateAtStart, 0, yd, 0, y.length);
        values.project(t, state, yd, true);
    }

    /** Returns the motion of the differential variables, for following it where steps have collapsed. */
    public Flow reducedFlow() {
        return new ReducedFlow(equations, values, events, position.rate());
    }

    /** Returns a point of that motion with its algebraic variables. */
    public double[] completed(double t, double[] y) {
        return new ReducedFlow(equations, values, events, position.rate()).completed(t, y);
    }

    /** Writes the event functions for the state at the position, or within the last step. */
    public void eventFunctions(double t, double[] y, double[] g) {
        if (settled && (t == position.t() || leftInterpolant)) {
            events.evaluate(position.t(), position.y(), position.rate(), g);
            return;
        }
        double[] yd = events.readsRates() ? rate(t) : rateAtStart;
        double step = Math.abs(stepping.to() - stepping.from());
        if (makesConsistent
                && !Double.isNaN(step)
                && events.inDoubt(t, y, yd, stepStart, stepping.stateAt(stepping.to(), state), step, g)) {
            events.evaluateProjected(t, y, rate(t), g);
        } else {
            events.evaluate(t, y, yd, g);
        }
    }

    /** The same for a stepper, which has no derivative to give while its step is under way. */
    void eventFunctionsInAttempt(double t, double[] y, double[] g) {
        events.call(t, y, rateAtStart, g);
    }
}
