package org.zerocross.cli.run;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.zerocross.EventInfo;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.cli.model.ResultColumns;
import org.zerocross.cli.text.Json;

/** The report for programs: one object, printed when the run has ended. */
final class JsonReport implements RunReport {
    private final Problem problem;
    private final ResultColumns columns;
    private final boolean withRows;
    private final PrintStream out;
    private final Json.SpooledArray events = new Json.SpooledArray();
    private final Json.SpooledArray rows = new Json.SpooledArray();

    JsonReport(Problem problem, boolean withRows, PrintStream out) throws IOException {
        this.problem = problem;
        this.withRows = withRows;
        this.out = out;
        columns = new ResultColumns(problem);
    }

    @Override
    public void row(double t, double[] y, boolean[] sw) {
        if (withRows) {
            rows.add(columns.row(t, y, sw));
        }
    }

    @Override
    public void event(EventInfo event) {
        List<Integer> states = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int i = 0; i < problem.stateEventCount(); i++) {
            states.add(event.state(i));
            if (event.state(i) != 0) {
                names.add(problem.eventName(i));
            }
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("t", event.t());
        json.put("state", states);
        json.put("names", names);
        json.put("time_event", event.isTimeEvent());
        json.put("step_event", event.isStepEvent());
        json.put("accumulation", event.isAccumulation());
        json.put("impulse", event.isImpulse());
        json.put("sliding", changes(problem.stateEventCount(), event::sliding, problem::eventName));
        json.put("held", changes(problem.getDimension(), event::held, problem::stateName));
        events.add(json);
    }

    private static Map<String, Integer> changes(int count, IntUnaryOperator change, IntFunction<String> name) {
        Map<String, Integer> changes = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            if (change.applyAsInt(i) != 0) {
                changes.put(name.apply(i), change.applyAsInt(i));
            }
        }
        return changes;
    }

    @Override
    public void finish(RunOutcome outcome) throws IOException {
        Result result = outcome.result();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("status", result.status().name());
        json.put("t", result.finalTime());
        json.put("y", result.finalState());
        json.put("events", events);
        json.put("statistics", result.statistics().asMap());
        json.put("names", columns.states());
        Map<String, Double> outputs = new LinkedHashMap<>();
        double[] values = outcome.finalOutputs();
        List<String> names = columns.outputs();
        for (int i = 0; i < values.length; i++) {
            outputs.put(names.get(i), values[i]);
        }
        if (!outputs.isEmpty()) {
            json.put("outputs", outputs);
        }
        if (withRows) {
            json.put("columns", columns.header());
            json.put("rows", rows);
        }
        if (!outcome.sensitivity().isEmpty()) {
            json.put("sensitivity", outcome.sensitivity());
        }
        outcome.failure().ifPresent(failure -> json.put("error", failure.message()));
        Json.print(json, out);
    }

    @Override
    public void close() throws IOException {
        try (rows) {
            events.close();
        }
    }
}
