package org.zerocross.sensitivity;

import java.util.Arrays;

/** Where a run stands just before a handler, or before the end. */
final class Site {
    final Model model;
    final Point point;
    final boolean[] sw;
    /** The right-hand side on arrival. */
    final double[] slope;
    /** The model before it was asked for the time event that is now pending. */
    final Snapshot memory;
    /** The pending time event, or NaN. */
    final double scheduled;
    /** The point after the last event, with the time at which to ask for the next. */
    final Point last;

    private final double[] inputs;

    Site(Model model, Point point, boolean[] sw, double[] slope, Snapshot memory, double scheduled, Point last) {
        this.model = model;
        this.point = point;
        this.sw = sw;
        this.slope = slope;
        this.memory = memory;
        this.scheduled = scheduled;
        this.last = last;
        memory.restore();
        inputs = model.inputs(point.y(), last);
    }

    static Site atEndOf(Segment segment, Model model) {
        // A schedule such as "t < p ? p : q" branches at the last event, but is smooth further on.
        Point later = new Point(
                segment.start.t() + (segment.end.t() - segment.start.t()) * Vectors.genericWeight(0) / 2,
                segment.start.y());
        segment.memory.restore();
        boolean same = Double.compare(ask(model, later, segment.sw), segment.scheduled) == 0;
        segment.memory.restore();
        double[] slope = segment.endSlope;
        double lastStep = segment.end.t() - segment.lastStepStart.t();
        if (lastStep != 0) {
            double[] chord = Vectors.plus(segment.end.y(), -1, segment.lastStepStart.y());
            Arrays.setAll(chord, i -> chord[i] / lastStep);
            slope = model.slopeBeside(segment.end, segment.sw, chord, -model.outputs.direction() * segment.margin());
        }
        return new Site(
                model, segment.end, segment.sw, slope, segment.memory, segment.scheduled, same ? later : segment.start);
    }

    private static double ask(Model model, Point at, boolean[] sw) {
        try {
            return model.problem.timeEvents(at.t(), at.y(), sw).orElse(Double.NaN);
        } catch (RuntimeException outsideItsDomain) {
            return Double.NaN;
        }
    }

    double t() {
        return point.t();
    }

    /** Returns the unperturbed inputs, which must not be written to. */
    double[] inputs() {
        return inputs;
    }

    /** Returns the size of an input, or 0 if that says nothing of its scale. */
    double size(int slot) {
        double size = Math.abs(inputs[slot]);
        if (slot >= model.dimension) {
            return slot < model.firstCellSlot() ? 0 : size;
        }
        boolean passesZero = size <= Math.abs(slope[slot]) * model.resolution(t());
        return passesZero ? Math.min(1, model.peaks()[slot]) : size;
    }

    /** Puts the model as it would be here with the inputs {@code x}, and returns the time event that is pending. */
    double enter(Snapshot from, double[] x) {
        from.restore();
        model.setCells(x, inputs);
        int first = model.lastStateSlot();
        return ask(
                model, new Point(x[model.lastTimeSlot()], Arrays.copyOfRange(x, first, first + model.dimension)), sw);
    }

    /** Returns the state of the inputs {@code x}, carried along the flow for a short time. */
    double[] state(double[] x, double shift) {
        double[] y = Arrays.copyOf(x, model.dimension);
        return shift == 0 ? y : Vectors.plus(y, shift, slope);
    }

    /** Returns an event function at {@link #state}, or NaN if it has no value there. */
    double g(int index, double[] x, double shift) {
        try {
            return model.g(t() + shift, state(x, shift), sw)[index];
        } catch (RuntimeException outsideItsDomain) {
            return Double.NaN;
        }
    }
}
