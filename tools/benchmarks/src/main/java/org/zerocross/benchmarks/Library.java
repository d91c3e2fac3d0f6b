package org.zerocross.benchmarks;

import java.util.List;
import org.apache.commons.math3.ode.FirstOrderIntegrator;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.nonstiff.GraggBulirschStoerIntegrator;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.ODEState;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Solver;
import org.zerocross.runtime.Solvers;

/** The JVM libraries that are compared. Each solve creates its solver, and keeps only the final state. */
enum Library {
    ZEROCROSS("Zerocross", "Dopri5", "Tsit5", "Dop853", "Vern7", "Vern9") {
        @Override
        double[] solve(Model model, String method, double tolerance) {
            return zerocross(method, model, tolerance).simulate(model.end, 1).finalState();
        }
    },
    COMMONS_MATH("Commons Math", "Dopri5", "Dop853", "GraggBulirschStoer") {
        @Override
        double[] solve(Model model, String method, double tolerance) {
            double[] y = model.getY0();
            commonsMath(method, tolerance).integrate(model, 0, y, model.end, y);
            return y;
        }
    },
    HIPPARCHUS("Hipparchus", "Dopri5", "Dop853", "GraggBulirschStoer") {
        @Override
        double[] solve(Model model, String method, double tolerance) {
            return hipparchus(method, tolerance)
                    .integrate(model, new ODEState(0, model.getY0()), model.end)
                    .getPrimaryState();
        }
    };

    /** Of {@code rtol} and {@code atol}, unless a suite varies it. */
    static final double TOLERANCE = 1e-8;

    private static final double SHORTEST_STEP = 1e-14;
    private static final double LONGEST_STEP = 1e6;

    final String label;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<String> methods;

    Library(String label, String... methods) {
        this.label = label;
        this.methods = List.of(methods);
    }

    abstract double[] solve(Model model, String method, double tolerance);

    /** Returns the job of solving the model with Dopri5 at the usual tolerance. */
    Runnable solving(Model model) {
        return () -> solve(model, "Dopri5", TOLERANCE);
    }

    static Solver zerocross(String method, ExplicitProblem problem, double tolerance) {
        Solver solver = Solvers.create(method, problem);
        solver.set(Options.RTOL, tolerance);
        solver.set(Options.ATOL, tolerance);
        return solver;
    }

    static FirstOrderIntegrator commonsMath(String method, double tolerance) {
        return switch (method) {
            case "Dopri5" -> new DormandPrince54Integrator(SHORTEST_STEP, LONGEST_STEP, tolerance, tolerance);
            case "Dop853" -> new DormandPrince853Integrator(SHORTEST_STEP, LONGEST_STEP, tolerance, tolerance);
            default -> new GraggBulirschStoerIntegrator(SHORTEST_STEP, LONGEST_STEP, tolerance, tolerance);
        };
    }

    static ODEIntegrator hipparchus(String method, double tolerance) {
        return switch (method) {
            case "Dopri5" ->
                new org.hipparchus.ode.nonstiff.DormandPrince54Integrator(
                        SHORTEST_STEP, LONGEST_STEP, tolerance, tolerance);
            case "Dop853" ->
                new org.hipparchus.ode.nonstiff.DormandPrince853Integrator(
                        SHORTEST_STEP, LONGEST_STEP, tolerance, tolerance);
            default ->
                new org.hipparchus.ode.nonstiff.GraggBulirschStoerIntegrator(
                        SHORTEST_STEP, LONGEST_STEP, tolerance, tolerance);
        };
    }
}
