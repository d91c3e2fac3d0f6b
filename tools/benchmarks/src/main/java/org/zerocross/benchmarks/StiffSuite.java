package org.zerocross.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import org.zerocross.Solver;

/** What the stiff solvers cost: beside Dopri5, and as a band or a grid grows. */
final class StiffSuite implements Suite {
    private static final List<String> SOLVERS = List.of("Radau5", "Rodas5P", "Bdf", "Auto");
    private static final double SECONDS = 4;

    @Override
    public String name() {
        return "stiff";
    }

    @Override
    public void run(PrintStream out) throws Exception {
        printAuto(out);
        printScaling(out);
        printSparseMemory(out);
    }

    static void printAuto(PrintStream out) {
        try (Table table = new Table(out, "not stiff", "Dopri5, microseconds", "Auto / Dopri5")) {
            for (Workload workload : List.of(Workload.RIGID, Workload.PLEIADES, Workload.LOGISTIC_1E4)) {
                requireAgreement(
                        workload.label(),
                        Library.ZEROCROSS.solve(workload.model(), "Dopri5", Library.TOLERANCE),
                        Library.ZEROCROSS.solve(workload.model(), "Auto", Library.TOLERANCE),
                        0);
                double[] seconds =
                        Stopwatch.best(SECONDS, List.of(solving(workload, "Dopri5"), solving(workload, "Auto")));
                table.row(workload.label(), 1e6 * seconds[0], seconds[1] / seconds[0]);
            }
        }
    }

    private static Runnable solving(Workload workload, String solver) {
        Model model = workload.model();
        return () -> Library.ZEROCROSS.solve(model, solver, Library.TOLERANCE);
    }

    static void printScaling(PrintStream out) throws IOException, InterruptedException {
        StiffWorkload small = StiffWorkload.LINE_1E3;
        StiffWorkload large = StiffWorkload.LINE_1E4;
        double[] expected = large.solve("Radau5", 1e-8).finalState();
        try (Table table = new Table(out, "banded Brusselator", "1e3 unknowns, ms", "1e4 unknowns, ms", "ratio")) {
            for (String solver : SOLVERS) {
                requireAgreement(
                        solver + " on the Brusselator",
                        expected,
                        large.solve(solver, 1e-6).finalState(),
                        1e-4);
                double few = StiffBenchmark.seconds(small, solver, 1e-6);
                double many = StiffBenchmark.seconds(large, solver, 1e-6);
                table.row(solver, 1e3 * few, 1e3 * many, many / few);
            }
        }
    }

    private static void printSparseMemory(PrintStream out) {
        try (Table table = new Table(out, "sparse Brusselator on Bdf, unknowns", "MiB of live heap", "KiB for each")) {
            for (int side : new int[] {50, 100, 200}) {
                Solver solver = Library.zerocross("Bdf", new Brusselators.Plane(side), 1e-6);
                int unknowns = solver.simulate(0.1, 1).finalState().length;
                double held = Memory.liveMebibytesWith(solver);
                table.row(unknowns, held, 1024 * held / unknowns);
            }
        }
    }

    private static void requireAgreement(String what, double[] expected, double[] actual, double allowed) {
        for (int i = 0; i < expected.length; i++) {
            if (!(Math.abs(expected[i] - actual[i]) <= allowed)) {
                throw new IllegalStateException(what + ": y" + i + " is " + actual[i] + " and not " + expected[i]);
            }
        }
    }
}
