package org.zerocross.runtime.report;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.zerocross.EventInfo;
import org.zerocross.Options.Verbosity;
import org.zerocross.Problem;
import org.zerocross.RunListener;

/** Counts, keeps and prints the events of the last run. */
public final class EventLog {
    private final Problem problem;
    private final Counters counters;
    private final Console console;
    private final List<RunListener> listeners;

    /** Each run gets a new list, so that results can share theirs. */
    private List<FiredEvent> entries = List.of();

    private boolean stores;

    EventLog(Problem problem, Counters counters, Console console, List<RunListener> listeners) {
        this.listeners = listeners;
        this.problem = problem;
        this.counters = counters;
        this.console = console;
    }

    void clear() {
        entries = new ArrayList<>();
    }

    public void setStoring(boolean wanted) {
        stores = wanted;
    }

    public void add(FiredEvent event) {
        counters.stateEvents += event.isStateEvent() ? 1 : 0;
        counters.timeEvents += event.isTimeEvent() ? 1 : 0;
        counters.stepEvents += event.isStepEvent() ? 1 : 0;
        if (!event.change().isEmpty()) {
            counters.count(event.change());
        }
        if (stores) {
            entries.add(event);
        }
        if (console.shows(Verbosity.LOUD)) {
            System.out.println("Event at " + describe(event));
        }
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).event(event);
        }
    }

    /** Returns a view, to which a run in progress may still add. */
    public List<EventInfo> entries() {
        return Collections.unmodifiableList(entries);
    }

    public void print(PrintStream out) {
        for (FiredEvent event : entries) {
            out.println(describe(event));
        }
        out.println("Number of events: " + entries.size());
    }

    private String describe(FiredEvent event) {
        return event.describe(problem::eventName, problem::stateName);
    }
}
