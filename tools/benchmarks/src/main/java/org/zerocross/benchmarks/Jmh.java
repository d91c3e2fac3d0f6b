package org.zerocross.benchmarks;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one {@code @Benchmark} method in a JVM of its own, which is given no flags. */
final class Jmh {
    private static final TimeValue ITERATION = TimeValue.milliseconds(100);
    private static final int ITERATIONS = 20;

    private Jmh() {}

    /**
     * Returns the seconds that a call takes in the best of twenty iterations, after as many to warm up. On a shared
     * machine other tenants slow a whole second down by half, so a mean or a median says more about them.
     */
    static double seconds(Class<?> owner, String method, Map<String, String> parameters) throws RunnerException {
        return seconds(owner, method, parameters, ITERATIONS);
    }

    /** The same with another number of iterations, for a call that takes seconds. */
    static double seconds(Class<?> owner, String method, Map<String, String> parameters, int iterations)
            throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(owner.getCanonicalName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .jvmArgs()
                .warmupIterations(iterations)
                .warmupTime(ITERATION)
                .measurementIterations(iterations)
                .measurementTime(ITERATION)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach(options::param);
        return new Runner(options.build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getMin();
    }
}
