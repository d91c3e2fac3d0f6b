package org.zerocross.runtime.loop;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.zerocross.Row;
import org.zerocross.runtime.loop.Lifecycle.Stage;

/** Takes a run only as far as its rows are asked for. */
final class RowIterator implements Iterator<Row> {
    private final Lifecycle lifecycle;
    private final Run run;
    private final Queue<Row> rows;
    private boolean begun;
    private boolean ended;

    RowIterator(Lifecycle lifecycle, Run run, Queue<Row> rows) {
        this.lifecycle = lifecycle;
        this.run = run;
        this.rows = rows;
    }

    @Override
    public boolean hasNext() {
        if (!ended && !lifecycle.isActive(run)) {
            throw new IllegalStateException("The stream has ended: its run failed, or the solver has been used since");
        }
        while (rows.isEmpty() && !ended) {
            lifecycle.drive(run, begun ? Stage.ONE_STEP : Stage.BEGIN);
            begun = true;
            if (run.isDone()) {
                ended = true;
                lifecycle.finish(run, run.outcome());
            }
        }
        return !rows.isEmpty();
    }

    @Override
    public Row next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return rows.remove();
    }
}
