package org.zerocross.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.zerocross.spi.Statistic;

/** The live counts of a run. */
final class Counters {
    static final List<Statistic> OF_EVENTS = List.of(
            new Statistic("nstatefcns", "Number of state function evaluations"),
            new Statistic("nstateevents", "Number of state events"),
            new Statistic("ntimeevents", "Number of time events"),
            new Statistic("nstepevents", "Number of step events"));
    static final List<Statistic> STANDARD = List.of(
            new Statistic("nsteps", "Number of steps"),
            new Statistic("nfcns", "Number of function evaluations"),
            new Statistic("nerrfails", "Number of error test failures"),
            OF_EVENTS.get(0),
            OF_EVENTS.get(1),
            OF_EVENTS.get(2),
            OF_EVENTS.get(3));
    private static final List<Statistic> OF_CLOCK = List.of(
            new Statistic("step_nanos", "Nanoseconds in all steps"),
            new Statistic("last_step_nanos", "Nanoseconds in the last step"));

    long steps;
    long rhsCalls;
    long errorFailures;
    long eventFunctionCalls;
    long stateEvents;
    long timeEvents;
    long stepEvents;

    boolean clocked;
    long stepNanos;
    long lastStepNanos;

    private final Declaration solver;
    private final long[] ofPlugin;

    Counters(Declaration solver) {
        this.solver = solver;
        ofPlugin = new long[solver.statistics.size() - STANDARD.size()];
    }

    void add(Statistic statistic, long amount) {
        for (int i = 0; i < ofPlugin.length; i++) {
            if (solver.statistics.get(STANDARD.size() + i).key().equals(statistic.key())) {
                ofPlugin[i] += amount;
                return;
            }
        }
        throw new IllegalStateException(
                "The plugin " + solver.name + " counts '" + statistic.key() + "', which it does not declare");
    }

    void clear() {
        steps = 0;
        rhsCalls = 0;
        errorFailures = 0;
        eventFunctionCalls = 0;
        stateEvents = 0;
        timeEvents = 0;
        stepEvents = 0;
        stepNanos = 0;
        lastStepNanos = 0;
        Arrays.fill(ofPlugin, 0);
    }

    Counts snapshot() {
        long[] counts = {steps, rhsCalls, errorFailures, eventFunctionCalls, stateEvents, timeEvents, stepEvents};
        List<Statistic> kinds = solver.statistics;
        if (clocked) {
            kinds = new ArrayList<>(kinds);
            kinds.addAll(OF_CLOCK);
        }
        if (kinds.size() > counts.length) {
            counts = Arrays.copyOf(counts, kinds.size());
            System.arraycopy(ofPlugin, 0, counts, STANDARD.size(), ofPlugin.length);
        }
        if (clocked) {
            counts[counts.length - 2] = stepNanos;
            counts[counts.length - 1] = lastStepNanos;
        }
        return new Counts(kinds, counts);
    }
}
