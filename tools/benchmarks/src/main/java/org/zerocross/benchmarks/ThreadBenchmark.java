package org.zerocross.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.zerocross.Options;
import org.zerocross.Solver;

/** A million unknowns, with {@code num_threads}. */
@State(Scope.Thread)
public class ThreadBenchmark {
    @Param("1")
    int threads;

    private final Model model = Workload.LOGISTIC_1E6.model();

    /** Returns the final state. */
    @Benchmark
    public double[] solve() {
        Solver solver = Library.zerocross("Dopri5", model, Library.TOLERANCE);
        solver.set(Options.NUM_THREADS, threads);
        return solver.simulate(model.end, 1).finalState();
    }
}
