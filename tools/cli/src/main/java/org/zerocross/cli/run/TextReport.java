package org.zerocross.cli.run;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.zerocross.EventInfo;
import org.zerocross.Options;
import org.zerocross.Options.Verbosity;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.cli.console.StandardOutput;
import org.zerocross.cli.model.ResultColumns;
import org.zerocross.cli.text.AlignedText;
import org.zerocross.cli.text.Numbers;

/** The report for people: the rows as they come, if they are wanted, and then how the run ended. */
final class TextReport implements RunReport {
    /** A longer list of states or events is shown by its two ends. */
    private static final int MOST_LINES = 40;

    private static final int END_LINES = MOST_LINES / 2;

    /** Rows are held back until they have this many cells, so that a table of ordinary size is aligned as a whole. */
    private static final int MOST_PENDING_CELLS = 20_000;

    private final Problem problem;
    private final ResultColumns columns;
    private final PrintStream out;
    private final @Nullable AlignedText rows;
    private int pendingCells;

    /** The first events, then a ring of the last. */
    private final EventInfo[] shownEvents = new EventInfo[MOST_LINES];

    private long events;

    TextReport(Problem problem, boolean withRows, PrintStream out) {
        this.problem = problem;
        this.out = out;
        columns = new ResultColumns(problem);
        rows = withRows ? new AlignedText().row(columns.header()) : null;
    }

    @Override
    public void row(double t, double[] y, boolean[] sw) {
        if (rows == null) {
            return;
        }
        double[] cells = columns.row(t, y, sw);
        rows.row(Arrays.stream(cells).mapToObj(Numbers::exact).toList());
        pendingCells += cells.length;
        if (pendingCells > MOST_PENDING_CELLS) {
            close();
            StandardOutput.check(out);
        }
    }

    @Override
    public void event(EventInfo event) {
        shownEvents[slot(events++)] = event;
    }

    private static int slot(long event) {
        return (int) (event < END_LINES ? event : END_LINES + event % END_LINES);
    }

    @Override
    public void finish(RunOutcome outcome) {
        if (rows != null) {
            close();
            out.println();
        }
        Result result = outcome.result();
        out.println(problem.name() + ": " + result.status() + " at t = " + Numbers.exact(result.finalTime()));
        printValues("Final state", columns.states(), result.finalState());
        printValues("Final outputs", columns.outputs(), outcome.finalOutputs());
        printSensitivity(List.copyOf(outcome.sensitivity().entrySet()));
        printList("Events", events, i -> describe(shownEvents[slot(i)]));
        // From NORMAL on, the solver has printed them itself.
        if (outcome.solver().get(Options.VERBOSITY).compareTo(Verbosity.NORMAL) < 0) {
            out.println();
            outcome.solver().printStatistics(out);
        }
    }

    private void printValues(String heading, List<String> names, double[] values) {
        printList(heading, values.length, i -> List.of(names.get((int) i), "= " + Numbers.exact(values[(int) i])));
    }

    private void printSensitivity(List<Map.Entry<String, double[]>> parameters) {
        int states = problem.getDimension();
        printList("Sensitivity of the final state", (long) parameters.size() * states, i -> {
            Map.Entry<String, double[]> parameter = parameters.get((int) (i / states));
            int state = (int) (i % states);
            return List.of(
                    "d " + problem.stateName(state) + " / d " + parameter.getKey(),
                    "= " + Numbers.exact(parameter.getValue()[state]));
        });
    }

    private void printList(String heading, long size, LongFunction<List<String>> line) {
        if (size == 0) {
            return;
        }
        AlignedText table = new AlignedText();
        long head = size <= MOST_LINES ? size : END_LINES;
        LongStream.range(0, head).mapToObj(line).forEach(table::row);
        if (head < size) {
            table.row("... " + (size - MOST_LINES) + " more; --json gives all " + size);
            LongStream.range(size - head, size).mapToObj(line).forEach(table::row);
        }
        out.println();
        out.println(heading + ":");
        out.println();
        table.print(out);
    }

    private List<String> describe(EventInfo event) {
        List<String> causes = new ArrayList<>();
        for (int i = 0; i < problem.stateEventCount(); i++) {
            if (event.state(i) != 0) {
                causes.add(problem.eventName(i) + (event.state(i) > 0 ? " (rising)" : " (falling)"));
            }
            if (event.sliding(i) != 0) {
                causes.add(problem.eventName(i) + (event.sliding(i) > 0 ? " (begins to slide)" : " (stops sliding)"));
            }
        }
        for (int i = 0; i < problem.getDimension(); i++) {
            if (event.held(i) != 0) {
                causes.add(problem.stateName(i) + (event.held(i) > 0 ? " (held at its bound)" : " (released)"));
            }
        }
        if (event.isTimeEvent()) {
            causes.add("time event");
        }
        if (event.isStepEvent()) {
            causes.add("step event");
        }
        if (event.isImpulse()) {
            causes.add("impulse");
        }
        if (event.isAccumulation()) {
            causes.add("accumulation");
        }
        return List.of("t = " + Numbers.exact(event.t()), String.join(", ", causes));
    }

    /** Prints the rows that are held back. */
    @Override
    public void close() {
        if (rows != null && pendingCells > 0) {
            pendingCells = 0;
            rows.print(out);
        }
    }
}
