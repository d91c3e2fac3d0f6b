package org.zerocross.benchmarks;

import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.LongSummaryStatistics;
import java.util.stream.LongStream;
import org.openjdk.jmh.runner.RunnerException;
import org.zerocross.runtime.ensemble.Ensemble;

/** How an ensemble of bouncing balls scales with threads and with its size. */
final class EnsembleSuite implements Suite {
    private static final long FEW = 100_000;
    private static final long MANY = 1_000_000;
    private static final int ITERATIONS = 7;
    private static final int HEAP_SAMPLES = 10;
    /** The flights are parabolas, so only rounding remains. */
    private static final double AGREEMENT = 1e-9;

    @Override
    public String name() {
        return "ensemble";
    }

    @Override
    public void run(PrintStream out) throws RunnerException {
        requireRightAnswers();
        double one = EnsembleBenchmark.seconds("ensemble", FEW, 1, ITERATIONS);
        double two = EnsembleBenchmark.seconds("ensemble", FEW, 2, ITERATIONS);
        try (Table table = new Table(out, FEW + " balls", "threads", "microseconds a ball", "speed-up")) {
            table.row("Ensemble", 1, 1e6 * one / FEW, "");
            table.row("Ensemble", 2, 1e6 * two / FEW, one / two);
            double serial = EnsembleBenchmark.seconds("stream", FEW, 1, ITERATIONS);
            double parallel = EnsembleBenchmark.seconds("stream", FEW, 2, ITERATIONS);
            table.row("LongStream", 1, 1e6 * serial / FEW, "");
            table.row(
                    "LongStream", Runtime.getRuntime().availableProcessors(), 1e6 * parallel / FEW, serial / parallel);
        }
        double many = EnsembleBenchmark.seconds("ensemble", MANY, 2, 3);
        try (Table table = new Table(out, "balls on 2 threads", "seconds", "microseconds a ball", "live heap, MB")) {
            table.row(FEW, two, 1e6 * two / FEW, liveMegabytes(FEW));
            table.row(MANY, many, 1e6 * many / MANY, liveMegabytes(MANY));
        }
    }

    private static void requireRightAnswers() {
        double exact = LongStream.range(0, FEW)
                .mapToDouble(index -> new Ball(index, FEW).exactHeight())
                .sum();
        double one = EnsembleBenchmark.sumOfHeights(EnsembleBenchmark.balls(FEW, 1));
        double two = EnsembleBenchmark.sumOfHeights(EnsembleBenchmark.balls(FEW, 2));
        if (one != two || !(Math.abs(one - exact) <= AGREEMENT * exact)) {
            throw new IllegalStateException(
                    "The heights sum to " + one + " on one thread and " + two + " on two, but should to " + exact);
        }
    }

    /** Returns the most that survived a full collection, of several that are forced in the course of a run. */
    private static double liveMegabytes(long members) {
        LongSummaryStatistics live = new LongSummaryStatistics();
        Ensemble sampled = EnsembleBenchmark.balls(members, 2).onProgress(finished -> {
            if (finished * HEAP_SAMPLES >= members * live.getCount()) {
                System.gc();
                live.accept(ManagementFactory.getMemoryPoolMXBeans().stream()
                        .filter(pool -> pool.getType() == MemoryType.HEAP)
                        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                        .sum());
            }
        });
        EnsembleBenchmark.sumOfHeights(sampled);
        return live.getMax() / 1e6;
    }
}
