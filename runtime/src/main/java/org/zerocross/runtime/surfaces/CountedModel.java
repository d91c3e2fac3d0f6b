package org.zerocross.runtime.surfaces;

import org.zerocross.ExplicitProblem;
import org.zerocross.events.surfaces.Dynamics;
import org.zerocross.runtime.report.Counters;
import org.zerocross.runtime.stepping.Stepping;

/** Calls the model, counts the calls, and knows the times that it may be asked about. */
final class CountedModel implements Dynamics {
    private final ExplicitProblem problem;
    private final Counters counters;
    private final Stepping stepping;

    CountedModel(ExplicitProblem problem, Counters counters, Stepping stepping) {
        this.problem = problem;
        this.counters = counters;
        this.stepping = stepping;
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        counters.rhsCalls++;
        problem.rhs(t, y, sw, yd);
    }

    @Override
    public void events(double t, double[] y, boolean[] sw, double[] g) {
        counters.eventFunctionCalls++;
        problem.stateEvents(t, y, sw, g);
    }

    @Override
    public double direction() {
        return stepping.direction();
    }

    @Override
    public double room(double t) {
        double room = Math.abs(stepping.spanEnd() - t);
        return Double.isFinite(room)
                ? room
                : 1 + Math.abs(t - stepping.position().origin());
    }

    @Override
    public double reach(double t, double towards) {
        return stepping.reach(t, towards);
    }

    @Override
    public boolean isDifferenced() {
        return stepping.mayBeStiff();
    }
}
