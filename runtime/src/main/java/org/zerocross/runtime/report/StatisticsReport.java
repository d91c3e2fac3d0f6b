package org.zerocross.runtime.report;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.zerocross.Options;
import org.zerocross.internal.Values;
import org.zerocross.runtime.setup.Settings;
import org.zerocross.runtime.setup.SolverDeclaration;
import org.zerocross.spi.Statistic;

/** Prints statistics in the layout of Assimulo's reports. */
public final class StatisticsReport {
    private static final int OPTION_WIDTH = 24;

    private StatisticsReport() {}

    public static void print(
            String problem, Counters counters, boolean withEvents, Settings settings, PrintStream out) {
        FrozenStatistics counts = counters.snapshot();
        List<Statistic> shown = new ArrayList<>(counts.kinds());
        if (!withEvents) {
            shown.removeAll(SolverDeclaration.EVENT_STATISTICS);
        }
        int width = shown.stream().mapToInt(kind -> kind.label().length()).max().orElseThrow() + 2;
        out.println("Final Run Statistics: " + problem);
        out.println();
        for (Statistic kind : shown) {
            printLine(out, kind.label(), width, Long.toString(counts.get(kind.key())));
        }
        out.println();
        out.println("Solver options:");
        out.println();
        printOptions(settings, out);
    }

    private static void printOptions(Settings settings, PrintStream out) {
        printLine(out, "Solver", OPTION_WIDTH, settings.solver().name);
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
}
