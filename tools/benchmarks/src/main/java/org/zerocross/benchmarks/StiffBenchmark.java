package org.zerocross.benchmarks;

import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** One solve of a stiff workload. */
@State(Scope.Thread)
public class StiffBenchmark {
    @Param("ROBERTSON")
    String problem = "";

    @Param("Radau5")
    String solver = "";

    @Param("1e-6")
    double rtol;

    static double seconds(StiffWorkload workload, String solver, double rtol) throws RunnerException {
        Map<String, String> parameters =
                Map.of("problem", workload.name(), "solver", solver, "rtol", Double.toString(rtol));
        // What makes a DAE's start consistent runs once in a solve, and so is compiled late.
        int iterations = workload.isSparse() ? 1 : workload.isDae() ? 16 : 8;
        return Jmh.seconds(StiffBenchmark.class, "solve", parameters, iterations);
    }

    /** Settles the heap. */
    @Setup
    public void prepare() {
        Memory.touchHeap();
    }

    /** Creates a solver and returns the final state. */
    @Benchmark
    public double[] solve() {
        return StiffWorkload.valueOf(problem).solve(solver, rtol).finalState();
    }
}
