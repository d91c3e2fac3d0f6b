package org.zerocross.runtime.events;

import org.jspecify.annotations.Nullable;
import org.zerocross.events.CrossingCheck;
import org.zerocross.events.FinalApproach;
import org.zerocross.events.Flow;
import org.zerocross.runtime.report.RunAbort;
import org.zerocross.runtime.stepping.DaeStepping;
import org.zerocross.runtime.stepping.Position;
import org.zerocross.runtime.stepping.Stepping;

/** Lets the rhs decide where the steps cannot: whether a root is a crossing, and whether a collapse is an event. */
public final class RhsProbes implements Flow {
    private final StateEvents functions;
    private final Stepping stepping;
    private final Position position;
    private @Nullable CrossingCheck check;

    public RhsProbes(StateEvents functions, Stepping stepping) {
        this.functions = functions;
        this.stepping = stepping;
        position = stepping.position();
    }

    /** Returns whether the crossing at the position is only the solution's error. If so, the stepper starts afresh there. */
    public boolean refuteCrossing(double limit) {
        if (!stepping.isAdaptive()) {
            return false;
        }
        if (check == null) {
            check = new CrossingCheck(functions.locator(), this, position.y().length);
        }
        boolean refuted = check.refutes(stepping.mayBeStiff(), limit);
        if (refuted) {
            stepping.restart();
            stepping.propose(check.firstStep());
        }
        return refuted;
    }

    /** Returns whether a step failed just short of a surface. If so, the position is moved there and the event is due. */
    public boolean reachSurface(RunAbort failure, double limit) {
        if (!failure.isCollapse() || !functions.any() || !stepping.isAdaptive()) {
            return false;
        }
        DaeStepping dae = stepping.dae();
        Flow flow = dae == null ? this : dae.reducedFlow();
        FinalApproach approach = new FinalApproach(functions.locator(), flow, position.t(), position.y(), limit);
        boolean reached = approach.reachesSurface(position.origin());
        if (reached) {
            double t = functions.locator().time();
            double[] y = dae == null ? approach.state() : dae.completed(t, approach.state());
            stepping.leapTo(t, functions.admitted(t, y, true));
        }
        return reached;
    }

    @Override
    public void state(double t, double[] y) {
        System.arraycopy(stepping.stateAt(t, y), 0, y, 0, y.length);
    }

    @Override
    public void slope(double t, double[] y, double[] yd) {
        stepping.slope(t, y, yd);
    }

    @Override
    public void events(double t, double[] y, double[] g) {
        functions.call(t, y, g);
    }
}
