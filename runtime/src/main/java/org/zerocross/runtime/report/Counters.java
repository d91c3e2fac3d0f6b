package org.zerocross.runtime.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.zerocross.runtime.setup.SolverDeclaration;
import org.zerocross.spi.Statistic;

/** The live counts of a run. */
public final class Counters {
    private static final long[] NONE = {};
    private static final int STANDARD = SolverDeclaration.STANDARD_STATISTICS.size();
    private static final List<Statistic> OF_CLOCK = List.of(
            new Statistic("step_nanos", "Nanoseconds in all steps"),
            new Statistic("last_step_nanos", "Nanoseconds in the last step"));

    static final List<Statistic> OF_MODES = List.of(
            new Statistic("nslideentries", "Number of sliding modes entered"),
            new Statistic("nslideexits", "Number of sliding modes left"),
            new Statistic("nholds", "Number of holds at a bound"),
            new Statistic("nreleases", "Number of releases from a bound"));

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
    private long[] ofModes = NONE;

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

    /** Adds the counts of a model with surfaces or bounds. */
    public void countModes() {
        ofModes = new long[OF_MODES.size()];
    }

    void count(ModeChange change) {
        ofModes[0] += change.slides().countPositive();
        ofModes[1] += change.slides().count() - change.slides().countPositive();
        ofModes[2] += change.holds().countPositive();
        ofModes[3] += change.holds().count() - change.holds().countPositive();
    }

    public void clear() {
        Arrays.fill(ofModes, 0);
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
        if (clocked || ofModes.length > 0) {
            kinds = new ArrayList<>(kinds);
            kinds.addAll(OF_MODES.subList(0, ofModes.length));
            kinds.addAll(clocked ? OF_CLOCK : List.of());
        }
        if (kinds.size() > counts.length) {
            counts = Arrays.copyOf(counts, kinds.size());
            System.arraycopy(ofPlugin, 0, counts, STANDARD, ofPlugin.length);
            System.arraycopy(ofModes, 0, counts, STANDARD + ofPlugin.length, ofModes.length);
        }
        if (clocked) {
            counts[counts.length - 2] = stepNanos;
            counts[counts.length - 1] = lastStepNanos;
        }
        return new FrozenStatistics(kinds, counts);
    }
}
