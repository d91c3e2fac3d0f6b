package org.zerocross.runtime.loop;

import org.jspecify.annotations.Nullable;
import org.zerocross.Status;
import org.zerocross.events.Finding;
import org.zerocross.runtime.events.HandlerCalls;
import org.zerocross.runtime.events.ModelEvents;
import org.zerocross.runtime.events.RhsProbes;
import org.zerocross.runtime.report.RunAbort;
import org.zerocross.runtime.rows.RowWriter;
import org.zerocross.runtime.stepping.Position;
import org.zerocross.runtime.stepping.Stepping;

/** The simulation loop: step, look for events, write rows, call the handler. Its owner calls it until it is done. */
final class Run {
    private final Position position;
    private final Stepping stepping;
    private final ModelEvents events;
    /** Null for a problem without events. */
    private final @Nullable HandlerCalls handler;

    private final RowWriter rows;
    private final Watchdog watchdog;
    private final PaceGuard pace;
    private final RhsProbes probes;
    private final double tfinal;

    private double nextTimeEvent;
    private double limit;
    private boolean handled;

    Run(
            Stepping stepping,
            ModelEvents events,
            @Nullable HandlerCalls handler,
            RowWriter rows,
            Watchdog watchdog,
            PaceGuard pace,
            double tfinal) {
        this.stepping = stepping;
        this.events = events;
        this.handler = handler;
        this.rows = rows;
        this.watchdog = watchdog;
        this.pace = pace;
        this.tfinal = tfinal;
        probes = new RhsProbes(events.state(), stepping);
        position = stepping.position();
        nextTimeEvent = stepping.direction() * Double.POSITIVE_INFINITY;
        limit = tfinal;
    }

    /** Writes the first row, and handles a time event that is due at the start. */
    void begin() {
        stepping.settleBeginning();
        events.state().enterStart(stepping);
        rows.begin();
        events.state().beginRun(stepping, watchdog);
        if (handler != null) {
            askForTimeEvent();
            if (isEventDue()) {
                handleEvents(handler, false);
            }
        }
        rows.arrive();
    }

    boolean isDone() {
        return position.t() == tfinal || position.isTerminated();
    }

    void advanceToEnd() {
        boolean plain = handler == null && !watchdog.isTimed() && !rows.needsEveryStep() && stepping.canCruise();
        while (!isDone()) {
            advance();
            if (plain) {
                stepping.cruise(rows.quietUntil(limit));
            }
        }
    }

    /** Takes one accepted step, up to the first event in it, and handles what happens there. */
    void advance() {
        watchdog.beforeStep();
        if (handler == null) {
            stepping.step(limit);
            stepping.moveToEnd();
            rows.pass();
            stepping.planNext();
        } else if (stepOrReachSurface()) {
            followWithEvents(handler);
        } else {
            rows.pass();
            handleEvents(handler, false);
        }
        watchdog.afterStep(stepping);
        rows.arrive();
    }

    /** Returns false if the steps collapsed just short of a surface, and the position was taken there instead. */
    private boolean stepOrReachSurface() {
        try {
            stepping.step(limit);
            return true;
        } catch (RunAbort failure) {
            if (probes.reachSurface(failure, limit)) {
                return false;
            }
            throw failure;
        }
    }

    private void followWithEvents(HandlerCalls calls) {
        Finding finding = events.state().search(stepping.to() == nextTimeEvent);
        rows.pass();
        events.state().afterRows(finding);
        stepping.planNext();
        boolean crossed = finding == Finding.CROSSING ? !probes.refuteCrossing(tfinal) : finding != Finding.NOTHING;

        boolean stepEvent = calls.askStepEvents();
        if (crossed || position.t() == nextTimeEvent || stepEvent) {
            handleEvents(calls, stepEvent);
            return;
        }
        if (calls.adoptWritesOfStepEvents()) {
            handled = true;
        } else {
            events.state().goOn();
        }
        if (events.state().isDue()) {
            handleEvents(calls, false);
        }
    }

    private boolean isEventDue() {
        return position.t() == nextTimeEvent || events.state().isDue();
    }

    /** The handler may bring on a time event or an impact at this very instant, so this goes on until none is due. */
    private void handleEvents(HandlerCalls calls, boolean stepEvent) {
        handled = true;
        boolean stepEventPending = stepEvent;
        stepping.project();
        while (true) {
            boolean accumulates = events.state().fire();
            rows.beforeHandler();
            calls.handle(accumulates, position.t() == nextTimeEvent, stepEventPending);
            rows.afterHandler();
            if (position.isTerminated()) {
                return;
            }
            stepEventPending = false;
            askForTimeEvent();
            if (!isEventDue()) {
                break;
            }
            watchdog.run();
        }
        pace.afterEvent();
    }

    private void askForTimeEvent() {
        nextTimeEvent = events.time().next(stepping.direction());
        limit = stepping.direction() * (nextTimeEvent - tfinal) < 0 ? nextTimeEvent : tfinal;
    }

    boolean hasHandledEvents() {
        return handled;
    }

    Status outcome() {
        return position.isTerminated() ? Status.TERMINATED : Status.COMPLETED;
    }

    Stepping stepping() {
        return stepping;
    }

    RowWriter rows() {
        return rows;
    }

    long nanosSoFar() {
        return watchdog.nanosSoFar();
    }
}
