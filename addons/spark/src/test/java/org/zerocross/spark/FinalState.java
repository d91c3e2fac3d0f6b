package org.zerocross.spark;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.zerocross.runtime.ensemble.Ensemble;

/** What Spark and the thread pool must agree on. Boxed doubles are equal only if their bits are. */
record FinalState(long member, Map<String, Double> parameters, String status, Double t, List<Double> y) {
    static List<FinalState> onThreads(Ensemble ensemble) {
        return ensemble.collect(
                result -> new FinalState(
                        result.member().index(),
                        result.parameters(),
                        result.status().name(),
                        result.finalTime(),
                        Arrays.stream(result.finalState()).boxed().toList()),
                Collectors.toList());
    }

    static List<FinalState> in(Dataset<Row> rows) {
        return rows.collectAsList().stream()
                .map(row -> new FinalState(
                        row.getLong(0), row.getJavaMap(1), row.getString(2), row.getDouble(3), row.getList(4)))
                .toList();
    }
}
