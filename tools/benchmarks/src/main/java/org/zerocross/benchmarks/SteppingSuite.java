package org.zerocross.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openjdk.jmh.runner.RunnerException;
import org.zerocross.Result;

/** Dormand-Prince 5(4) in four libraries. */
final class SteppingSuite implements Suite {
    private static final Set<Workload> WORKLOADS = EnumSet.range(Workload.RIGID, Workload.LOGISTIC_1E6);
    /** The orbits magnify a local error of 1e-8 to 1e-4 or so. A wrong equation would be off by about 1. */
    private static final double AGREEMENT = 1e-3;

    @Override
    public String name() {
        return "stepping";
    }

    @Override
    public void run(PrintStream out) throws Exception {
        Optional<Path> odeint = Programs.compile("odeint.cpp");
        Map<Workload, Double> boost = new EnumMap<>(Workload.class);
        for (Workload workload : WORKLOADS) {
            double[] ours = Library.ZEROCROSS.solve(workload.model(), "Dopri5", Library.TOLERANCE);
            for (Library peer : List.of(Library.COMMONS_MATH, Library.HIPPARCHUS)) {
                requireAgreement(peer.label, workload, ours, peer.solve(workload.model(), "Dopri5", Library.TOLERANCE));
            }
            boost.put(workload, odeint.isPresent() ? boostSeconds(odeint.get(), workload, ours) : Double.NaN);
        }
        for (History history : History.values()) {
            printRatios(out, history, boost);
        }
        printBound(out);
    }

    /** A solver that took no time at all would still have to wait for the right-hand side. */
    private static void printBound(PrintStream out) throws RunnerException {
        try (Table table = new Table(
                out, "bound by the rhs", "microseconds", "of them in the rhs", "Commons Math / ours", "at best")) {
            for (Workload workload : List.of(Workload.PLEIADES, Workload.PLEIADES_BY_PAIRS)) {
                Model model = workload.model();
                Result result =
                        Library.zerocross("Dopri5", model, Library.TOLERANCE).simulate(model.end, 1);
                double[] plain = Library.COMMONS_MATH.solve(Workload.PLEIADES.model(), "Dopri5", Library.TOLERANCE);
                requireAgreement(Library.COMMONS_MATH.label, workload, result.finalState(), plain);
                double rhs = result.statistics().get("nfcns")
                        * Jmh.seconds(SolveBenchmark.class, "rhs", Map.of("workload", workload.name()));
                double ours = seconds(Library.ZEROCROSS, workload, History.FRESH);
                double theirs = seconds(Library.COMMONS_MATH, workload, History.FRESH);
                table.row(workload.label(), 1e6 * ours, 1e6 * rhs, theirs / ours, theirs / rhs);
            }
        }
    }

    private static void printRatios(PrintStream out, History history, Map<Workload, Double> boost)
            throws RunnerException {
        List<double[]> ratios = new ArrayList<>();
        try (Table table = new Table(
                out, history.label, "microseconds", "Commons Math / ours", "Hipparchus / ours", "Boost / ours")) {
            for (Workload workload : WORKLOADS) {
                double ours = seconds(Library.ZEROCROSS, workload, history);
                double[] row = {
                    seconds(Library.COMMONS_MATH, workload, history) / ours,
                    seconds(Library.HIPPARCHUS, workload, history) / ours,
                    boost.getOrDefault(workload, Double.NaN) / ours
                };
                ratios.add(row);
                table.row(workload.label(), 1e6 * ours, row[0], row[1], row[2]);
            }
            table.row("geometric mean", "", mean(ratios, 0), mean(ratios, 1), mean(ratios, 2));
        }
    }

    private static double seconds(Library library, Workload workload, History history) throws RunnerException {
        return SolveBenchmark.seconds(library, workload, history, "Dopri5", Library.TOLERANCE);
    }

    private static double mean(List<double[]> rows, int column) {
        return Math.exp(rows.stream().mapToDouble(row -> Math.log(row[column])).sum() / rows.size());
    }

    /** The program prints its time, and then the first components of its final state. */
    private static double boostSeconds(Path odeint, Workload workload, double[] ours)
            throws IOException, InterruptedException {
        double[] numbers = Programs.output(List.of(odeint.toString(), workload.name()))
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
        requireAgreement("Boost.odeint", workload, ours, Arrays.copyOfRange(numbers, 1, numbers.length));
        return numbers[0];
    }

    private static void requireAgreement(String peer, Workload workload, double[] ours, double[] theirs) {
        for (int i = 0; i < theirs.length; i++) {
            if (!(Math.abs(ours[i] - theirs[i]) <= AGREEMENT)) {
                throw new IllegalStateException(peer + " has y" + i + " = " + theirs[i] + " on " + workload.label()
                        + ", and we have " + ours[i]);
            }
        }
    }
}
