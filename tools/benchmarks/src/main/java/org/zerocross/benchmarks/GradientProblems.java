package org.zerocross.benchmarks;

import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Solver;
import org.zerocross.runtime.Solvers;
import org.zerocross.sensitivity.Gradient;
import org.zerocross.sensitivity.Sensitivity;

/** Half the squared norm of the final state, by a plain solve, and with its gradient by the adjoint. */
final class GradientProblems {
    /** The models, each with 1000 parameters and exact products. */
    enum Case {
        NETWORK,
        NETWORK_WITH_EVENTS,
        CHAIN;

        ExplicitProblem create() {
            return this == CHAIN ? new DecayChain() : new NeuralOde(this == NETWORK_WITH_EVENTS);
        }
    }

    static final double END = 20;
    static final double TOLERANCE = 1e-8;

    private GradientProblems() {}

    static Solver solver(ExplicitProblem problem, double tolerance) {
        Solver solver = Solvers.create("Dopri5", problem);
        solver.set(Options.RTOL, tolerance);
        solver.set(Options.ATOL, tolerance);
        return solver;
    }

    static Sensitivity sensitivity(ExplicitProblem problem) {
        return Sensitivity.of("Dopri5", problem).option("rtol", TOLERANCE).option("atol", TOLERANCE);
    }

    static double loss(Solver solver) {
        solver.reset();
        return halfSquare(solver.simulate(END, 1).finalState());
    }

    static Gradient gradient(Sensitivity sensitivity) {
        return sensitivity.adjoint(
                (index, t, y, gradient) -> {
                    System.arraycopy(y, 0, gradient, 0, y.length);
                    return halfSquare(y);
                },
                END);
    }

    private static double halfSquare(double[] y) {
        double sum = 0;
        for (double component : y) {
            sum += component * component;
        }
        return sum / 2;
    }
}
