package org.zerocross.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Runs with state events. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls prepare.
public class EventBenchmark {
    @Param("ZEROCROSS")
    String library;

    @Param("FRESH")
    String history;

    /** Of switchings. */
    @Param("1")
    int count;

    private Library chosen;

    /** Gives the JVM its history. */
    @Setup
    public void prepare() {
        Memory.touchHeap();
        chosen = Library.valueOf(library);
        History.valueOf(history).replay(chosen);
    }

    /** Returns the number of switchings found. */
    @Benchmark
    public int thermostat() {
        return new Thermostat(count).run(chosen, "Dopri5").requireSwitchings(count);
    }
}
