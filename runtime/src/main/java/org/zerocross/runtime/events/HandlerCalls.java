package org.zerocross.runtime.events;

import java.util.Arrays;
import org.zerocross.Problem;
import org.zerocross.events.HandlerEffect;
import org.zerocross.internal.Checks;
import org.zerocross.runtime.report.Console;
import org.zerocross.runtime.report.Diagnosis;
import org.zerocross.runtime.report.EventLog;
import org.zerocross.runtime.report.FiredEvent;
import org.zerocross.runtime.report.ModeChange;
import org.zerocross.runtime.report.Reporting;
import org.zerocross.runtime.report.RunAbort;
import org.zerocross.runtime.report.SignedIndices;
import org.zerocross.runtime.stepping.DaeStepping;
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
    private final Console console;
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
        console = reporting.console();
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
            conclude("stepEvents", false, false);
        }
        return wrote;
    }

    /**
     * Handles what happens at the position, where the locator has already fired what it found. Impulses wait until
     * nothing else is due, so that a handler sees the state that fired it.
     */
    public void handle(boolean accumulates, boolean scheduled, boolean stepEvent) {
        stepping.resume();
        stepping.resetStepLimit();
        remember();
        boolean stuck = stateEvents.changeMode();
        SignedIndices fired = stateEvents.fired();
        int kinds = (stepEvent ? FiredEvent.STEP : 0) | (accumulates || stuck ? FiredEvent.ACCUMULATION : 0);
        // A solid that cannot be left goes to the hook alone, and a time event waits for the next call.
        kinds |= scheduled && !stuck && timeEvents.fire() ? FiredEvent.TIME : 0;
        if (scheduled && kinds == 0 && fired.count() == 0) {
            kinds = FiredEvent.IMPULSE;
        }
        boolean jumped = call(fired, kinds);
        for (int rounds = 1; iterates && jumped && !position.isTerminated(); rounds++) {
            fired = stateEvents.fired();
            if (rounds == MOST_ITERATIONS) {
                throw diagnosis.endlessIteration(fired.indices().findFirst().orElseThrow(), rounds);
            }
            remember();
            jumped = call(fired, 0);
        }
        if (stateEvents.any()) {
            stepping.limitFirstStep(stateEvents.longestFirstStep());
        }
    }

    /** A change of mode that the runtime makes by itself is logged, and calls nothing. */
    private boolean call(SignedIndices fired, int kinds) {
        ModeChange change = stateEvents.takeModeChange();
        FiredEvent event = new FiredEvent(position.t(), fired, kinds, change);
        String callback = "handleEvent";
        if (event.isAccumulation()) {
            callback = "handleAccumulation";
            callHook(event);
        } else if (event.isImpulse()) {
            callback = "an impulse";
            log.add(event);
            timeEvents.applyImpulses(stepping.direction(), this::warnIfAlgebraic);
        } else if (event.causes() > 0) {
            log.add(event);
            problem.handleEvent(position, event);
        } else if (!change.isEmpty()) {
            log.add(event);
        }
        requireFinite(callback);
        return conclude(callback, event.isAccumulation(), event.causes() > 1);
    }

    private void warnIfAlgebraic(int component) {
        DaeStepping dae = stepping.dae();
        if (dae != null && dae.isAlgebraic(component)) {
            console.warn(
                    "impulse on " + component,
                    "The impulse on '" + problem.stateName(component) + "' at t = " + position.t()
                            + " is lost, since the equations fix an algebraic variable. Add it to a differential one.");
        }
    }

    /** Reads the sides after a callback. The algebraic variables that follow from what it did are none of its doing. */
    private boolean conclude(String callback, boolean accumulation, boolean severalCauses) {
        HandlerEffect effect = HandlerEffect.of(changedState(), changedSwitches(), accumulation);
        DaeStepping dae = stepping.dae();
        try {
            if (dae != null) {
                dae.settle(false, event -> stateEvents.locator().fired(event) != 0);
            }
            stateEvents.conclude(callback, accumulation, severalCauses && effect.changedState() && !accumulation);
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
        boolean fruitless = fruitlessHooks >= MOST_FRUITLESS_HOOKS + (stateEvents.isDue() ? stateEvents.count() : 0);
        if (fruitless || !(problem.handleAccumulation(position, event) || position.isTerminated())) {
            restore();
            throw diagnosis.accumulation(stateEvents.culprit(), fruitless);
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
