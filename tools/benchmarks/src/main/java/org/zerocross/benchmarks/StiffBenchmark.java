package org.zerocross.benchmarks;

import java.io.IOException;
import java.util.List;

/** Times a stiff workload in a JVM of its own, by its best single solve, as SUNDIALS is timed. */
public final class StiffBenchmark {
    /** What makes a DAE's start consistent runs once in a solve, and so is compiled late. */
    private static final double SECONDS = 4;

    private StiffBenchmark() {}

    static double seconds(StiffWorkload workload, String solver, double rtol) throws IOException, InterruptedException {
        List<String> command =
                Programs.java(StiffBenchmark.class.getName(), workload.name(), solver, Double.toString(rtol));
        return Double.parseDouble(Programs.output(command));
    }

    /** Takes a workload, a solver and a tolerance, and prints seconds. */
    public static void main(String[] words) {
        Memory.touchHeap();
        Runnable solve = () -> StiffWorkload.valueOf(words[0]).solve(words[1], Double.parseDouble(words[2]));
        solve.run();
        System.out.println(Stopwatch.best(SECONDS, solve));
    }
}
