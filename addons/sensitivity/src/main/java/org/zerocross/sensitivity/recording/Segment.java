package org.zerocross.sensitivity.recording;

import org.jspecify.annotations.Nullable;
import org.zerocross.EventInfo;
import org.zerocross.sensitivity.memory.Memory;

/**
 * The smooth part of a run from its start or an event to the next event or its end.
 *
 * @param memory the model at the start, before it is asked for its next time event
 * @param terminal whether the handler before it terminated the run, so that it has no length
 * @param endSlope the right-hand side at the end, as the run saw it
 * @param scheduled the next time event, or NaN
 * @param event what ends it, unless the run does
 */
@SuppressWarnings("ArrayRecordComponent")
public record Segment(
        Point start,
        boolean[] sw,
        Memory memory,
        boolean terminal,
        StepLog steps,
        Point lastStepStart,
        Point end,
        double[] endSlope,
        double scheduled,
        @Nullable EventInfo event) {
    public double length() {
        return Math.abs(end.t() - start.t());
    }

    /** Returns how far from its ends a right-hand side that jumps at the events is sure to show this side. */
    public double margin() {
        double rounding = 16 * Math.ulp(Math.max(Math.abs(start.t()), Math.abs(end.t())));
        return Math.min(length() / 4, 1e-10 * length() + rounding);
    }

    /** Returns the nearest time that keeps the margin. */
    public double inside(double t) {
        double margin = margin();
        return Math.max(Math.min(start.t(), end.t()) + margin, Math.min(Math.max(start.t(), end.t()) - margin, t));
    }
}
