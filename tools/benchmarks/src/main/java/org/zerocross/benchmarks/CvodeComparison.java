package org.zerocross.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.runner.RunnerException;

/** Times each solver and SUNDIALS CVODE at whichever tolerance gives it a stated true error. */
final class CvodeComparison {
    /** An error can be small by luck, so a tolerance counts only if the next tighter ones meet the target too. */
    private static final int IN_A_ROW = 3;

    private static final int RUNGS_PER_DECADE = 4;

    /** The final state is the one on which SciPy's Radau and LSODA agree at tight tolerances. */
    private record Reference(StiffWorkload workload, List<Double> finalState) {
        double error(double[] y) {
            double largest = 0;
            for (int i = 0; i < y.length; i++) {
                largest = Math.max(largest, Math.abs(y[i] / finalState.get(i) - 1));
            }
            return largest;
        }
    }

    private static final List<Reference> REFERENCES = List.of(
            new Reference(StiffWorkload.ROBERTSON, List.of(0.017865921, 7.2747515e-08, 0.98213401)),
            new Reference(StiffWorkload.VAN_DER_POL, List.of(1.7061677, -0.8928097)));

    private interface Solve {
        double[] at(double tolerance) throws IOException, InterruptedException;
    }

    private CvodeComparison() {}

    static void print(PrintStream out) throws IOException, InterruptedException, RunnerException {
        Optional<Path> cvode = Programs.compile("cvode.cpp", "-lsundials_cvode", "-lsundials_nvecserial");
        try (Table table =
                new Table(out, "relative error", "solver", "rtol", "microseconds", "CVODE's rtol", "CVODE / ours")) {
            for (Reference reference : REFERENCES) {
                printRows(table, reference, 1e-4, cvode);
                printRows(table, reference, 1e-6, cvode);
            }
        }
    }

    private static void printRows(Table table, Reference reference, double target, Optional<Path> cvode)
            throws IOException, InterruptedException, RunnerException {
        StiffWorkload workload = reference.workload();
        double theirTolerance = Double.NaN;
        double theirs = Double.NaN;
        if (cvode.isPresent()) {
            theirTolerance = loosest(reference, target, tolerance -> run(cvode.get(), "solve", workload, tolerance));
            theirs = run(cvode.get(), "time", workload, theirTolerance)[0];
        }
        for (String solver : StiffSuite.SOLVERS) {
            double tolerance = loosest(reference, target, rtol -> workload.solve(solver, rtol));
            double ours = StiffBenchmark.seconds(workload, solver, tolerance);
            String label = workload.label + ", " + Table.text(target);
            table.row(label, solver, tolerance, 1e6 * ours, theirTolerance, theirs / ours);
        }
    }

    private static double loosest(Reference reference, double target, Solve solve)
            throws IOException, InterruptedException {
        List<Double> met = new ArrayList<>();
        for (int rung = 2 * RUNGS_PER_DECADE; rung <= 12 * RUNGS_PER_DECADE; rung++) {
            double tolerance = Math.pow(10, -(double) rung / RUNGS_PER_DECADE);
            if (reference.error(solve.at(tolerance)) <= target) {
                met.add(tolerance);
            } else {
                met.clear();
            }
            if (met.size() == IN_A_ROW) {
                return met.get(0);
            }
        }
        throw new IllegalStateException("No tolerance gives an error of " + target + " on " + reference.workload());
    }

    private static double[] run(Path cvode, String task, StiffWorkload workload, double rtol)
            throws IOException, InterruptedException {
        String atol = Double.toString(workload.atolShare * rtol);
        return Programs.output(List.of(cvode.toString(), task, workload.name(), Double.toString(rtol), atol))
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
