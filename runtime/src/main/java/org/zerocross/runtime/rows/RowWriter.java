package org.zerocross.runtime.rows;

import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.zerocross.EventInfo;
import org.zerocross.ImplicitProblem;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.Row;
import org.zerocross.Statistics;
import org.zerocross.Status;
import org.zerocross.internal.Checks;
import org.zerocross.runtime.report.Diagnosis;
import org.zerocross.runtime.report.Reporting;
import org.zerocross.runtime.setup.ModelCallbacks;
import org.zerocross.runtime.setup.Settings;
import org.zerocross.runtime.stepping.Position;
import org.zerocross.runtime.stepping.Stepping;

/** Decides which rows a run has. */
public final class RowWriter {
    private final Diagnosis diagnosis;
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

    private double[] spare = {};

    /** With a queue, the rows go there and are not stored. Single steps have no rows, and give null for the times. */
    public RowWriter(
            Problem problem,
            Settings settings,
            Stepping stepping,
            @Nullable OutputTimes asked,
            @Nullable Queue<Row> wanted,
            Reporting reporting) {
        this.stepping = stepping;
        this.wanted = wanted;
        diagnosis = reporting.diagnosis();
        boolean single = asked == null;
        times = asked == null ? OutputTimes.none() : asked;
        position = stepping.position();
        direction = stepping.direction();
        boolean stores = !single && wanted == null && settings.get(Options.STORE_ROWS);
        boolean hooked = !single && ModelCallbacks.of(problem).onRow();
        rows = new RowSink(problem, settings, stepping, stores, hooked, single ? List.of() : reporting.listeners());
        if (stores) {
            RowStore.requireRoom(
                    times.count(),
                    (problem instanceof ImplicitProblem ? 2 : 1) * problem.getDimension()
                            + problem.declaredOutputs().size());
        }
        everyStep = times.isEveryStep() && rows.isWatched();
        eventPoints = wanted == null && rows.isWatched() && settings.get(Options.STORE_EVENT_POINTS);
        List<Integer> components = settings.get(Options.DENSE_COMPONENTS);
        dense = !single && (settings.get(Options.DENSE_OUTPUT) || !components.isEmpty())
                ? new DenseStore(
                        problem.getDimension(),
                        components,
                        stepping.interpolant().degree(),
                        direction,
                        stepping.bounds())
                : null;
    }

    public void begin() {
        writePosition();
    }

    public boolean needsEveryStep() {
        return everyStep || dense != null;
    }

    /** Returns how far the position may move, up to the limit, before {@link #pass} must hear of it. */
    public double quietUntil(double limit) {
        if (current) {
            return position.t();
        }
        return direction * (times.next() - limit) < 0 ? times.next() : limit;
    }

    /** Covers the part of the last step that lies before the position. */
    public void pass() {
        current = false;
        unclaimed = false;
        if (dense != null || direction * (position.t() - times.next()) > 0) {
            interpolate();
        }
    }

    private void interpolate() {
        // A large problem that needs no such vector does not pay for one.
        spare = spare.length == 0 ? new double[position.peek().length] : spare;
        double[] y = spare;
        while (direction * (position.t() - times.next()) > 0) {
            int faulty = Checks.firstNotFinite(stepping.shownAt(times.next(), y));
            if (faulty >= 0) {
                throw diagnosis.interpolantNotFinite(faulty);
            }
            double t = times.take();
            rows.add(t, y);
            offer(t, y);
        }
        if (dense != null && position.t() != stepping.from()) {
            dense.add(stepping, position, y);
        }
    }

    public void beforeHandler() {
        if (eventPoints && !current) {
            writePosition();
        }
        // The handler may change the switches that go with the rows so far.
        rows.deliver();
    }

    public void afterHandler() {
        current = false;
        if (eventPoints) {
            writePosition();
        }
    }

    /** Writes the rows that are due at the position itself, once all its events are handled. */
    public void arrive() {
        if (everyStep || times.next() == position.t()) {
            writeDueRows();
        }
    }

    private void writeDueRows() {
        if (everyStep && !current && !unclaimed) {
            writePosition();
        }
        while (times.next() == position.t()) {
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
            double[] yd = rows.rateAt(t);
            wanted.add(new StreamedRow(t, y.clone(), yd == null ? null : yd.clone()));
        }
    }

    private void writePosition() {
        current = true;
        unclaimed = true;
        rows.add(position.t(), position.peek());
    }

    /** Adds the final row without calling a hook, which may be what cut the run short. */
    public StoredResult close(Status status, List<EventInfo> events, Statistics statistics) {
        return new StoredResult(status, rows.close(current), rows.details(), dense, events, statistics);
    }

    public void deliver() {
        rows.deliver();
    }

    static IllegalStateException noRates() {
        return new IllegalStateException(
                "Only the rows of an ImplicitProblem have yd. For an explicit one, call its rhs");
    }

    @SuppressWarnings("ArrayRecordComponent") // The arrays belong to the row.
    private record StreamedRow(double t, double[] y, double @Nullable [] rate) implements Row {
        @Override
        public double[] yd() {
            if (rate == null) {
                throw noRates();
            }
            return rate;
        }
    }
}
