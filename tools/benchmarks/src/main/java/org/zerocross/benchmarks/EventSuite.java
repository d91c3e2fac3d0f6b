package org.zerocross.benchmarks;

import java.io.PrintStream;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;
import org.zerocross.Options;
import org.zerocross.Solver;

/** What state events cost: beside the peers, beside a run without them, and as their number grows. */
final class EventSuite implements Suite {
    private static final int SWITCHINGS = 10_000;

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

    private static void printThermostat(PrintStream out) throws RunnerException {
        try (Table table =
                new Table(out, "10,000 switchings", "milliseconds", "Commons Math / ours", "Hipparchus / ours")) {
            for (History history : History.values()) {
                double ours = seconds("thermostat", Library.ZEROCROSS, history, SWITCHINGS);
                table.row(
                        history.label,
                        1e3 * ours,
                        seconds("thermostat", Library.COMMONS_MATH, history, SWITCHINGS) / ours,
                        seconds("thermostat", Library.HIPPARCHUS, history, SWITCHINGS) / ours);
            }
        }
    }

    private static void printIdle(PrintStream out) throws RunnerException {
        try (Table table = new Table(out, "rigid, one g that never fires", "microseconds", "with / without")) {
            for (History history : History.values()) {
                double with = seconds("idle", Library.ZEROCROSS, history, 1);
                double without =
                        SolveBenchmark.seconds(Library.ZEROCROSS, Workload.RIGID, history, "Dopri5", Library.TOLERANCE);
                table.row(history.label, 1e6 * with, with / without);
            }
        }
    }

    private static void printGrowth(PrintStream out) throws RunnerException {
        try (Table table = new Table(out, "growth", "from", "to", "ratio")) {
            growth(table, "milliseconds, 1e5 to 1e6 events", "thermostat", 100_000);
            growth(table, "milliseconds, 100 to 1000 event functions", "idle", 100);
            double few = streamedHeap(100_000);
            double many = streamedHeap(1_000_000);
            table.row("MiB of live heap, 1e5 to 1e6 streamed events", few, many, many / few);
        }
    }

    private static void growth(Table table, String label, String method, int count) throws RunnerException {
        double few = seconds(method, Library.ZEROCROSS, History.FRESH, count);
        double many = seconds(method, Library.ZEROCROSS, History.FRESH, 10 * count);
        table.row(label, 1e3 * few, 1e3 * many, many / few);
    }

    private static double streamedHeap(int switchings) {
        Thermostat room = new Thermostat(switchings);
        Solver solver = Library.zerocross("Dopri5", room, Library.TOLERANCE);
        solver.set(Options.STORE_ROWS, false);
        solver.set(Options.STORE_EVENTS, false);
        solver.simulate(room.end);
        room.requireSwitchings(switchings);
        try {
            return Memory.liveMebibytes();
        } finally {
            Reference.reachabilityFence(solver);
        }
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

    private static double seconds(String method, Library library, History history, int count) throws RunnerException {
        return Jmh.seconds(
                EventBenchmark.class,
                method,
                Map.of("library", library.name(), "history", history.name(), "count", Integer.toString(count)));
    }
}
