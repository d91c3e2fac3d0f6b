package org.zerocross.runtime;

import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.zerocross.Result;
import org.zerocross.Status;
import org.zerocross.events.Finding;

/** The simulation loop: step, look for events, write rows, call the handler. Its owner calls it until it is done. */
final class Run {
    private final Simulation simulation;
    private final Position position;
    private final StateEvents stateEvents;
    private final Stepping stepping;
    private final Output output;
    private final Supervisor supervisor;
    private final double tfinal;
    /** Null for a problem without events. */
    private final @Nullable EventHandling handling;

    private double nextTimeEvent;
    private double limit;
    private boolean handled;

    Run(Simulation simulation, Stepping stepping, Output output, double tfinal) {
        this.simulation = simulation;
        this.stepping = stepping;
        this.output = output;
        this.tfinal = tfinal;
        position = simulation.position;
        stateEvents = simulation.stateEvents;
        supervisor = new Supervisor(simulation);
        handling = simulation.hasEvents() ? new EventHandling(simulation, stepping) : null;
        nextTimeEvent = simulation.direction * Double.POSITIVE_INFINITY;
        limit = tfinal;
    }

    /** Writes the first row, and handles a time event that is due at the start. */
    void begin(boolean wholeRun) {
        position.terminated = false;
        if (wholeRun) {
            simulation.problem.onStart();
            simulation.adoptParameters(stepping);
        }
        simulation.leaveStart();
        output.begin();
        stateEvents.beginRun(stepping, supervisor);
        if (handling != null) {
            askForTimeEvent(handling);
            if (position.t == nextTimeEvent) {
                handleEvents(handling, false);
            }
        }
        output.arrive();
    }

    boolean isDone() {
        return position.t == tfinal || position.terminated;
    }

    void advanceToEnd() {
        while (!isDone()) {
            advance();
        }
    }

    /** Takes one accepted step, up to the first event in it, and handles what happens there. */
    void advance() {
        supervisor.beforeStep();
        if (stepping.context.takeStiffness()) {
            throw new Failure(Status.STIFF, Failures.stiffness() + ", or set on_stiffness to warn or ignore");
        }
        if (handling == null) {
            stepping.step(limit);
            position.follow(stepping.to, stepping.stepper);
            output.pass();
            stepping.planNext();
        } else {
            stepWithEvents(handling);
        }
        supervisor.afterStep(stepping);
        output.arrive();
    }

    private void stepWithEvents(EventHandling events) {
        stepping.step(limit);
        Finding finding = Finding.NOTHING;
        if (stateEvents.count() > 0) {
            finding = stateEvents.search(stepping, stepping.to == nextTimeEvent);
        } else {
            position.follow(stepping.to, stepping.stepper);
        }
        output.pass();
        if (finding == Finding.NOT_A_NUMBER) {
            throw Failures.eventNotANumber(
                    simulation.problem, stateEvents.locator().culprit());
        }
        stepping.planNext();

        boolean stepEvent = simulation.overrides.stepEvents() && events.askStepEvents();
        if (finding != Finding.NOTHING || position.t == nextTimeEvent || stepEvent) {
            handleEvents(events, stepEvent);
        } else if (simulation.overrides.stepEvents() && events.stepEventsWrote()) {
            handled = true;
            events.adoptWrites();
        }
    }

    /** The handler may put a time event at this very instant, so this goes on until none is due. */
    private void handleEvents(EventHandling events, boolean stepEvent) {
        handled = true;
        boolean stepEventPending = stepEvent;
        do {
            boolean accumulates =
                    stateEvents.count() > 0 && stateEvents.locator().fire();
            output.beforeHandler();
            events.handle(accumulates, position.t == nextTimeEvent, stepEventPending);
            output.afterHandler();
            if (position.terminated) {
                return;
            }
            stepEventPending = false;
            askForTimeEvent(events);
        } while (position.t == nextTimeEvent);
    }

    private void askForTimeEvent(EventHandling events) {
        nextTimeEvent = events.nextTimeEvent();
        limit = simulation.direction * (nextTimeEvent - tfinal) < 0 ? nextTimeEvent : tfinal;
    }

    boolean hasHandledEvents() {
        return handled;
    }

    Status outcome() {
        return position.terminated ? Status.TERMINATED : Status.COMPLETED;
    }

    /** Ends the rows where the solver stands. After a failure or an exception the stepper cannot be trusted. */
    Result close(Status status) {
        if (status != Status.COMPLETED && status != Status.TERMINATED) {
            stepping.restart();
        }
        RowStore rows = output.close();
        return new StoredResult(
                status,
                rows,
                output.dense(),
                Collections.unmodifiableList(simulation.log),
                simulation.counters.snapshot());
    }

    void deliverRows() {
        output.deliver();
    }
}
