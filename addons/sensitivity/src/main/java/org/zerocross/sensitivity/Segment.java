package org.zerocross.sensitivity;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.zerocross.EventInfo;

/** The smooth part of a run from its start or an event to the next event or its end. The recorder fills it in. */
final class Segment {
    final Point start;
    final boolean[] sw;
    /** The model at the start, before it is asked for its next time event. */
    final Snapshot memory;
    /** Whether the handler before it terminated the run, so that it has no length. */
    final boolean terminal;

    final Checkpoints checkpoints;
    /** The times at which its steps began, while the run still keeps dense output. */
    final DoubleStream.Builder stepTimes = DoubleStream.builder();

    Point end;
    Point lastStepStart;
    /** The right-hand side at the end, as the run saw it. */
    double[] endSlope = {};
    /** The next time event, or NaN. */
    double scheduled = Double.NaN;

    @Nullable
    EventInfo event;

    Segment(Point start, boolean[] sw, Snapshot memory, boolean terminal, int stride) {
        this.start = start;
        this.sw = sw;
        this.memory = memory;
        this.terminal = terminal;
        checkpoints = new Checkpoints(stride);
        end = start;
        lastStepStart = start;
    }

    double length() {
        return Math.abs(end.t() - start.t());
    }

    /** Returns how far from its ends a right-hand side that jumps at the events is sure to show this side. */
    double margin() {
        double rounding = 16 * Math.ulp(Math.max(Math.abs(start.t()), Math.abs(end.t())));
        return Math.min(length() / 4, 1e-10 * length() + rounding);
    }

    /** Returns the nearest time that keeps the margin. */
    double inside(double t) {
        double margin = margin();
        return Math.max(Math.min(start.t(), end.t()) + margin, Math.min(Math.max(start.t(), end.t()) - margin, t));
    }
}
