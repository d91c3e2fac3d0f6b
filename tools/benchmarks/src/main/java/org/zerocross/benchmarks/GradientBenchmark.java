package org.zerocross.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Solver;
import org.zerocross.runtime.Solvers;
import org.zerocross.sensitivity.Gradient;
import org.zerocross.sensitivity.Sensitivity;

/** Half the squared norm of the final state, by a plain solve, and with its gradient by the adjoint. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls prepare.
public class GradientBenchmark {
    /** The models, each with 1000 parameters and exact products. */
    public enum Case {
        NETWORK,
        NETWORK_WITH_EVENTS,
        CHAIN;

        ExplicitProblem create() {
            return this == CHAIN ? new DecayChain() : new NeuralOde(this == NETWORK_WITH_EVENTS);
        }
    }

    static final double END = 20;
    static final double TOLERANCE = 1e-8;

    @Param
    public Case model;

    private Solver solver;
    private Sensitivity sensitivity;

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

    @Setup
    public void prepare() {
        Memory.touchHeap();
        solver = solver(model.create(), TOLERANCE);
        sensitivity = sensitivity(model.create());
    }

    @Benchmark
    public double solve() {
        return loss(solver);
    }

    @Benchmark
    public Gradient adjoint() {
        return gradient(sensitivity.seminorm(false));
    }

    @Benchmark
    public Gradient seminorm() {
        return gradient(sensitivity.seminorm(true));
    }
}
