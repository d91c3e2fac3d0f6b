package org.zerocross.runtime;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Options.Verbosity;
import org.zerocross.events.Handling;
import org.zerocross.internal.Checks;

/** Calls the problem's handlers during one run, and watches what they do to the state. */
final class EventHandling {
    /** Far more than any chain of switches that ends. */
    private static final int MOST_ITERATIONS = 100;

    /** A hook that is called this often with next to no time between the calls has not brought the model to rest. */
    private static final int MOST_FRUITLESS_HOOKS = 16;

    private static final double FRUITLESS_SHARE_OF_RUN = 1e-9;

    private final Simulation simulation;
    private final ExplicitProblem problem;
    private final Position position;
    private final StateEvents stateEvents;
    private final Stepping stepping;
    private final boolean iterates;
    private final boolean logs;
    private final double[] yBefore;
    private final boolean[] swBefore;

    private double lastHook = Double.NaN;
    private int fruitlessHooks;

    EventHandling(Simulation simulation, Stepping stepping) {
        this.simulation = simulation;
        this.stepping = stepping;
        problem = simulation.problem;
        position = simulation.position;
        stateEvents = simulation.stateEvents;
        iterates = simulation.settings.get(Options.EVENT_ITERATION);
        logs = simulation.settings.get(Options.STORE_EVENTS);
        yBefore = new double[problem.getDimension()];
        swBefore = new boolean[position.sw().length];
    }

    /** Returns the time of the next time event; if there is none, infinity in the run's direction. */
    double nextTimeEvent() {
        double never = simulation.direction * Double.POSITIVE_INFINITY;
        if (!simulation.overrides.timeEvents()) {
            return never;
        }
        OptionalDouble answer = problem.timeEvents(position.t, position.y(), position.sw());
        double next = Checks.present("The result of timeEvents", answer).orElse(never);
        if (next == simulation.lastTimeEvent) {
            throw badTime(next, "has already fired");
        }
        if (!(simulation.direction * (next - position.t) >= 0)) {
            throw badTime(next, Double.isNaN(next) ? "is not a number" : "is in the past");
        }
        return next;
    }

    private IllegalStateException badTime(double time, String fault) {
        return new IllegalStateException("At t = " + position.t + ", timeEvents of " + problem.name() + " returned "
                + time + ", which " + fault + ". Return a later time, or OptionalDouble.empty()");
    }

    /** Asks the problem whether the step just taken calls for an event. What it writes to the state holds anyway. */
    boolean askStepEvents() {
        remember();
        boolean wanted = problem.stepEvents(position);
        requireFinite("stepEvents");
        return wanted;
    }

    /** Returns whether {@code stepEvents} wrote to the state or the switches. */
    boolean stepEventsWrote() {
        return changedState() || changedSwitches();
    }

    /** Goes on from what {@code stepEvents} wrote, with no call of the handler. */
    void adoptWrites() {
        stepping.resume();
        stateEvents.handled(Handling.of(changedState(), changedSwitches(), false));
    }

    /** Handles all that happens at the position, where the locator has already fired what it found. */
    void handle(boolean accumulates, boolean timeEvent, boolean stepEvent) {
        if (timeEvent) {
            simulation.lastTimeEvent = position.t;
        }
        stepping.resume();
        stepping.resetStepLimit();
        boolean jumped = call(new Event(position.t, stateEvents, timeEvent, stepEvent, accumulates));
        for (int rounds = 1; iterates && jumped && !position.terminated; rounds++) {
            Event jumps = new Event(position.t, stateEvents, false, false, false);
            if (rounds == MOST_ITERATIONS) {
                throw Failures.endlessIteration(problem, jumps.firstFired(), rounds);
            }
            jumped = call(jumps);
        }
        if (stateEvents.count() > 0) {
            stepping.limitFirstStep(stateEvents.locator().longestFirstStep());
        }
    }

    private boolean call(Event event) {
        remember();
        if (event.isAccumulation()) {
            callHook(event);
        } else {
            record(event);
            problem.handleEvent(position, event);
        }
        requireFinite(event.isAccumulation() ? "handleAccumulation" : "handleEvent");
        return stateEvents.handled(Handling.of(changedState(), changedSwitches(), event.isAccumulation()));
    }

    private void callHook(Event event) {
        double t = position.t;
        double soon = FRUITLESS_SHARE_OF_RUN * Math.abs(t - simulation.origin) + 1e4 * Math.ulp(t);
        fruitlessHooks = Math.abs(t - lastHook) <= soon ? fruitlessHooks + 1 : 0;
        lastHook = t;
        boolean fruitless = fruitlessHooks >= MOST_FRUITLESS_HOOKS;
        if (fruitless || !(problem.handleAccumulation(position, event) || position.terminated)) {
            restore();
            throw Failures.accumulation(problem, stateEvents.locator().culprit(), fruitless);
        }
        record(event);
    }

    private void record(Event event) {
        Counters counters = simulation.counters;
        counters.stateEvents += event.isStateEvent() ? 1 : 0;
        counters.timeEvents += event.isTimeEvent() ? 1 : 0;
        counters.stepEvents += event.isStepEvent() ? 1 : 0;
        if (logs) {
            simulation.log.add(event);
        }
        if (simulation.console.shows(Verbosity.LOUD)) {
            System.out.println("Event at " + Report.describe(event, stateEvents.count(), problem::eventName));
        }
    }

    private void remember() {
        System.arraycopy(position.y(), 0, yBefore, 0, yBefore.length);
        System.arraycopy(position.sw(), 0, swBefore, 0, swBefore.length);
    }

    private void restore() {
        position.moveTo(position.t, yBefore);
        System.arraycopy(swBefore, 0, position.sw(), 0, swBefore.length);
    }

    private void requireFinite(String callback) {
        int faulty = Checks.firstNotFinite(position.y());
        if (faulty >= 0) {
            restore();
            throw Failures.notFinite(callback, problem, faulty);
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
