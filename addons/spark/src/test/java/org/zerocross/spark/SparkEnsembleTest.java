package org.zerocross.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zerocross.ExplicitProblem;
import org.zerocross.runtime.ensemble.Ensemble;

class SparkEnsembleTest {
    private static SparkSession spark;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        spark = LocalSpark.start();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void parquetFromSparkHoldsTheSameBitsAsTheThreadPool() {
        String parquet = folder.resolve("balls").toString();
        BallStudy.save(spark, parquet);

        List<FinalState> expected = FinalState.onThreads(BallStudy.balls());
        assertThat(expected).extracting(FinalState::status).contains("COMPLETED", "EVENT_ACCUMULATION");
        assertThat(FinalState.in(spark.read().parquet(parquet)).stream()
                        .sorted(Comparator.comparingLong(FinalState::member))
                        .toList())
                .isEqualTo(expected);
    }

    @Test
    void rowsAreInMemberOrderForAnyNumberOfPartitions() {
        SparkEnsemble ensemble = SparkEnsemble.of(spark, BallStudy::balls).partitions(3);

        assertThat(ensemble.finalStates().rdd().getNumPartitions()).isEqualTo(3);
        assertThat(FinalState.in(ensemble.finalStates())).isEqualTo(FinalState.onThreads(BallStudy.balls()));
    }

    @Test
    void aMemberThatNeverBeganHasAMessageAndNoState() {
        SparkEnsemble.Recipe secondIsInvalid =
                () -> Ensemble.of(3, member -> new Ball(member, member.index() == 1 ? 2 : 0.7), 3);

        List<Row> rows = SparkEnsemble.of(spark, secondIsInvalid).finalStates().collectAsList();

        assertThat(rows).extracting(row -> row.getString(2)).containsExactly("COMPLETED", "EXCEPTION", "COMPLETED");
        assertThat(rows).extracting(row -> row.isNullAt(4)).containsExactly(false, true, false);
        assertThat(rows.get(1).getString(5)).contains("IllegalArgumentException");
    }

    @Test
    void aPluginJarSuppliesTheSolver() throws IOException {
        Jars.ralston(folder);
        SparkEnsemble.Recipe growth =
                () -> Ensemble.of(2, member -> ExplicitProblem.of((t, y, yd) -> yd[0] = t * t * t, new double[1], 0), 3)
                        .solver("Ralston")
                        .option("h", 3);

        List<Double> ends = SparkEnsemble.of(spark, growth)
                .plugins(folder)
                .map(result -> result.finalState()[0], Encoders.DOUBLE())
                .collectAsList();

        // One step of Ralston's rule: 3 * 3/4 * 2^3.
        assertThat(ends).containsExactly(18.0, 18.0);
    }

    @Test
    void mistakesAreRefusedOnTheDriver() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.jar"), "not a jar");

        assertRefused(SparkEnsemble.of(spark, () -> BallStudy.balls().option("rtoll", 1)), "rtoll");
        assertRefused(SparkEnsemble.of(spark, BallStudy::balls).plugins(folder.resolve("absent")), "does not exist");
        assertRefused(SparkEnsemble.of(spark, BallStudy::balls).plugins(broken), "broken.jar");
    }

    private static void assertRefused(SparkEnsemble ensemble, String message) {
        assertThatIllegalArgumentException().isThrownBy(ensemble::finalStates).withMessageContaining(message);
    }
}
