package org.zerocross.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkException;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;
import org.zerocross.Status;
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
                () -> Ensemble.of(3, member -> new RandomBall(member, member.index() == 1 ? 2 : 0.7), 3);

        List<Row> rows = SparkEnsemble.of(spark, secondIsInvalid).finalStates().collectAsList();

        assertThat(rows).extracting(row -> row.getString(2)).containsExactly("COMPLETED", "EXCEPTION", "COMPLETED");
        assertThat(rows).extracting(row -> row.isNullAt(4)).containsExactly(false, true, false);
        assertThat(rows.get(1).getString(5)).contains("IllegalArgumentException");
    }

    @Test
    void aPluginsFolderSuppliesTheSolverAndItsLibraries() throws IOException {
        Path plugins = Jars.ralston(folder);
        SparkEnsemble.Recipe growth =
                () -> Ensemble.of(2, member -> ExplicitProblem.of((t, y, yd) -> yd[0] = t * t * t, new double[1], 0), 3)
                        .solver("Ralston")
                        .option("h", 3);

        List<Double> ends = SparkEnsemble.of(spark, growth)
                .plugins(plugins)
                .map(result -> result.finalState()[0], Encoders.DOUBLE())
                .collectAsList();

        // One step of Ralston's rule: 3 * 3/4 * 2^3.
        assertThat(ends).containsExactly(18.0, 18.0);
    }

    static Stream<Throwable> faultsOfAnExecutor() {
        return Stream.of(
                new NoClassDefFoundError("com/example/Table"),
                new UncheckedIOException(new IOException("the disk is gone")),
                new IllegalStateException("no table", new FileNotFoundException("table.csv")));
    }

    @ParameterizedTest
    @MethodSource("faultsOfAnExecutor")
    void aLinkageOrIoErrorFailsTheTask(Throwable fault) {
        SparkEnsemble.Recipe broken = () -> Ensemble.of(
                1, member -> ExplicitProblem.of((t, y, yd) -> ExceptionUtils.rethrow(fault), new double[1], 0), 1);

        assertThatThrownBy(SparkEnsemble.of(spark, broken).finalStates()::collectAsList)
                .isInstanceOf(SparkException.class)
                .hasMessageContainingAll("Member 0", fault.toString());
    }

    @Test
    void cancellingAJobGroupEndsAMemberThatIsUnderWay() throws Exception {
        SparkEnsemble.Recipe endless = () -> Ensemble.of(1, member -> new Endless(), 1e5)
                .option("store_rows", false)
                .solver("ExplicitEuler");
        CompletableFuture<List<Row>> job = CompletableFuture.supplyAsync(
                () -> {
                    spark.sparkContext().setJobGroup("g", "g", false);
                    return SparkEnsemble.of(spark, endless).finalStates().collectAsList();
                },
                work -> new Thread(work).start());
        Endless.STARTED.get(1, TimeUnit.MINUTES);

        spark.sparkContext().cancelJobGroup("g");

        assertThat(Endless.ENDED.get(1, TimeUnit.MINUTES)).isEqualTo(Status.INTERRUPTED);
        assertThatThrownBy(job::join).hasMessageContaining("cancelled");
    }

    /** Tasks of a local session share this JVM, and so these fields. */
    private static final class Endless extends ExplicitProblem {
        static final CompletableFuture<Boolean> STARTED = new CompletableFuture<>();
        static final CompletableFuture<Status> ENDED = new CompletableFuture<>();

        Endless() {
            super(new double[1], 0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            STARTED.complete(true);
            LockSupport.parkNanos(1_000_000);
            yd[0] = 1;
        }

        @Override
        public void onFinish(Result result) {
            ENDED.complete(result.status());
        }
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
