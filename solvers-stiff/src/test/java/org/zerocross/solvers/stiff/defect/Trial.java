package org.zerocross.solvers.stiff.defect;

import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.runtime.Solvers;

/** A switched system with its exact states at times that share no period with it, against which runs are measured. */
final class Trial {
    private static final int TIMES = 37;

    private final double[] times = new double[TIMES];
    private final double[][] exact = new double[TIMES][];
    private final double[] peaks;
    private final int switchings;

    Trial(SwitchedSystem system) {
        ExactSolution solution = new ExactSolution(system);
        peaks = new double[system.y0().length];
        for (int k = 0; k < TIMES; k++) {
            times[k] = system.tfinal() * ((k + 1.0) / TIMES);
            exact[k] = solution.at(times[k]);
            for (int i = 0; i < peaks.length; i++) {
                peaks[i] = Math.max(peaks[i], Math.abs(exact[k][i]));
            }
        }
        switchings = solution.switchings().size();
    }

    int switchings() {
        return switchings;
    }

    Result run(String name, ExplicitProblem problem, double tolerance) {
        return run(Solvers.create(name, problem), tolerance);
    }

    Result run(Solver solver, double tolerance) {
        solver.set(Options.RTOL, tolerance);
        solver.set(Options.ATOL, tolerance);
        solver.set(Options.STORE_EVENT_POINTS, false);
        return solver.simulate(times[TIMES - 1], times);
    }

    /** Returns the largest error of any row, in units of the tolerance at each component's peak. */
    double error(Result result, double tolerance) {
        double largest = 0;
        for (int k = 0; k < TIMES; k++) {
            for (int i = 0; i < peaks.length; i++) {
                largest = Math.max(largest, Math.abs(result.y(k + 1, i) - exact[k][i]) / (tolerance * (1 + peaks[i])));
            }
        }
        return largest;
    }
}
