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

    private static final double SECONDS_EACH = 1.5;

    /** Two JVMs that do the same can differ by a tenth, so the better of two counts. */
    private static final int JVMS = 2;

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
        Map<Workload, Double> smallFirst = inOneJvm(RISING);
        Map<Workload, Double> largeFirst = inOneJvm(falling);
        try (Table table = new Table(
                out, "workload", "n", "microseconds alone", "small first", "large first", "slowest / fastest")) {
            for (Workload workload : RISING) {
                double alone = inOneJvm(List.of(workload)).getOrDefault(workload, Double.NaN);
                double rising = smallFirst.getOrDefault(workload, Double.NaN);
                double fallen = largeFirst.getOrDefault(workload, Double.NaN);
                DoubleSummaryStatistics all =
                        DoubleStream.of(alone, rising, fallen).summaryStatistics();
                int n = workload.model().getDimension();
                table.row(workload.label(), n, alone, rising, fallen, all.getMax() / all.getMin());
            }
        }
    }

    /** Returns microseconds. */
    private static Map<Workload, Double> inOneJvm(List<Workload> order) throws IOException, InterruptedException {
        List<String> command = Programs.java(OrderSuite.class.getName());
        order.forEach(workload -> command.add(workload.name()));
        Map<Workload, Double> times = new EnumMap<>(Workload.class);
        for (int jvm = 0; jvm < JVMS; jvm++) {
            List<String> lines = Programs.output(command).lines().toList();
            for (int i = 0; i < order.size(); i++) {
                times.merge(order.get(i), 1e6 * Double.parseDouble(lines.get(i)), Math::min);
            }
        }
        return times;
    }
}
