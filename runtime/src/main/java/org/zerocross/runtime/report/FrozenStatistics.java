package org.zerocross.runtime.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zerocross.Statistics;
import org.zerocross.internal.Checks;
import org.zerocross.internal.Spelling;
import org.zerocross.spi.Statistic;

/** The counts of a run at one moment. */
final class FrozenStatistics implements Statistics {
    private static final Set<String> OF_IMPLICIT_SOLVERS = Set.of(
            Statistic.JACOBIANS.key(),
            Statistic.JACOBIAN_RHS_CALLS.key(),
            Statistic.FACTORISATIONS.key(),
            Statistic.ITERATIONS.key(),
            Statistic.CONVERGENCE_FAILURES.key());

    private final List<Statistic> kinds;
    private final long[] counts;

    FrozenStatistics(List<Statistic> kinds, long[] counts) {
        this.kinds = kinds;
        this.counts = counts;
    }

    List<Statistic> kinds() {
        return kinds;
    }

    @Override
    public long get(String key) {
        for (int i = 0; i < counts.length; i++) {
            if (kinds.get(i).key().equals(key)) {
                return counts[i];
            }
        }
        if (OF_IMPLICIT_SOLVERS.contains(Checks.present("key", key))
                || Counters.OF_MODES.stream().anyMatch(kind -> kind.key().equals(key))) {
            return 0;
        }
        throw new IllegalArgumentException(
                "There is no statistic '" + key + "'. " + Spelling.hint(key, asMap().keySet()));
    }

    @Override
    public Map<String, Long> asMap() {
        Map<String, Long> map = new LinkedHashMap<>();
        for (int i = 0; i < counts.length; i++) {
            map.put(kinds.get(i).key(), counts[i]);
        }
        return Collections.unmodifiableMap(map);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FrozenStatistics that && asMap().equals(that.asMap());
    }

    @Override
    public int hashCode() {
        return asMap().hashCode();
    }

    @Override
    public String toString() {
        return asMap().toString();
    }
}
