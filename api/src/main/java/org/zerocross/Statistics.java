package org.zerocross;

import java.util.Map;

/**
 * Immutable counts of the work in a run. Every solver has {@code nsteps} (accepted), {@code nerrfails}, {@code nfcns},
 * {@code nstatefcns}, {@code nstateevents}, {@code ntimeevents} and {@code nstepevents}; a plugin can add its own.
 */
public interface Statistics {
    /**
     * Returns a count. The keys of implicit solvers ({@code njacs}, {@code nlus}, {@code nniters}, {@code nnfails},
     * {@code nfcnjacs}) give 0 for a solver that does no such work.
     *
     * @throws IllegalArgumentException for any other key that the solver does not keep
     */
    long get(String key);

    /** Returns all counts that the solver keeps, in a fixed order. */
    Map<String, Long> asMap();
}
