package org.zerocross.benchmarks;

import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.zerocross.Options;
import org.zerocross.Solver;
import org.zerocross.runtime.Solvers;
import org.zerocross.runtime.ensemble.Ensemble;

/**
 * How an ensemble of bouncing balls scales with threads and with its size. The runs that are compared alternate in one
 * JVM, so that they share its compiled code and the machine's drift.
 */
final class EnsembleSuite implements Suite {
    private static final long FEW = 100_000;
    private static final long MANY = 1_000_000;
    private static final int WARM_UPS = 3;
    private static final int ROUNDS = 11;
    private static final int SIZE_ROUNDS = 3;
    private static final int HEAP_SAMPLES = 10;
    /** The flights are parabolas, so only rounding remains. */
    private static final double AGREEMENT = 1e-9;

    @Override
    public String name() {
        return "ensemble";
    }

    @Override
    public void run(PrintStream out) {
        if (sum(balls(FEW, 1)) != sum(balls(FEW, 2))) {
            throw new IllegalStateException("One thread and two give different bits");
        }
        try (Table table = new Table(
                out, FEW + " balls", "microseconds a ball, serial", "parallel", "speed-up", "least", "most")) {
            compare(table, "Ensemble, 2 threads", () -> sum(balls(FEW, 1)), () -> sum(balls(FEW, 2)));
            compare(
                    table,
                    "LongStream, all cores",
                    () -> sum(indices()),
                    () -> sum(indices().parallel()));
        }
        try (Table table = new Table(out, "balls on 2 threads", "seconds", "microseconds a ball", "live heap, MB")) {
            for (long size : new long[] {FEW, MANY}) {
                double[] times = new double[SIZE_ROUNDS];
                Arrays.setAll(times, round -> seconds(size, () -> sum(balls(size, 2))));
                table.row(size, median(times), 1e6 * median(times) / size, liveMegabytes(size));
            }
        }
    }

    private static void compare(Table table, String label, DoubleSupplier serial, DoubleSupplier parallel) {
        double[] one = new double[ROUNDS];
        double[] two = new double[ROUNDS];
        for (int round = -WARM_UPS; round < ROUNDS; round++) {
            one[Math.max(0, round)] = seconds(FEW, serial);
            two[Math.max(0, round)] = seconds(FEW, parallel);
        }
        double[] ratios = new double[ROUNDS];
        Arrays.setAll(ratios, round -> one[round] / two[round]);
        Arrays.sort(ratios);
        table.row(
                label, 1e6 * median(one) / FEW, 1e6 * median(two) / FEW, median(ratios), ratios[0], ratios[ROUNDS - 1]);
    }

    /** Times a sum of final heights, and checks it against the closed form. */
    private static double seconds(long size, DoubleSupplier heights) {
        long begun = System.nanoTime();
        double sum = heights.getAsDouble();
        long ended = System.nanoTime();
        double exact = LongStream.range(0, size)
                .mapToDouble(index -> new Ball(index, size).exactHeight())
                .sum();
        if (!(Math.abs(sum - exact) <= AGREEMENT * exact)) {
            throw new IllegalStateException("The heights sum to " + sum + ", but should to " + exact);
        }
        return (ended - begun) / 1e9;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static Ensemble balls(long size, int threads) {
        return Ensemble.of(size, member -> new Ball(member.index(), size), Ball.END)
                .option("store_rows", false)
                .option("num_threads", threads);
    }

    private static LongStream indices() {
        return LongStream.range(0, FEW);
    }

    private static double sum(Ensemble balls) {
        return balls.collect(ball -> ball.finalState()[0], Collectors.summingDouble(height -> height));
    }

    private static double sum(LongStream indices) {
        return indices.mapToDouble(EnsembleSuite::finalHeight).sum();
    }

    private static double finalHeight(long index) {
        Solver solver = Solvers.create("Dopri5", new Ball(index, FEW));
        solver.set(Options.STORE_ROWS, false);
        return solver.simulate(Ball.END).finalState()[0];
    }

    /** Returns the most that survived a full collection, of several that are forced in the course of a run. */
    private static double liveMegabytes(long size) {
        LongSummaryStatistics live = new LongSummaryStatistics();
        sum(balls(size, 2).onProgress(finished -> {
            if (finished * HEAP_SAMPLES >= size * live.getCount()) {
                System.gc();
                live.accept(ManagementFactory.getMemoryPoolMXBeans().stream()
                        .filter(pool -> pool.getType() == MemoryType.HEAP)
                        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                        .sum());
            }
        }));
        return live.getMax() / 1e6;
    }
}
