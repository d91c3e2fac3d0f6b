package org.zerocross.runtime;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.zerocross.EventInfo;
import org.zerocross.Options;
import org.zerocross.internal.Values;
import org.zerocross.spi.Statistic;

/** Prints statistics and events in the layout of Assimulo's reports. */
final class Report {
    private static final int OPTION_WIDTH = 24;

    private Report() {}

    static void printStatistics(Simulation simulation, PrintStream out) {
        Counts counts = simulation.counters.snapshot();
        List<Statistic> shown = new ArrayList<>(counts.kinds());
        if (!simulation.hasEvents()) {
            shown.removeAll(Counters.OF_EVENTS);
        }
        int width = shown.stream().mapToInt(kind -> kind.label().length()).max().orElseThrow() + 2;
        out.println("Final Run Statistics: " + simulation.problem.name());
        out.println();
        for (Statistic kind : shown) {
            printLine(out, kind.label(), width, Long.toString(counts.get(kind.key())));
        }
        out.println();
        out.println("Solver options:");
        out.println();
        printOptions(simulation, out);
    }

    private static void printOptions(Simulation simulation, PrintStream out) {
        Settings settings = simulation.settings;
        printLine(out, "Solver", OPTION_WIDTH, simulation.solver.name);
        if (settings.fixedSteps()) {
            boolean onGrid = settings.get(Options.GRID_CONSTRUCTOR).isPresent();
            printLine(
                    out,
                    "Step size",
                    OPTION_WIDTH,
                    onGrid ? "from the grid" : Values.describe(settings.get(Options.H)));
        } else {
            printLine(out, "Tolerances (absolute)", OPTION_WIDTH, Values.describe(settings.get(Options.ATOL)));
            printLine(out, "Tolerances (relative)", OPTION_WIDTH, Values.describe(settings.get(Options.RTOL)));
        }
    }

    private static void printLine(PrintStream out, String label, int width, String value) {
        out.println(" " + label + " ".repeat(width - label.length()) + ": " + value);
    }

    static void printEvents(Simulation simulation, PrintStream out) {
        for (EventInfo event : simulation.log) {
            out.println(describe(event, simulation.stateEvents.count(), simulation.problem::eventName));
        }
        out.println("Number of events: " + simulation.log.size());
    }

    static String describe(EventInfo event, int functions, IntFunction<String> names) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < functions; i++) {
            if (event.state(i) != 0) {
                parts.add(names.apply(i) + (event.state(i) > 0 ? " rising" : " falling"));
            }
        }
        if (event.isTimeEvent()) {
            parts.add("time event");
        }
        if (event.isStepEvent()) {
            parts.add("step event");
        }
        if (event.isAccumulation()) {
            parts.add("accumulating");
        }
        return "t = " + event.t() + ": " + String.join(", ", parts);
    }
}
