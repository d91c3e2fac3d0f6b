package org.zerocross.runtime;

import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.zerocross.Options;
import org.zerocross.Row;
import org.zerocross.internal.Checks;

/** Decides which rows a run has. */
final class Output {
    private final Simulation simulation;
    private final Position position;
    private final Stepping stepping;
    private final OutputTimes times;
    private final RowSink rows;
    private final @Nullable DenseStore dense;
    /** Takes the rows of the wanted times alone, for a stream. */
    private final @Nullable Queue<Row> wanted;

    private final double direction;
    private final boolean everyStep;
    private final boolean eventPoints;

    /** Whether the last row shows the position as it is now. */
    private boolean current;
    /** Whether a row that was written anyway can stand for a wanted time equal to the position's. */
    private boolean unclaimed;

    private Output(
            Simulation simulation, Stepping stepping, OutputTimes times, @Nullable Queue<Row> wanted, boolean single) {
        Settings settings = simulation.settings;
        this.simulation = simulation;
        this.stepping = stepping;
        this.times = times;
        this.wanted = wanted;
        position = simulation.position;
        direction = simulation.direction;
        boolean stores = !single && wanted == null && settings.get(Options.STORE_ROWS);
        rows = new RowSink(simulation, stores, !single && simulation.overrides.onRow());
        if (stores) {
            RowStore.requireRoom(times.count(), simulation.problem.getDimension());
        }
        everyStep = times.isEveryStep() && rows.isWatched();
        eventPoints = wanted == null && rows.isWatched() && settings.get(Options.STORE_EVENT_POINTS);
        List<Integer> components = settings.get(Options.DENSE_COMPONENTS);
        dense = !single && (settings.get(Options.DENSE_OUTPUT) || !components.isEmpty())
                ? new DenseStore(
                        simulation.problem.getDimension(), components, stepping.interpolant.degree(), direction)
                : null;
    }

    static Output ofResult(Simulation simulation, Stepping stepping, OutputTimes times) {
        return new Output(simulation, stepping, times, null, false);
    }

    static Output ofStream(Simulation simulation, Stepping stepping, OutputTimes times, Queue<Row> rows) {
        return new Output(simulation, stepping, times, rows, false);
    }

    static Output ofSingleStep(Simulation simulation, Stepping stepping) {
        return new Output(simulation, stepping, OutputTimes.none(), null, true);
    }

    void begin() {
        writePosition();
    }

    /** Covers the part of the last step that lies before the position. */
    void pass() {
        current = false;
        unclaimed = false;
        if (dense != null || direction * (position.t - times.next()) > 0) {
            interpolate();
        }
    }

    private void interpolate() {
        double[] y = simulation.spare();
        while (direction * (position.t - times.next()) > 0) {
            int faulty = Checks.firstNotFinite(stepping.stateAt(times.next(), y));
            if (faulty >= 0) {
                throw Failures.notFinite("the interpolant of " + simulation.solver.name, simulation.problem, faulty);
            }
            double t = times.take();
            rows.add(t, y);
            offer(t, y);
        }
        if (dense != null && position.t != stepping.from) {
            dense.add(stepping, position, y);
        }
    }

    void beforeHandler() {
        if (eventPoints && !current) {
            writePosition();
        }
        // The handler may change the switches that go with the rows so far.
        rows.deliver();
    }

    void afterHandler() {
        current = false;
        if (eventPoints) {
            writePosition();
        }
    }

    /** Writes the rows that are due at the position itself, once all its events are handled. */
    void arrive() {
        if (everyStep || times.next() == position.t) {
            writeDueRows();
        }
    }

    private void writeDueRows() {
        if (everyStep && !current && !unclaimed) {
            writePosition();
        }
        while (times.next() == position.t) {
            double t = times.take();
            if (!unclaimed) {
                rows.add(t, position.peek());
                current = true;
            }
            unclaimed = false;
            offer(t, position.peek());
        }
    }

    private void offer(double t, double[] y) {
        if (wanted != null) {
            wanted.add(new StreamedRow(t, y.clone()));
        }
    }

    private void writePosition() {
        current = true;
        unclaimed = true;
        rows.add(position.t, position.peek());
    }

    /** Adds the final row without calling the problem, which may be what cut the run short. */
    RowStore close() {
        return rows.close(position, current);
    }

    void deliver() {
        rows.deliver();
    }

    @Nullable
    DenseStore dense() {
        return dense;
    }

    @SuppressWarnings("ArrayRecordComponent") // The array belongs to the row.
    private record StreamedRow(double t, double[] y) implements Row {}
}
