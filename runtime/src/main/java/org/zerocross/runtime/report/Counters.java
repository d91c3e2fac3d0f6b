package org.zerocross.runtime.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.zerocross.runtime.setup.SolverDeclaration;
import org.zerocross.spi.Statistic;

/** The live counts of a run. */
public final class Counters {
    private static final int STANDARD = SolverDeclaration.STANDARD_STATISTICS.size();
    private static final List<Statistic> OF_CLOCK = List.of(
            new Statistic("step_nanos", "Nanoseconds in all steps"),
            new Statistic("last_step_nanos", "Nanoseconds in the last step"));

    public long steps;
    public long rhsCalls;
    public long errorFailures;
    public long eventFunctionCalls;
    public long stateEvents;
    long timeEvents;
    long stepEvents;

    public boolean clocked;
    public long stepNanos;
    public long lastStepNanos;

    private final SolverDeclaration solver;
    private final long[] ofPlugin;

    Counters(SolverDeclaration solver) {
        this.solver = solver;
        ofPlugin = new long[solver.statistics.size() - STANDARD];
    }

    public void add(Statistic statistic, long amount) {
        for (int i = 0; i < ofPlugin.length; i++) {
            if (solver.statistics.get(STANDARD + i).key().equals(statistic.key())) {
                ofPlugin[i] += amount;
                return;
            }
        }
        throw new IllegalStateException(
                "The plugin " + solver.name + " counts '" + statistic.key() + "', which it does not declare");
    }

    public void clear() {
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

    public FrozenStatistics snapshot() {
        long[] counts = {steps, rhsCalls, errorFailures, eventFunctionCalls, stateEvents, timeEvents, stepEvents};
        List<Statistic> kinds = solver.statistics;
        if (clocked) {
            kinds = new ArrayList<>(kinds);
            kinds.addAll(OF_CLOCK);
        }
        if (kinds.size() > counts.length) {
            counts = Arrays.copyOf(counts, kinds.size());
            System.arraycopy(ofPlugin, 0, counts, STANDARD, ofPlugin.length);
        }
        if (clocked) {
            counts[counts.length - 2] = stepNanos;
            counts[counts.length - 1] = lastStepNanos;
        }
        return new FrozenStatistics(kinds, counts);
    }
}
