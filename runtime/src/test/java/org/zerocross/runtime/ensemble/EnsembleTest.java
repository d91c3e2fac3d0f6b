package org.zerocross.runtime.ensemble;

import static java.util.stream.Collectors.summingDouble;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;
import org.zerocross.Status;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.testmodels.Ball;
import org.zerocross.testmodels.Decay;

@Timeout(60)
class EnsembleTest {
    private static final SolverInfo KUTTA = SolverInfo.of(new RungeKuttaPlugin("Kutta", "With the midpoint rule") {
        @Override
        protected Tableau createTableau() {
            return Tableau.ofOrder(3)
                    .nodes("0", "1/2", "1")
                    .stage("1/2")
                    .stage("-1", "2")
                    .weights("1/6", "2/3", "1/6")
                    .embedded(2, "0", "1", "0")
                    .build();
        }
    });

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    private static Ensemble ensemble(long size, Function<Member, ExplicitProblem> factory) {
        return configured(Ensemble.of(size, factory, 1));
    }

    private static Ensemble configured(Ensemble ensemble) {
        return ensemble.solver(KUTTA).option("num_threads", 2);
    }

    private static Ensemble randomDecays(long size) {
        return ensemble(size, member -> Decay.atRate(member.random().nextDouble()));
    }

    private static long index(MemberResult result) {
        return result.member().index();
    }

    private static double end(MemberResult result) {
        return result.finalState()[0];
    }

    private static List<Long> upTo(long count) {
        return LongStream.range(0, count).boxed().toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eventsAreCountedWhetherOrNotTheyAreStored(boolean stored) {
        MemberResult ball = configured(Ensemble.of(1, member -> new Ball(), 3))
                .option("store_events", stored)
                .runner()
                .apply(0);
        MemberResult decay =
                randomDecays(1).option("store_events", stored).runner().apply(0);

        assertThat(ball.eventCount()).isEqualTo(3);
        assertThat(ball.firstEventTime()).hasValueCloseTo(Math.sqrt(4 / 9.81), within(1e-9));
        assertThat(decay.eventCount()).isZero();
        assertThat(decay.firstEventTime()).isEmpty();
    }

    @Test
    void valuesComeInMemberOrderWithTheSameBitsForAnyThreadCount() {
        Ensemble ensemble = randomDecays(9000);
        List<Double> oneByOne = LongStream.range(0, 9000)
                .mapToObj(ensemble.runner())
                .map(EnsembleTest::end)
                .toList();

        for (int threads : new int[] {1, 2, 7}) {
            assertThat(ensemble.option("num_threads", threads).collect(EnsembleTest::end, toList()))
                    .isEqualTo(oneByOne);
        }
    }

    @Test
    void aMonteCarloMeanMatchesTheIntegral() {
        double mean = randomDecays(10_000).collect(EnsembleTest::end, summingDouble(y -> y)) / 10_000;

        // exp(-U) has mean 1 - 1/e and deviation 0.181; this is four standard errors.
        assertThat(mean).isCloseTo(1 - Math.exp(-1), within(4 * 0.00181));
    }

    @Test
    void noTwoMembersShareASeedEvenAcrossNeighbouringEnsembleSeeds() {
        Stream<Long> seeds = Stream.of(0, 1, 2)
                .flatMap(seed -> randomDecays(300).seed(seed).stream(
                        result -> result.member().seed()));

        assertThat(seeds.distinct()).hasSize(900);
    }

    @Test
    void aSweepSetsParametersAndInitialStates() {
        Sweep sweep =
                Sweep.of(Decay::new).vary("rate", 1, 2).varyInitialState(List.of(new double[] {3}, new double[] {5}));

        List<MemberResult> results = configured(Ensemble.of(sweep, 1))
                .option("rtol", "1e-9")
                .option("atol", 0)
                .collect(r -> r, toList());

        assertThat(results.stream().mapToDouble(EnsembleTest::end).toArray())
                .containsExactly(
                        new double[] {3 / Math.E, 5 / Math.E, 3 * Math.exp(-2), 5 * Math.exp(-2)}, within(2e-8));
        assertThat(results.get(3).parameters()).containsExactly(entry("rate", 2.0), entry("start", 1.0));
    }

    @Test
    void rowsCanBeAskedForAtIntervalsOrTimes() {
        Result even = randomDecays(1).rows(4).runner().apply(0).result().orElseThrow();
        Result given = randomDecays(1)
                .rows(new double[] {0.3})
                .runner()
                .apply(0)
                .result()
                .orElseThrow();

        assertThat(List.of(even.t(1), even.t(4), given.t(1), given.t(2))).containsExactly(0.25, 1.0, 0.3, 1.0);
    }

    @Test
    void aMemberThatFailsIsReportedAndCostsNoOther() {
        List<MemberResult> results =
                ensemble(6, EnsembleTest::troubled).option("num_threads", 1).collect(result -> result, toList());

        assertThat(results)
                .extracting(result -> result.status().name())
                .containsExactly("EXCEPTION", "NOT_FINITE", "EXCEPTION", "INTERRUPTED", "COMPLETED", "COMPLETED");
        assertThat(results.get(1).status()).isEqualTo(Status.NOT_FINITE);
        assertThat(results.get(1).finalTime()).isBetween(0.0, 0.5);
        assertThat(results.get(2).failure()).containsInstanceOf(AssertionError.class);
        assertThat(results.get(2).finalTime()).isBetween(0.0, 0.5);
        assertThat(end(results.get(4))).isCloseTo(1 / Math.E, within(1e-5));
        assertThatIllegalStateException().isThrownBy(results.get(0)::finalState).withMessageContaining("no such model");
    }

    private static ExplicitProblem troubled(Member member) {
        if (member.index() == 0) {
            throw new IllegalArgumentException("no such model");
        }
        return ExplicitProblem.of(
                (t, y, yd) -> {
                    yd[0] = member.index() == 1 && t > 0.5 ? Double.NaN : -y[0];
                    if (member.index() == 2 && t > 0.5) {
                        throw new AssertionError();
                    }
                    if (member.index() == 3) {
                        Thread.currentThread().interrupt();
                    }
                },
                new double[] {1},
                0);
    }

    @Test
    void aWrongSolverOrOptionIsRefusedBeforeAnyMemberRuns() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> randomDecays(1).solver("Nowhere").stream(r -> r))
                .withMessageContaining("Nowhere");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> randomDecays(1).option("rtoll", 1).stream(r -> r))
                .withMessageContaining("Did you mean 'rtol'");
        assertThatIllegalArgumentException().isThrownBy(() -> randomDecays(1).option("rtol", -1).stream(r -> r));
        assertThatIllegalArgumentException().isThrownBy(() -> randomDecays(1).option("num_threads", 0));
    }

    @Test
    void anExceptionFromTheMapperArrivesAfterTheEarlierValues() {
        List<Long> seen = new ArrayList<>();

        assertThatThrownBy(() -> randomDecays(100).stream(result -> 5 - index(result) + 0 / (5 - index(result)))
                        .forEach(seen::add))
                .isInstanceOf(ArithmeticException.class);
        assertThat(seen).containsExactly(5L, 4L, 3L, 2L, 1L);
    }

    @Test
    void anEmptyEnsembleGivesNothing() {
        assertThat(randomDecays(0).stream(result -> result)).isEmpty();
    }

    @Test
    void membersRunAtTheSameTime() {
        CountDownLatch together = new CountDownLatch(3);
        Ensemble ensemble = ensemble(3, member -> {
            together.countDown();
            await(together);
            return new Decay();
        });

        assertThat(ensemble.option("num_threads", 3).stream(MemberResult::succeeded))
                .containsExactly(true, true, true);
    }

    @Test
    void anAbandonedStreamRunsOnlyAWindowAheadAndLeavesNoThread() throws InterruptedException {
        AtomicLong started = new AtomicLong();
        Set<Thread> workers = ConcurrentHashMap.newKeySet();
        Iterator<Long> endless = ensemble(Long.MAX_VALUE, member -> {
                    started.incrementAndGet();
                    workers.add(Thread.currentThread());
                    return new Decay();
                })
                .stream(EnsembleTest::index)
                .iterator();

        assertThat(endless.next()).isZero();
        for (Thread worker : workers) {
            worker.join();
        }
        assertThat(started.get()).isLessThanOrEqualTo(2 * 1024);
        for (long expected = 1; expected < 5000; expected++) {
            assertThat(endless.next()).isEqualTo(expected);
        }
    }

    @Test
    void progressRisesToTheSizeOnTheReadersThread() {
        Thread reader = Thread.currentThread();
        List<Long> reports = new ArrayList<>();

        long count =
                randomDecays(3000)
                        .onProgress(finished -> reports.add(Thread.currentThread() == reader ? finished : -1))
                        .stream(EnsembleTest::index)
                        .count();

        assertThat(count).isEqualTo(3000);
        assertThat(reports).isSorted().doesNotContain(-1L).hasSizeGreaterThan(5).endsWith(3000L);
    }

    @Test
    void anInterruptStopsARunningMemberAndKeepsThoseThatFinishedBehindIt() {
        CountDownLatch never = new CountDownLatch(1);
        List<Long> seen = new ArrayList<>();
        Ensemble ensemble = ensemble(20, member -> {
                    await(member.index() == 3 ? never : new CountDownLatch(0));
                    return new Decay();
                })
                .onProgress(finished -> {
                    if (finished == 19) {
                        Thread.currentThread().interrupt();
                    }
                });

        assertThatThrownBy(() -> ensemble.stream(EnsembleTest::index).forEach(seen::add))
                .isInstanceOf(CancellationException.class)
                .hasMessageContaining("19 of 20");
        assertThat(Thread.currentThread().isInterrupted()).isTrue();
        assertThat(seen).isEqualTo(upTo(20).stream().filter(i -> i != 3).toList());
    }

    @Test
    void closingTheStreamInterruptsWhatIsRunning() {
        CountDownLatch running = new CountDownLatch(1);
        CountDownLatch stopped = new CountDownLatch(1);
        Ensemble ensemble = ensemble(2, member -> {
            if (member.index() == 1) {
                running.countDown();
                await(new CountDownLatch(1));
                stopped.countDown();
            }
            await(running);
            return new Decay();
        });

        try (Stream<Long> indices = ensemble.stream(EnsembleTest::index)) {
            assertThat(indices.findFirst()).contains(0L);
            assertThat(stopped.getCount()).isOne();
        }
        await(stopped);
        assertThat(stopped.getCount()).isZero();
    }

    private static void await(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
