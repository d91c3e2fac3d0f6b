package org.zerocross.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Whether a model's time depends on what its JVM has run before. */
public final class OrderSuite implements Suite {
    private static final List<Workload> RISING = List.of(
            Workload.VAN_DER_POL,
            Workload.SATELLITE,
            Workload.SHORT_LADDER,
            Workload.BRUSSELATOR,
            Workload.WAVE,
            Workload.FISHER);

    private static final double SECONDS_EACH = 1.2;

    /** The machine drifts by a fifth for seconds at a time, so the orders take turns and the best round counts. */
    private static final int ROUNDS = 5;

    OrderSuite() {}

    /** Solves the named workloads one after the other, and prints the best seconds of each. */
    public static void main(String[] names) {
        Memory.touchHeap();
        for (String name : names) {
            Runnable solve = Library.ZEROCROSS.solving(Workload.valueOf(name).model());
            System.out.println(Stopwatch.best(SECONDS_EACH, solve));
        }
    }

    @Override
    public String name() {
        return "order";
    }

    @Override
    public void run(PrintStream out) throws IOException, InterruptedException {
        List<Workload> falling = new ArrayList<>(RISING);
        Collections.reverse(falling);
        Map<Workload, Double> smallFirst = new EnumMap<>(Workload.class);
        Map<Workload, Double> largeFirst = new EnumMap<>(Workload.class);
        Map<Workload, Double> single = new EnumMap<>(Workload.class);
        for (int round = 0; round < ROUNDS; round++) {
            inOneJvm(RISING, smallFirst);
            inOneJvm(falling, largeFirst);
            for (Workload workload : RISING) {
                inOneJvm(List.of(workload), single);
            }
        }
        try (Table table = new Table(
                out, "workload", "n", "microseconds alone", "small first", "large first", "slowest / fastest")) {
            for (Workload workload : RISING) {
                double alone = single.getOrDefault(workload, Double.NaN);
                double rising = smallFirst.getOrDefault(workload, Double.NaN);
                double fallen = largeFirst.getOrDefault(workload, Double.NaN);
                DoubleSummaryStatistics all =
                        DoubleStream.of(alone, rising, fallen).summaryStatistics();
                int n = workload.model().getDimension();
                table.row(workload.label(), n, alone, rising, fallen, all.getMax() / all.getMin());
            }
        }
    }

    /** Lowers each workload's best microseconds so far. */
    private static void inOneJvm(List<Workload> order, Map<Workload, Double> best)
            throws IOException, InterruptedException {
        List<String> command = Programs.java(OrderSuite.class.getName());
        order.forEach(workload -> command.add(workload.name()));
        List<String> lines = Programs.output(command).lines().toList();
        for (int i = 0; i < order.size(); i++) {
            best.merge(order.get(i), 1e6 * Double.parseDouble(lines.get(i)), Math::min);
        }
    }
}
