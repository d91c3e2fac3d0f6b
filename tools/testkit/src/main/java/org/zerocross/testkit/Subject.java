package org.zerocross.testkit;

import java.util.ArrayList;
import java.util.List;
import org.zerocross.Capability;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.Solver;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.spi.SolverPlugin;

/** A solver under test, with either fixed or adaptive steps. A direction is 1 or -1. */
record Subject(SolverPlugin plugin, boolean adaptive) {
    static final List<Integer> DIRECTIONS = List.of(1, -1);

    /** With fixed steps an implicit method may still iterate to a tolerance, which must not hide its order. */
    private static final double ITERATION_TOLERANCE = 1e-12;

    static List<Subject> modesOf(SolverPlugin plugin) {
        List<Subject> modes = new ArrayList<>();
        if (plugin.supports().contains(Capability.FIXED_STEPS)) {
            modes.add(new Subject(plugin, false));
        }
        if (plugin.supports().contains(Capability.ADAPTIVE_STEPS)) {
            modes.add(new Subject(plugin, true));
        }
        return modes;
    }

    /** Returns a solver that uses the step size if its steps are fixed, and otherwise the tolerance. */
    Solver solver(Problem problem, int direction, double h, double tolerance) {
        Solver solver = SolverInfo.of(plugin).create(problem);
        solver.set(Options.BACKWARD, direction < 0);
        solver.set(Options.VERBOSITY, Options.Verbosity.QUIET);
        if (solver.getOptions().containsKey(Options.H.name())) {
            solver.set(Options.H, adaptive ? 0 : h);
        }
        for (var option : List.of(Options.RTOL, Options.ATOL)) {
            if (solver.getOptions().containsKey(option.name())) {
                solver.set(option, adaptive ? tolerance : ITERATION_TOLERANCE);
            }
        }
        return solver;
    }

    /** Returns a solver that takes few steps, for checks that do not judge accuracy. */
    Solver coarse(Problem problem, int direction) {
        return solver(problem, direction, 0.047, 1e-5);
    }

    /** Returns a solver that should reach {@link #accuracy} on a gentle problem over a few units of time. */
    Solver fine(Problem problem, int direction) {
        return solver(problem, direction, plugin.order() <= 2 ? 0.0013 : 0.0047, plugin.order() <= 1 ? 1e-7 : 1e-9);
    }

    double accuracy() {
        return plugin.order() <= 1 ? 3e-2 : plugin.order() == 2 ? 1e-4 : 1e-5;
    }

    static String nameOf(int direction) {
        return direction > 0 ? "forward" : "backward";
    }
}
