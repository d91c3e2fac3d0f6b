package org.zerocross.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.zerocross.Result;

/**
 * Times the stiff solvers beside SUNDIALS CVODE and IDA, each at whichever tolerance gives it a stated true error. Builds
 * of SUNDIALS differ severalfold in speed, so SUNDIALS_PREFIX can name the folder of another than the system's.
 */
final class SundialsSuite implements Suite {
    /** Of the final state, in the worst component, relative to its size plus atol / rtol. */
    private static final double ERROR = 1e-5;

    private static final double REFERENCE_TOLERANCE = 1e-9;

    /**
     * A sparse solve takes seconds, so its search for a tolerance leaps ahead, and its reference is a coarser one by Bdf.
     * SUNDIALS confirms that by meeting it.
     */
    private static final double SPARSE_REFERENCE_TOLERANCE = 1e-8;

    private static final int RUNGS_PER_DECADE = 4;

    /** The worst of a few errors can be small by luck, so the next tighter tolerance must meet the target too. */
    private static final int IN_A_ROW = 2;

    interface Solve {
        double[] at(double tolerance) throws IOException, InterruptedException;
    }

    /** The compiled sundials.cpp. */
    record Peer(Path program) {
        /** Returns the seconds of the best solve, the evaluations of one, and the final state. */
        double[] run(StiffWorkload workload, double rtol, double seconds) throws IOException, InterruptedException {
            return Programs.output(List.of(
                            program.toString(),
                            workload.name(),
                            Double.toString(rtol),
                            Double.toString(workload.atolShare * rtol),
                            Double.toString(seconds)))
                    .lines()
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }

        double[] solve(StiffWorkload workload, double rtol) throws IOException, InterruptedException {
            return state(run(workload, rtol, 0));
        }

        static double[] state(double[] output) {
            return Arrays.copyOfRange(output, 2, output.length);
        }
    }

    @Override
    public String name() {
        return "sundials";
    }

    @Override
    public void run(PrintStream out) throws IOException, InterruptedException {
        Optional<Peer> peer = compile();
        if (peer.isEmpty()) {
            return;
        }
        try (Table table = new Table(out, "problem", "solver", "rtol", "evaluations", "ms", "SUNDIALS / ours")) {
            for (StiffWorkload workload : EnumSet.range(StiffWorkload.ROBERTSON, StiffWorkload.PLANE_DAE)) {
                printRows(table, workload, peer.get());
            }
        }
    }

    static Optional<Peer> compile() throws IOException, InterruptedException {
        String prefix = System.getenv().getOrDefault("SUNDIALS_PREFIX", "/usr");
        List<String> flags = new ArrayList<>(List.of(
                "-I" + prefix + "/include",
                "-I" + prefix + "/include/suitesparse",
                "-L" + prefix + "/lib",
                "-Wl,-rpath," + prefix + "/lib"));
        for (String library : List.of("cvode", "ida", "nvecserial", "sunlinsolklu", "sunmatrixsparse")) {
            flags.add("-lsundials_" + library);
        }
        if (Files.exists(Path.of(prefix, "include/sundials/sundials_core.h"))) {
            flags.add("-lsundials_core");
        }
        return Programs.compile("sundials.cpp", flags.toArray(String[]::new)).map(Peer::new);
    }

    private static void printRows(Table table, StiffWorkload workload, Peer peer)
            throws IOException, InterruptedException {
        double[] reference = workload.isSparse()
                ? workload.solve("Bdf", SPARSE_REFERENCE_TOLERANCE).finalState()
                : peer.solve(workload, REFERENCE_TOLERANCE);
        Map<Double, double[]> runs = new HashMap<>();
        double theirTolerance = loosest(workload, reference, rtol -> {
            runs.put(rtol, peer.run(workload, rtol, 0));
            return Peer.state(Objects.requireNonNull(runs.get(rtol)));
        });
        double[] theirs = workload.isSparse()
                ? Objects.requireNonNull(runs.get(theirTolerance))
                : peer.run(workload, theirTolerance, 0.5);
        table.row(workload.label, "SUNDIALS", theirTolerance, (long) theirs[1], 1e3 * theirs[0], Double.NaN);
        for (String solver : workload.isSparse() ? List.of("Bdf") : List.of("Bdf", "Radau5", "Rodas5P")) {
            Map<Double, Result> results = new HashMap<>();
            double tolerance = loosest(workload, reference, rtol -> {
                results.put(rtol, workload.solve(solver, rtol));
                return Objects.requireNonNull(results.get(rtol)).finalState();
            });
            long evaluations =
                    Objects.requireNonNull(results.get(tolerance)).statistics().get("nfcns");
            double ours = StiffBenchmark.seconds(workload, solver, tolerance);
            table.row(workload.label, solver, tolerance, evaluations, 1e3 * ours, theirs[0] / ours);
        }
    }

    static double loosest(StiffWorkload workload, double[] reference, Solve solve)
            throws IOException, InterruptedException {
        List<Double> met = new ArrayList<>();
        int needed = workload.isSparse() ? 1 : IN_A_ROW;
        for (int rung = (workload.isSparse() ? 4 : 3) * RUNGS_PER_DECADE; met.size() < needed; rung++) {
            double tolerance = Math.pow(10, -(double) rung / RUNGS_PER_DECADE);
            if (tolerance <= REFERENCE_TOLERANCE) {
                throw new IllegalStateException("No tolerance gives an error of " + ERROR + " on " + workload.label);
            }
            double error = error(workload, reference, solve.at(tolerance));
            if (error <= ERROR) {
                met.add(tolerance);
            } else {
                met.clear();
                rung += workload.isSparse() ? rungsThatMustMiss(error) : 0;
            }
        }
        return met.get(0);
    }

    /** Errors fall at best about as the tolerance does. One rung is spared for luck. */
    private static int rungsThatMustMiss(double error) {
        return Math.max(0, (int) (RUNGS_PER_DECADE * Math.log10(Math.min(error, 1e-2) / ERROR)) - 1);
    }

    static double error(StiffWorkload workload, double[] reference, double[] y) {
        double largest = 0;
        for (int i = 0; i < y.length; i++) {
            largest = Math.max(largest, Math.abs(y[i] - reference[i]) / (Math.abs(reference[i]) + workload.atolShare));
        }
        return largest;
    }
}
