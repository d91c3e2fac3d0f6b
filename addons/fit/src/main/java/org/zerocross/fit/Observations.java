package org.zerocross.fit;

import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** All measured values, in the order in which a run meets them. */
final class Observations {
    private final double t0;
    private final boolean backward;
    private final List<Observation> all;
    private final double[] times;

    Observations(double t0, List<Observation> data) {
        if (data.isEmpty()) {
            throw new IllegalArgumentException("There are no measured values");
        }
        DoubleSummaryStatistics span = data.stream().mapToDouble(Observation::t).summaryStatistics();
        if (span.getMin() < t0 && span.getMax() > t0) {
            throw new IllegalArgumentException(
                    "The data begin at t = " + span.getMin() + ", before the model does, at t = " + t0);
        }
        this.t0 = t0;
        backward = span.getMin() < t0;
        Comparator<Observation> byTime = Comparator.comparingDouble(Observation::t);
        all = data.stream().sorted(backward ? byTime.reversed() : byTime).toList();
        times = all.stream().mapToDouble(Observation::t).distinct().toArray();
    }

    /** Returns the earliest ones. */
    Observations first(int count) {
        return new Observations(t0, all.subList(0, count));
    }

    int size() {
        return all.size();
    }

    Observation get(int index) {
        return all.get(index);
    }

    boolean isBackward() {
        return backward;
    }

    /** Returns each time once. */
    double[] times() {
        return times.clone();
    }

    double end() {
        return times[times.length - 1];
    }

    /** Returns for each measured quantity the indices of its values. */
    Collection<List<Integer>> series() {
        return IntStream.range(0, size())
                .boxed()
                .collect(Collectors.groupingBy(i -> get(i).quantity()))
                .values();
    }

    /** Returns for each value the last of the rows at its time, which is the one after any event there. */
    int[] rowsAmong(int rowCount, IntToDoubleFunction timeOfRow) {
        int[] rows = new int[size()];
        int row = 0;
        for (int i = 0; i < rows.length; i++) {
            double t = get(i).t();
            while (row + 1 < rowCount
                    && (backward ? timeOfRow.applyAsDouble(row + 1) >= t : timeOfRow.applyAsDouble(row + 1) <= t)) {
                row++;
            }
            if (timeOfRow.applyAsDouble(row) != t) {
                throw new FitException("The model terminates at t = " + timeOfRow.applyAsDouble(rowCount - 1)
                        + ", but the data go on to t = " + end());
            }
            rows[i] = row;
        }
        return rows;
    }
}
