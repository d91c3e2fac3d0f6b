package org.zerocross.benchmarks;

import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;
import org.zerocross.Options;
import org.zerocross.Solver;

/** What state events cost: beside the peers, beside a run without them, and as their number grows. */
final class EventSuite implements Suite {
    private static final int SWITCHINGS = 10_000;
    private static final double SECONDS = 5;

    @Override
    public String name() {
        return "events";
    }

    @Override
    public void run(PrintStream out) throws RunnerException {
        printThermostat(out);
        printIdle(out);
        printGrowth(out);
        printRefinement(out);
    }

    private static void printThermostat(PrintStream out) {
        double[] seconds = Stopwatch.best(
                SECONDS,
                Stream.of(Library.values())
                        .map(library -> switching(library, SWITCHINGS))
                        .toList());
        try (Table table = new Table(out, "switchings", "milliseconds", "Commons Math / ours", "Hipparchus / ours")) {
            table.row(SWITCHINGS, 1e3 * seconds[0], seconds[1] / seconds[0], seconds[2] / seconds[0]);
        }
    }

    private static Runnable switching(Library library, int count) {
        return () -> new Thermostat(count).run(library, "Dopri5").requireSwitchings(count);
    }

    private static void printIdle(PrintStream out) {
        double grazing = 1 + 1e-6;
        double[] seconds = Stopwatch.best(
                SECONDS,
                List.of(
                        Library.ZEROCROSS.solving(Workload.RIGID.model()),
                        Library.ZEROCROSS.solving(new IdleEvents(1)),
                        Library.ZEROCROSS.solving(new IdleEvents(1, grazing)),
                        Library.ZEROCROSS.solving(new IdleEvents(100)),
                        Library.ZEROCROSS.solving(new IdleEvents(100, grazing)),
                        Library.ZEROCROSS.solving(new IdleEvents(1000))));
        List<String> labels = List.of("none", "one", "one near zero", "100", "100, of which one is near zero", "1000");
        try (Table table = new Table(out, "event functions on rigid that never fire", "microseconds", "over none")) {
            for (int i = 0; i < seconds.length; i++) {
                table.row(labels.get(i), 1e6 * seconds[i], seconds[i] / seconds[0]);
            }
        }
    }

    private static void printGrowth(PrintStream out) {
        try (Table table = new Table(out, "growth", "from", "to", "ratio")) {
            double[] seconds = Stopwatch.best(
                    SECONDS, List.of(switching(Library.ZEROCROSS, 100_000), switching(Library.ZEROCROSS, 1_000_000)));
            table.row("milliseconds, 1e5 to 1e6 events", 1e3 * seconds[0], 1e3 * seconds[1], seconds[1] / seconds[0]);
            double few = streamedHeap(100_000);
            double many = streamedHeap(1_000_000);
            table.row("MiB of live heap, 1e5 to 1e6 streamed events", few, many, many / few);
        }
    }

    private static double streamedHeap(int switchings) {
        Thermostat room = new Thermostat(switchings);
        Solver solver = Library.zerocross("Dopri5", room, Library.TOLERANCE);
        solver.set(Options.STORE_ROWS, false);
        solver.set(Options.STORE_EVENTS, false);
        solver.simulate(room.end);
        room.requireSwitchings(switchings);
        return Memory.liveMebibytesWith(solver);
    }

    private static void printRefinement(PrintStream out) throws RunnerException {
        RootBenchmark roots = new RootBenchmark();
        if (Math.abs(roots.ours() - roots.brent()) + Math.abs(roots.ours() - roots.pegasus()) > 1e-14) {
            throw new IllegalStateException("The root solvers disagree");
        }
        double ours = Jmh.seconds(RootBenchmark.class, "ours", Map.of());
        try (Table table = new Table(out, "refining one root", "nanoseconds", "Commons Math / ours")) {
            for (String peer : List.of("brent", "pegasus")) {
                table.row("beside " + peer, 1e9 * ours, Jmh.seconds(RootBenchmark.class, peer, Map.of()) / ours);
            }
        }
    }
}
