package org.zerocross.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zerocross.runtime.ensemble.Ensemble;

/** Measures Spark's fixed cost and its cost per member against the thread pool. It runs only when named by -Dtest. */
class SparkCost {
    private static final int CORES = 2;
    private static final long FEW = 8;
    private static final long MANY = 500_000;
    private static final int ROUNDS = 3;

    @TempDir
    Path folder;

    private static Ensemble balls(long size) {
        return Ensemble.of(size, member -> new RandomBall(member, 0.7), 3)
                .option("store_rows", false)
                .option("num_threads", CORES);
    }

    /** Equal only if every member's final height has the same bits, but for chance. */
    private static long checksumOnThreads(long size) {
        return balls(size)
                .collect(
                        member -> Double.doubleToLongBits(member.finalState()[0]),
                        Collectors.reducing(0L, (a, b) -> a ^ b));
    }

    @Test
    void measure() throws IOException {
        double pool = perMember(SparkCost::checksumOnThreads);
        long begun = System.nanoTime();
        try (SparkSession spark = LocalSpark.start()) {
            String parquet = folder.resolve("balls").toString();
            LongConsumer job = size -> SparkEnsemble.of(spark, () -> balls(size))
                    .finalStates()
                    .write()
                    .mode("overwrite")
                    .parquet(parquet);
            job.accept(FEW);
            double firstJob = (System.nanoTime() - begun) / 1e9;
            double laterJob = fastest(job, FEW);
            double onSpark = perMember(job);
            assertThat(checksum(spark.read().parquet(parquet))).isEqualTo(checksumOnThreads(MANY));
            report(pool, onSpark, firstJob, laterJob);
        }
    }

    private static long checksum(Dataset<Row> rows) {
        return rows.selectExpr("y[0]").collectAsList().stream()
                .mapToLong(row -> Double.doubleToLongBits(row.getDouble(0)))
                .reduce(0, (a, b) -> a ^ b);
    }

    /** Returns seconds of one core. */
    private static double perMember(LongConsumer job) {
        double few = fastest(job, FEW);
        return CORES * (fastest(job, MANY) - few) / (MANY - FEW);
    }

    private static double fastest(LongConsumer job, long size) {
        long best = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long begun = System.nanoTime();
            job.accept(size);
            best = Math.min(best, System.nanoTime() - begun);
        }
        return best / 1e9;
    }

    private static void report(double pool, double onSpark, double firstJob, double laterJob) {
        print("| Thread pool, per member | %.1f us of a core |", pool * 1e6);
        print("| Spark to Parquet, per member | %.1f us of a core |", onSpark * 1e6);
        print("| Spark, a new session and its first job | %.1f s |", firstJob);
        print("| Spark, each later job | %.2f s |", laterJob);
        for (int cores : new int[] {8, 64}) {
            double saved = pool / CORES - onSpark / cores;
            String size = saved > 0 ? String.format(Locale.ROOT, "%.1e members", firstJob / saved) : "never";
            print("| Computed: a new session on %d cores overtakes %d threads at | %s |", cores, CORES, size);
        }
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
