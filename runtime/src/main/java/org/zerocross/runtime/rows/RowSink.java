package org.zerocross.runtime.rows;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zerocross.ImplicitProblem;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.RunListener;
import org.zerocross.runtime.setup.Settings;
import org.zerocross.runtime.stepping.DaeStepping;
import org.zerocross.runtime.stepping.Position;
import org.zerocross.runtime.stepping.Stepping;

/** Takes the rows of a run to the store, to the problem's hook and to listeners. The first and last are always stored. */
final class RowSink {
    private final Problem problem;
    private final Position position;
    private final List<RunListener> listeners;
    private final RowStore store;
    private final RowDetails details;
    private final @Nullable DaeStepping dae;
    /** The derivative in each stored row of an implicit problem. */
    private final @Nullable RowStore rates;

    private final boolean storesAll;
    private final boolean hooked;
    private final boolean continuous;
    /** The copy that the hook is given, so that it cannot disturb the run. */
    private final double[] copy;

    private int delivered;
    private long added;
    private boolean lastRowUntold;

    /** A hook that has thrown gets no more rows. */
    private boolean hookFailed;

    RowSink(
            Problem problem,
            Settings settings,
            Stepping stepping,
            boolean storesAll,
            boolean hooked,
            List<RunListener> listeners) {
        this.listeners = listeners;
        this.problem = problem;
        position = stepping.position();
        dae = stepping.dae();
        this.storesAll = storesAll;
        this.hooked = hooked;
        int dimension = problem.getDimension();
        store = new RowStore(dimension);
        rates = problem instanceof ImplicitProblem ? new RowStore(dimension) : null;
        details = new RowDetails(problem.declaredOutputs(), rates);
        continuous = hooked && (!storesAll || settings.get(Options.REPORT_CONTINUOUSLY));
        copy = new double[hooked || !listeners.isEmpty() ? dimension : 0];
    }

    /** Returns whether anything would see a row between the first and the last. */
    boolean isWatched() {
        return storesAll || hooked || !listeners.isEmpty();
    }

    void add(double t, double[] y) {
        if (added++ == 0 || storesAll) {
            double[] yd = rateAt(t);
            details.add(t, y, position.sw());
            store(t, y, yd);
            if (continuous) {
                deliver();
            }
        } else if (hooked) {
            System.arraycopy(y, 0, copy, 0, copy.length);
            callHook(t);
        }
        tellListeners(t, y);
        details.rethrow();
    }

    /** Returns the derivative of an implicit problem at the position or within the last step, or null. */
    double @Nullable [] rateAt(double t) {
        return rates == null || dae == null ? null : dae.rate(t);
    }

    private void store(double t, double[] y, double @Nullable [] yd) {
        store.add(t, y);
        if (rates != null && yd != null) {
            rates.add(t, yd);
        }
    }

    /** After a failure it has to come from the model, which may be what threw. */
    private double @Nullable [] lastRate() {
        try {
            return rateAt(position.t());
        } catch (RuntimeException e) {
            double[] unknown = new double[store.width()];
            Arrays.fill(unknown, Double.NaN);
            return unknown;
        }
    }

    private void tellListeners(double t, double[] y) {
        for (int i = 0; i < listeners.size(); i++) {
            System.arraycopy(y, 0, copy, 0, copy.length);
            listeners.get(i).row(t, copy, position.sw());
        }
    }

    private void callHook(double t) {
        hookFailed = true;
        problem.onRow(t, copy, position.sw());
        hookFailed = false;
    }

    /** Hands the hook the stored rows that it has not seen, and the listeners the row that closing added. */
    void deliver() {
        while (hooked && !hookFailed && delivered < store.size()) {
            int row = delivered++;
            store.read(row, copy);
            callHook(store.t(row));
        }
        if (lastRowUntold) {
            lastRowUntold = false;
            tellListeners(position.t(), position.peek());
        }
        details.rethrow();
    }

    /** Ends the store with the position, which is {@code written} if it was the last row added. */
    RowStore close(boolean written) {
        if (!written || (!storesAll && added > 1)) {
            details.add(position.t(), position.peek(), position.sw());
            store(position.t(), position.peek(), lastRate());
            delivered += written ? 1 : 0;
        }
        lastRowUntold = !written;
        return store;
    }

    RowDetails details() {
        return details;
    }
}
