package org.zerocross.runtime.events;

import java.util.Arrays;
import org.zerocross.Problem;
import org.zerocross.events.HandlerEffect;
import org.zerocross.internal.Checks;
import org.zerocross.runtime.report.Diagnosis;
import org.zerocross.runtime.report.EventLog;
import org.zerocross.runtime.report.Reporting;
import org.zerocross.runtime.report.RunAbort;
import org.zerocross.runtime.stepping.Position;
import org.zerocross.runtime.stepping.Stepping;

/** Calls the problem's handlers during one run, and watches what they do to the state. */
public final class HandlerCalls {
    /** Far more than any chain of switches that ends. */
    private static final int MOST_ITERATIONS = 100;

    /** A hook that is called this often with next to no time between the calls has not brought the model to rest. */
    private static final int MOST_FRUITLESS_HOOKS = 16;

    private static final double FRUITLESS_SHARE_OF_RUN = 1e-9;

    private final Problem problem;
    private final Position position;
    private final StateEvents stateEvents;
    private final TimeEvents timeEvents;
    private final Stepping stepping;
    private final EventLog log;
    private final Diagnosis diagnosis;
    private final boolean iterates;
    private final boolean asksEachStep;
    private final double[] yBefore;
    private final boolean[] swBefore;

    private double lastHook = Double.NaN;
    private int fruitlessHooks;

    public HandlerCalls(Problem problem, ModelEvents events, Stepping stepping, boolean iterates, Reporting reporting) {
        this.problem = problem;
        this.stepping = stepping;
        this.iterates = iterates;
        position = stepping.position();
        stateEvents = events.state();
        timeEvents = events.time();
        asksEachStep = events.callbacks().stepEvents();
        log = reporting.log();
        diagnosis = reporting.diagnosis();
        yBefore = new double[problem.getDimension()];
        swBefore = new boolean[position.sw().length];
    }

    /** Asks the problem whether the step just taken calls for an event. What it writes to the state holds anyway. */
    public boolean askStepEvents() {
        if (!asksEachStep) {
            return false;
        }
        remember();
        boolean wanted = problem.stepEvents(position);
        requireFinite("stepEvents");
        return wanted;
    }

    /** Goes on from what {@code stepEvents} wrote, with no call of the handler. Returns whether it wrote anything. */
    public boolean adoptWritesOfStepEvents() {
        boolean wrote = asksEachStep && (changedState() || changedSwitches());
        if (wrote) {
            stepping.resume();
            conclude(false);
        }
        return wrote;
    }

    /**
     * Handles what happens at the position, where the locator has already fired what it found. Impulses wait until
     * nothing else is due, so that a handler sees the state that fired it.
     */
    public void handle(boolean accumulates, boolean scheduled, boolean stepEvent) {
        int kinds = (scheduled && timeEvents.fire() ? FiredEvent.TIME : 0)
                | (stepEvent ? FiredEvent.STEP : 0)
                | (accumulates ? FiredEvent.ACCUMULATION : 0);
        FiredEvent event = new FiredEvent(position.t(), stateEvents, kinds);
        if (scheduled && kinds == 0 && !event.isStateEvent()) {
            event = new FiredEvent(position.t(), stateEvents, FiredEvent.IMPULSE);
        }
        stepping.resume();
        stepping.resetStepLimit();
        boolean jumped = call(event);
        for (int rounds = 1; iterates && jumped && !position.isTerminated(); rounds++) {
            FiredEvent jumps = new FiredEvent(position.t(), stateEvents, 0);
            if (rounds == MOST_ITERATIONS) {
                throw diagnosis.endlessIteration(jumps.firstFired(), rounds);
            }
            jumped = call(jumps);
        }
        if (stateEvents.count() > 0) {
            stepping.limitFirstStep(stateEvents.locator().longestFirstStep());
        }
    }

    private boolean call(FiredEvent event) {
        remember();
        if (event.isAccumulation()) {
            callHook(event);
        } else if (event.isImpulse()) {
            log.add(event);
            timeEvents.applyImpulses(stepping.direction());
        } else {
            log.add(event);
            problem.handleEvent(position, event);
        }
        requireFinite(event.isAccumulation() ? "handleAccumulation" : event.isImpulse() ? "an impulse" : "handleEvent");
        return conclude(event.isAccumulation());
    }

    /** Reads the sides after a callback. The algebraic variables that follow from what it did are none of its doing. */
    private boolean conclude(boolean accumulation) {
        HandlerEffect effect = HandlerEffect.of(changedState(), changedSwitches(), accumulation);
        try {
            stepping.settle(false);
        } catch (RunAbort inconsistent) {
            if (!position.isTerminated()) {
                restore();
                throw inconsistent;
            }
        }
        return stateEvents.handled(effect);
    }

    private void callHook(FiredEvent event) {
        double t = position.t();
        double soon = FRUITLESS_SHARE_OF_RUN * Math.abs(t - position.origin()) + 1e4 * Math.ulp(t);
        fruitlessHooks = Math.abs(t - lastHook) <= soon ? fruitlessHooks + 1 : 0;
        lastHook = t;
        boolean fruitless = fruitlessHooks >= MOST_FRUITLESS_HOOKS;
        if (fruitless || !(problem.handleAccumulation(position, event) || position.isTerminated())) {
            restore();
            throw diagnosis.accumulation(stateEvents.locator().culprit(), fruitless);
        }
        log.add(event);
    }

    private void remember() {
        System.arraycopy(position.y(), 0, yBefore, 0, yBefore.length);
        System.arraycopy(position.sw(), 0, swBefore, 0, swBefore.length);
    }

    private void restore() {
        position.moveTo(position.t(), yBefore);
        System.arraycopy(swBefore, 0, position.sw(), 0, swBefore.length);
    }

    private void requireFinite(String callback) {
        int faulty = Checks.firstNotFinite(position.y());
        if (faulty >= 0) {
            restore();
            throw diagnosis.notFinite(callback, faulty);
        }
    }

    private boolean changedState() {
        double[] y = position.y();
        for (int i = 0; i < y.length; i++) {
            if (y[i] != yBefore[i]) {
                return true;
            }
        }
        return false;
    }

    private boolean changedSwitches() {
        return !Arrays.equals(position.sw(), swBefore);
    }
}
