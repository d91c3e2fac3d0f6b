package org.zerocross.benchmarks;

import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** One solve of a workload by one library. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls prepare.
public class SolveBenchmark {
    @Param("ZEROCROSS")
    String library;

    @Param("RIGID")
    String workload;

    @Param("FRESH")
    String history;

    @Param("Dopri5")
    String method;

    @Param("1e-8")
    double tolerance;

    private Library chosen;
    private Model model;

    static double seconds(Library library, Workload workload, History history, String method, double tolerance)
            throws RunnerException {
        Map<String, String> parameters = Map.of(
                "library", library.name(),
                "workload", workload.name(),
                "history", history.name(),
                "method", method,
                "tolerance", Double.toString(tolerance));
        return Jmh.seconds(SolveBenchmark.class, "solve", parameters);
    }

    /** Builds the model, which is not timed. */
    @Setup
    public void prepare() {
        Memory.touchHeap();
        chosen = Library.valueOf(library);
        History.valueOf(history).replay(chosen);
        model = Workload.valueOf(workload).model();
    }

    /** Creates a solver and returns the final state. */
    @Benchmark
    public double[] solve() {
        return chosen.solve(model, method, tolerance);
    }
}
