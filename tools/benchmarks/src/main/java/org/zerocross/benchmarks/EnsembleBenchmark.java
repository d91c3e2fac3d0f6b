package org.zerocross.benchmarks;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;
import org.zerocross.Options;
import org.zerocross.Solver;
import org.zerocross.runtime.Solvers;
import org.zerocross.runtime.ensemble.Ensemble;

/** Sums the final heights of many balls. */
@State(Scope.Thread)
public class EnsembleBenchmark {
    @Param("100000")
    long members;

    @Param("2")
    int threads;

    static double seconds(String method, long members, int threads, int iterations) throws RunnerException {
        Map<String, String> parameters =
                Map.of("members", Long.toString(members), "threads", Integer.toString(threads));
        return Jmh.seconds(EnsembleBenchmark.class, method, parameters, iterations);
    }

    static Ensemble balls(long members, int threads) {
        return Ensemble.of(members, member -> new Ball(member.index(), members), Ball.END)
                .option("store_rows", false)
                .option("num_threads", threads);
    }

    static double sumOfHeights(Ensemble balls) {
        return balls.collect(ball -> ball.finalState()[0], Collectors.summingDouble(height -> height));
    }

    /** Runs them as an ensemble. */
    @Benchmark
    public double ensemble() {
        return sumOfHeights(balls(members, threads));
    }

    /** Runs them on a stream of the JDK, which sums in any order. More than one thread means all processors. */
    @Benchmark
    public double stream() {
        LongStream indices = LongStream.range(0, members);
        return (threads > 1 ? indices.parallel() : indices)
                .mapToDouble(index -> {
                    Solver solver = Solvers.create("Dopri5", new Ball(index, members));
                    solver.set(Options.STORE_ROWS, false);
                    return solver.simulate(Ball.END).finalState()[0];
                })
                .sum();
    }
}
