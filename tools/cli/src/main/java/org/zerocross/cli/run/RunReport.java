package org.zerocross.cli.run;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Options.Verbosity;
import org.zerocross.Result;
import org.zerocross.cli.text.AlignedText;
import org.zerocross.cli.text.Numbers;

/** What {@code run} says about its outcome, for people and as JSON. */
final class RunReport {
    /** A longer list of states or events is shown by its two ends. */
    private static final int MOST_LINES = 40;

    private final RunOutcome outcome;
    private final ExplicitProblem problem;
    private final Result result;

    RunReport(RunOutcome outcome) {
        this.outcome = outcome;
        this.problem = outcome.problem();
        this.result = outcome.result();
    }

    void print(PrintStream out, boolean withRows) {
        if (withRows) {
            printRows(out);
        }
        out.println(problem.name() + ": " + result.status() + " at t = " + Numbers.exact(result.finalTime()));
        double[] y = result.finalState();
        printList(out, "Final state", y.length, i -> List.of(problem.stateName(i), "= " + Numbers.exact(y[i])));
        if (!outcome.sensitivity().isEmpty()) {
            printSensitivity(out);
        }
        List<EventInfo> events = result.events();
        if (!events.isEmpty()) {
            printList(out, "Events", events.size(), i -> describe(events.get(i)));
        }
        // From NORMAL on, the solver has printed them itself.
        if (outcome.solver().get(Options.VERBOSITY).compareTo(Verbosity.NORMAL) < 0) {
            out.println();
            outcome.solver().printStatistics(out);
        }
    }

    private void printRows(PrintStream out) {
        AlignedText table = new AlignedText().row(outcome.columns());
        for (int row = 0; row < result.size(); row++) {
            table.row(DoubleStream.concat(DoubleStream.of(result.t(row)), Arrays.stream(result.y(row)))
                    .mapToObj(Numbers::exact)
                    .toList());
        }
        table.print(out);
        out.println();
    }

    private void printSensitivity(PrintStream out) {
        List<Map.Entry<String, double[]>> columns =
                List.copyOf(outcome.sensitivity().entrySet());
        int states = problem.getDimension();
        printList(out, "Sensitivity of the final state", columns.size() * states, i -> {
            Map.Entry<String, double[]> column = columns.get(i / states);
            return List.of(
                    "d " + problem.stateName(i % states) + " / d " + column.getKey(),
                    "= " + Numbers.exact(column.getValue()[i % states]));
        });
    }

    private static void printList(PrintStream out, String heading, int size, IntFunction<List<String>> line) {
        AlignedText table = new AlignedText();
        int head = size <= MOST_LINES ? size : MOST_LINES / 2;
        IntStream.range(0, head).mapToObj(line).forEach(table::row);
        if (head < size) {
            table.row("... " + (size - MOST_LINES) + " more; --json gives all " + size);
            IntStream.range(size - head, size).mapToObj(line).forEach(table::row);
        }
        out.println();
        out.println(heading + ":");
        out.println();
        table.print(out);
    }

    private List<String> describe(EventInfo event) {
        List<String> causes = new ArrayList<>();
        outcome.fired(event)
                .forEach(i -> causes.add(problem.eventName(i) + (event.state(i) > 0 ? " (rising)" : " (falling)")));
        if (event.isTimeEvent()) {
            causes.add("time event");
        }
        if (event.isStepEvent()) {
            causes.add("step event");
        }
        if (event.isAccumulation()) {
            causes.add("accumulation");
        }
        return List.of("t = " + Numbers.exact(event.t()), String.join(", ", causes));
    }

    /** Returns the members of the {@code --json} object, in a map to which more may be added. */
    Map<String, Object> toJson() {
        Iterable<Map<String, Object>> events =
                () -> result.events().stream().map(this::toJson).iterator();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("status", result.status().name());
        json.put("t", result.finalTime());
        json.put("y", result.finalState());
        json.put("events", events);
        json.put("statistics", result.statistics().asMap());
        if (!outcome.sensitivity().isEmpty()) {
            json.put("sensitivity", outcome.sensitivity());
        }
        outcome.failure().ifPresent(failure -> json.put("error", failure.message()));
        return json;
    }

    private Map<String, Object> toJson(EventInfo event) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("t", event.t());
        json.put(
                "state",
                IntStream.range(0, problem.stateEventCount())
                        .mapToObj(event::state)
                        .toList());
        json.put("names", outcome.fired(event).mapToObj(problem::eventName).toList());
        json.put("time_event", event.isTimeEvent());
        json.put("step_event", event.isStepEvent());
        json.put("accumulation", event.isAccumulation());
        return json;
    }
}
