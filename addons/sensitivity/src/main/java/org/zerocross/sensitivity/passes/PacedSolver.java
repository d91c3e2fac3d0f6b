package org.zerocross.sensitivity.passes;

import org.zerocross.Options;
import org.zerocross.SimulationException;
import org.zerocross.Solver;
import org.zerocross.sensitivity.recording.SolverSetup;

/**
 * Solves a linear equation one step at a time, so that no step is much longer than the run's. An equation that is at
 * rest, or whose integrals are left out of the norm, gives error control nothing to go by, and would stride over what
 * the run had to resolve.
 */
final class PacedSolver {
    /** How many of the run's steps one step may cover, at equal tolerances. */
    private static final double STRIDE = 1.5;

    final Solver solver;
    private final LinearEquation equation;
    private final boolean adaptive;
    private final double stride;
    private final double timeLimit;
    private final long began = System.nanoTime();
    private double advice = Double.POSITIVE_INFINITY;

    PacedSolver(LinearEquation equation, SolverSetup setup, int direction) {
        this.equation = equation;
        solver = setup.createForPieces(equation, direction, equation.model.outputs);
        adaptive = setup.choosesItsSteps();
        timeLimit = setup.get(Options.TIME_LIMIT);
        // A looser tolerance than the run's earns the longer steps that a method of high order would take.
        double loosening = setup.tightest(Options.RTOL) / equation.model.trajectory.setup.tightest(Options.RTOL);
        stride = STRIDE * (loosening > 1 ? Math.pow(Math.min(loosening, 1e12), 1 / 8.0) : 1);
    }

    /** Returns the solution at {@code to}, which like {@code from} lies in the window that the equation has entered. */
    double[] advance(double[] state, double from, double to) {
        if (from == to) {
            return state;
        }
        equation.target = to;
        solver.reInit(from, state, null);
        if (timeLimit > 0 && System.nanoTime() - began > timeLimit * 1e9) {
            // The limit is on the whole pass, but the solver takes each piece for a run of its own.
            solver.set(Options.TIME_LIMIT, Double.MIN_NORMAL);
        }
        try {
            return adaptive ? stepTo(to) : solver.simulate(to, 1).finalState();
        } catch (SimulationException e) {
            throw switch (e.status()) {
                case TIME_LIMIT ->
                    new SimulationException(
                            "Solving for " + equation.name() + " stopped at t = " + solver.t() + ": time_limit = "
                                    + timeLimit + " ran out. Raise it",
                            e.partialResult());
                case TOO_MANY_STEPS ->
                    new SimulationException(
                            e.getMessage()
                                    + " Exact products help where the tolerances are below the noise of finite differences.",
                            e.partialResult());
                default -> e;
            };
        }
    }

    private double[] stepTo(double to) {
        while (solver.t() != to) {
            double now = solver.t();
            double limit =
                    Math.min(equation.window().reach(now, Math.signum(to - now), stride), 2 * Math.abs(to - now));
            solver.step(Math.max(Math.min(advice, limit), 64 * Math.ulp(now)));
            // The last step is cut short, and says nothing of the next stretch.
            advice = solver.t() == to ? advice : solver.nextStepSize();
        }
        return solver.y();
    }
}
