package org.zerocross.sensitivity;

import java.util.List;
import java.util.Objects;
import org.zerocross.EventInfo;
import org.zerocross.Status;
import org.zerocross.sensitivity.NoGradientException.Reason;

/**
 * The immutable outcome of {@link Sensitivity#forward}. It has a row for each output time that the run reached. If the
 * model terminated, one more holds the final state, whose derivatives include the movement of the final time.
 */
public final class Derivatives {
    private final Variables variables;
    private final List<Trajectory.Row> rows;
    private final List<EventInfo> events;
    private final Status status;
    private final List<Tangent> tangents;

    /** The derivatives by one variable: of each row's state, and of each event's time, NaN where there is none. */
    static final class Tangent {
        final double[][] states;
        final double[] eventTimes;

        Tangent(int rows, int events) {
            states = new double[rows][];
            eventTimes = new double[events];
        }
    }

    Derivatives(Variables variables, Trajectory trajectory, List<Tangent> tangents) {
        this.variables = variables;
        this.tangents = tangents;
        rows = trajectory.rows();
        events = trajectory.events();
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
        double[] derivatives = tangents.stream()
                .mapToDouble(tangent -> tangent.states[row][component])
                .toArray();
        return new Gradient(y[component], variables, derivatives);
    }

    /** Returns one entry for each call of the handler, in order. */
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
        double[] derivatives = tangents.stream()
                .mapToDouble(tangent -> tangent.eventTimes[event])
                .toArray();
        if (!Vectors.isFinite(derivatives)) {
            throw new NoGradientException(
                    Reason.COINCIDENCE, t, "the events that coincide here move apart, so they have no common time");
        }
        return new Gradient(t, variables, derivatives);
    }
}
