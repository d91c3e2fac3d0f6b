package org.zerocross.sensitivity.jumps;

import java.util.Arrays;
import org.zerocross.sensitivity.memory.Memory;
import org.zerocross.sensitivity.numerics.Vectors;
import org.zerocross.sensitivity.recording.Point;
import org.zerocross.sensitivity.recording.Segment;

/**
 * Where a run stands just before a handler, or before the end.
 *
 * @param slope the right-hand side on arrival
 * @param memory the model before it was asked for the time event that is now pending
 * @param scheduled the pending time event, or NaN
 * @param last the point after the last event, with the time at which to ask for the next
 * @param arguments the unperturbed ones, which must not be written to
 */
@SuppressWarnings("ArrayRecordComponent")
record EventSite(
        VariedModel model,
        Point point,
        boolean[] sw,
        double[] slope,
        Memory memory,
        double scheduled,
        Point last,
        double[] arguments) {
    static EventSite of(
            VariedModel model, Point point, boolean[] sw, double[] slope, Memory memory, double scheduled, Point last) {
        memory.restore();
        return new EventSite(model, point, sw, slope, memory, scheduled, last, model.arguments(point.y(), last));
    }

    /** Returns the site at a point of a segment, whose memory the model must have. */
    static EventSite within(Segment segment, Point point, VariedModel model) {
        double[] slope = model.f(point.t(), point.y(), segment.sw());
        return of(model, point, segment.sw(), slope, segment.memory(), segment.scheduled(), segment.start());
    }

    static EventSite atEndOf(Segment segment, VariedModel model) {
        // A schedule such as "t < p ? p : q" branches at the last event, but is smooth further on.
        Point later = new Point(
                segment.start().t() + (segment.end().t() - segment.start().t()) * Vectors.genericWeight(0) / 2,
                segment.start().y());
        segment.memory().restore();
        boolean same = Double.compare(ask(model, later, segment.sw()), segment.scheduled()) == 0;
        segment.memory().restore();
        double[] slope = segment.endSlope();
        double lastStep = segment.end().t() - segment.lastStepStart().t();
        if (lastStep != 0) {
            double[] chord =
                    Vectors.plus(segment.end().y(), -1, segment.lastStepStart().y());
            Arrays.setAll(chord, i -> chord[i] / lastStep);
            slope = model.slopeBeside(
                    segment.end(), segment.sw(), chord, -model.outputs.direction() * segment.margin());
        }
        return of(
                model,
                segment.end(),
                segment.sw(),
                slope,
                segment.memory(),
                segment.scheduled(),
                same ? later : segment.start());
    }

    private static double ask(VariedModel model, Point at, boolean[] sw) {
        try {
            return model.problem.timeEvents(at.t(), at.y(), sw).orElse(Double.NaN);
        } catch (RuntimeException outsideItsDomain) {
            return Double.NaN;
        }
    }

    double t() {
        return point.t();
    }

    /** Returns the size of an argument, or 0 if that says nothing of its scale. */
    double size(int slot) {
        double size = Math.abs(arguments[slot]);
        if (slot >= model.dimension) {
            return slot < model.firstCellSlot() ? 0 : size;
        }
        boolean passesZero = size <= Math.abs(slope[slot]) * model.resolution(t());
        return passesZero ? Math.min(1, model.trajectory.peaks[slot]) : size;
    }

    /** Puts the model as it would be here with the arguments {@code x}, and returns the time event that is pending. */
    double enter(Memory from, double[] x) {
        from.restore();
        model.setCells(x, arguments);
        int first = model.lastStateSlot();
        return ask(
                model, new Point(x[model.lastTimeSlot()], Arrays.copyOfRange(x, first, first + model.dimension)), sw);
    }

    /** Returns the state of the arguments {@code x}, carried along the flow for a short time. */
    double[] state(double[] x, double shift) {
        double[] y = Arrays.copyOf(x, model.dimension);
        return shift == 0 ? y : Vectors.plus(y, shift, slope);
    }

    /** Returns an event function at {@link #state}, or NaN if it has no value there. */
    double g(int index, double[] x, double shift) {
        return g(index, t() + shift, state(x, shift));
    }

    double g(int index, double time, double[] y) {
        try {
            return model.g(time, y, sw)[index];
        } catch (RuntimeException outsideItsDomain) {
            return Double.NaN;
        }
    }
}
