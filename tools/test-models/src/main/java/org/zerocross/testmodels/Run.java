package org.zerocross.testmodels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zerocross.EventInfo;
import org.zerocross.Result;
import org.zerocross.SimulationException;
import org.zerocross.Solver;
import org.zerocross.Status;

/**
 * Successive simulate calls on one solver, and assertions on them. Every run is held to what is promised of all: true
 * counts, no callback outside the span, rows in order, and a completed run that ends exactly on time.
 */
public final class Run {
    /** The time of a state event, and the flag of each event function. */
    public record Expected(double t, List<Integer> flags) {}

    private final List<Result> results = new ArrayList<>();
    private String message = "";
    private double tolerance = 1e-6;

    private Run() {}

    public static Expected event(double t, int... flags) {
        return new Expected(t, Arrays.stream(flags).boxed().toList());
    }

    public static Run of(Model model, Solver solver, double @Nullable [] outputs, double... ends) {
        Run run = new Run();
        double start = solver.t();
        for (double end : ends) {
            double from = solver.t();
            try {
                run.results.add(outputs == null ? solver.simulate(end) : solver.simulate(end, outputs));
            } catch (SimulationException failure) {
                run.results.add(failure.partialResult());
                run.message = String.valueOf(failure.getMessage());
            }
            checkRows(run.result(), from, end);
            if (model.timesSeen.getCount() > 0) {
                assertThat(model.timesSeen.getMin())
                        .as("earliest callback")
                        .isGreaterThanOrEqualTo(Math.min(start, end));
                assertThat(model.timesSeen.getMax()).as("latest callback").isLessThanOrEqualTo(Math.max(start, end));
            }
            if (!run.message.isEmpty()) {
                break;
            }
        }
        assertThat(run.count("nfcns")).as("nfcns").isEqualTo(model.rhsCalls);
        assertThat(run.count("nstatefcns")).as("nstatefcns").isEqualTo(model.eventFunctionCalls);
        return run;
    }

    private static void checkRows(Result result, double from, double to) {
        assertThat(result.t(0)).as("first row").isEqualTo(from);
        if (result.status() == Status.COMPLETED) {
            assertThat(result.finalTime()).as("last row").isEqualTo(to);
        }
        double direction = Math.signum(to - from);
        assertThat(IntStream.range(1, result.size()).filter(i -> direction * (result.t(i) - result.t(i - 1)) < 0))
                .as("rows out of order")
                .isEmpty();
        assertThat(Arrays.stream(result.finalState()).allMatch(Double::isFinite))
                .as("the final state is finite")
                .isTrue();
    }

    public static double[] times(Result result) {
        return IntStream.range(0, result.size()).mapToDouble(result::t).toArray();
    }

    public Result result() {
        return results.get(results.size() - 1);
    }

    public double[] times() {
        return times(result());
    }

    /** Returns the lengths of the steps of a run without events or output times. */
    public double[] stepSizes() {
        double[] t = times();
        return IntStream.range(1, t.length)
                .mapToDouble(i -> Math.abs(t[i] - t[i - 1]))
                .toArray();
    }

    public long count(String key) {
        return results.stream()
                .mapToLong(result -> result.statistics().get(key))
                .sum();
    }

    public List<EventInfo> events() {
        return results.stream().flatMap(result -> result.events().stream()).toList();
    }

    public List<EventInfo> stateEvents() {
        return events().stream().filter(EventInfo::isStateEvent).toList();
    }

    public double[] eventTimes() {
        return stateEvents().stream().mapToDouble(EventInfo::t).toArray();
    }

    /** Sets the absolute tolerance of the assertions that follow. */
    public Run to(double absolute) {
        tolerance = absolute;
        return this;
    }

    public Run completes() {
        return ends(Status.COMPLETED);
    }

    public Run ends(Status status) {
        assertThat(result().status())
                .as("status at t = %s after %d events. %s", result().finalTime(), events().size(), message)
                .isEqualTo(status);
        return this;
    }

    public Run at(double t) {
        assertThat(result().finalTime()).as("final time").isCloseTo(t, within(tolerance));
        return this;
    }

    public Run withState(double... y) {
        assertThat(result().finalState()).as("final state").containsExactly(y, within(tolerance));
        return this;
    }

    public Run saying(String... parts) {
        assertThat(message).contains(parts);
        return this;
    }

    public Run withEventsAt(double... times) {
        assertThat(eventTimes()).as("times of the state events").containsExactly(times, within(tolerance));
        return this;
    }

    public Run withEvents(Expected... expected) {
        withEventsAt(Arrays.stream(expected).mapToDouble(Expected::t).toArray());
        List<EventInfo> found = stateEvents();
        for (int k = 0; k < expected.length; k++) {
            List<Integer> flags = expected[k].flags();
            assertThat(IntStream.range(0, flags.size()).map(found.get(k)::state))
                    .as("flags of event %d", k)
                    .containsExactlyElementsOf(flags);
        }
        return this;
    }

    public Run withEventCount(int count) {
        assertThat(stateEvents().size()).as("state events").isEqualTo(count);
        assertThat(count("nstateevents")).as("nstateevents").isEqualTo(count);
        return this;
    }

    public Run withTimeEventCount(int count) {
        assertThat(events()).filteredOn(EventInfo::isTimeEvent).hasSize(count);
        assertThat(count("ntimeevents")).as("ntimeevents").isEqualTo(count);
        return this;
    }

    public Run withRow(double t, double... y) {
        int row = Arrays.stream(times()).boxed().toList().indexOf(t);
        assertThat(row).as("index of the row at %s", t).isNotNegative();
        assertThat(result().y(row)).as("row at %s", t).containsExactly(y, within(tolerance));
        return this;
    }

    /** Asserts that the first component is above the floor in every row, to the tolerance. */
    public Run neverBelow(double floor) {
        Result result = result();
        double lowest = IntStream.range(0, result.size())
                .mapToDouble(row -> result.y(row, 0))
                .min()
                .orElseThrow();
        assertThat(lowest).as("lowest row").isGreaterThanOrEqualTo(floor - tolerance);
        return this;
    }
}
