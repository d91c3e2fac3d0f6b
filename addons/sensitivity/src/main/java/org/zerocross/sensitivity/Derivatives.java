package org.zerocross.sensitivity;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.zerocross.EventInfo;
import org.zerocross.Output;
import org.zerocross.Status;
import org.zerocross.sensitivity.NoGradientException.Reason;
import org.zerocross.sensitivity.numerics.Vectors;
import org.zerocross.sensitivity.passes.ForwardPass;
import org.zerocross.sensitivity.passes.OutputSlopes;
import org.zerocross.sensitivity.recording.Segment;
import org.zerocross.sensitivity.recording.Trajectory;

/**
 * The immutable outcome of {@link Sensitivity#forward}. It has a row for each output time that the run reached. If the
 * model terminated, one more holds the final state, whose derivatives include the movement of the final time.
 */
public final class Derivatives {
    private final Map<String, Integer> parameters;
    private final List<Trajectory.Row> rows;
    private final List<EventInfo> events;
    private final Status status;
    private final List<String> outputs;
    private final List<ForwardPass.Slopes> slopes;

    Derivatives(Map<String, Integer> parameters, Trajectory trajectory, List<ForwardPass.Slopes> slopes) {
        this.parameters = parameters;
        this.slopes = slopes;
        rows = trajectory.rows;
        outputs =
                trajectory.problem.declaredOutputs().stream().map(Output::name).toList();
        events = trajectory.segments.stream()
                .map(Segment::event)
                .filter(Objects::nonNull)
                .toList();
        status = trajectory.terminated() ? Status.TERMINATED : Status.COMPLETED;
    }

    /** Returns whether the run completed or terminated. */
    public Status status() {
        return status;
    }

    /** Returns the number of rows. */
    public int size() {
        return rows.size();
    }

    /** Returns the time of a row. */
    public double t(int row) {
        return rows.get(row).t();
    }

    /** Returns a component of the state in a row, with its derivatives. At an event it is the state after it. */
    public Gradient y(int row, int component) {
        double[] y = rows.get(row).y();
        Objects.checkIndex(component, y.length);
        return new Gradient(y[component], parameters, collect(by -> by.rows()[row][component]));
    }

    /**
     * Returns a declared output in a row, with its derivatives through the state and through the parameters that it reads.
     *
     * @param output its place in the order of declaration
     * @throws NoGradientException if it has a kink or a jump there
     */
    public Gradient output(int row, int output) {
        Trajectory.Row point = rows.get(row);
        String name = outputs.get(output);
        double[] derivatives = collect(by -> by.rows()[row][point.y().length + output]);
        if (!Vectors.isFinite(derivatives)) {
            throw new NoGradientException(Reason.NOT_SMOOTH, point.t(), OutputSlopes.describeKink(name));
        }
        return new Gradient(point.outputs()[output], parameters, derivatives);
    }

    private double[] collect(ToDoubleFunction<ForwardPass.Slopes> derivative) {
        return slopes.stream().mapToDouble(derivative).toArray();
    }

    /** Returns one entry for each call of the handler and each instant with impulses, in order. */
    public List<EventInfo> events() {
        return events;
    }

    /**
     * Returns the time of an entry of {@link #events}, with its derivatives.
     *
     * @throws NoGradientException if the entry stands for coinciding events that move apart
     */
    public Gradient eventTime(int event) {
        double t = events.get(event).t();
        double[] derivatives = collect(by -> by.eventTimes()[event]);
        if (!Vectors.isFinite(derivatives)) {
            throw new NoGradientException(
                    Reason.COINCIDENCE, t, "the events that coincide here move apart, so they have no common time");
        }
        return new Gradient(t, parameters, derivatives);
    }
}
