package org.zerocross.runtime.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zerocross.EventInfo;
import org.zerocross.Result;
import org.zerocross.Statistics;
import org.zerocross.Status;

/** A finished run. Nothing writes to its parts any more. */
public final class StoredResult implements Result {
    private final Status status;
    private final RowStore rows;
    private final RowDetails details;
    private final @Nullable DenseStore dense;
    private final List<EventInfo> events;
    private final Statistics statistics;

    StoredResult(
            Status status,
            RowStore rows,
            RowDetails details,
            @Nullable DenseStore dense,
            List<EventInfo> events,
            Statistics statistics) {
        this.status = status;
        this.rows = rows;
        this.details = details;
        this.dense = dense;
        this.events = events;
        this.statistics = statistics;
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public double t(int row) {
        return rows.t(row);
    }

    @Override
    public double[] y(int row) {
        return rows.read(row, new double[rows.width()]);
    }

    @Override
    public double y(int row, int component) {
        return rows.y(row, component);
    }

    @Override
    public double[] yd(int row) {
        return details.yd(row);
    }

    @Override
    public boolean[] sw(int row) {
        return details.sw(row);
    }

    @Override
    public double[] outputs(int row) {
        return details.outputs(row);
    }

    @Override
    public double output(int row, String name) {
        return details.output(row, name);
    }

    @Override
    public double finalTime() {
        return t(size() - 1);
    }

    @Override
    public double[] finalState() {
        return y(size() - 1);
    }

    @Override
    public List<EventInfo> events() {
        return events;
    }

    @Override
    public Statistics statistics() {
        return statistics;
    }

    @Override
    public double[] interpolate(double t) {
        return evaluate(t, false);
    }

    @Override
    public double[] interpolateBefore(double t) {
        return evaluate(t, true);
    }

    private double[] evaluate(double t, boolean before) {
        if (dense == null) {
            throw new IllegalStateException("The run kept no dense output: set the option 'dense_output' before it");
        }
        if (!covers(t)) {
            throw new IllegalArgumentException("t = " + t + " is outside the run, from " + t(0) + " to " + finalTime());
        }
        if (before && t == t(0)) {
            return dense.select(y(0));
        }
        return dense.isEmpty() || (!before && t == finalTime())
                ? dense.select(finalState())
                : dense.evaluate(t, before);
    }

    private boolean covers(double t) {
        return t >= Math.min(t(0), finalTime()) && t <= Math.max(t(0), finalTime());
    }

    public boolean hasWholeStateAt(double t) {
        return dense != null && dense.isComplete(rows.width()) && covers(t);
    }

    @Override
    public String toString() {
        return status + " at t = " + finalTime() + ", with " + size() + " rows and " + events.size() + " events";
    }
}
