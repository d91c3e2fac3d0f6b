package org.zerocross.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.zerocross.Crossing;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.SolverState;
import org.zerocross.StepListener;
import org.zerocross.sensitivity.NoGradientException.Reason;

/** Stands in for a model during the plain run, and cuts that run into segments. It perturbs nothing. */
final class Recorder extends Flow implements StepListener {
    /** Ends a run that has grown too long to keep its dense output. */
    static final class TooLong extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    final List<Segment> segments = new ArrayList<>();
    /** The largest magnitude that each component has had. */
    final double[] peaks;

    private final int denseSteps;
    private final boolean dense;
    private final double[] lastStepState;
    private Segment current;
    private double lastStepTime;
    private long steps;

    /** Starts the model, and records a run that keeps at most {@code denseSteps} of dense output, or none. */
    Recorder(ExplicitProblem model, Snapshot found, int denseSteps, boolean dense) {
        super(model, start(model, found));
        this.denseSteps = denseSteps;
        this.dense = dense;
        peaks = new double[getDimension()];
        lastStepState = getY0();
        lastStepTime = getT0();
        current = new Segment(new Point(getT0(), getY0()), getSw0(), found.retake(), false, denseSteps / 2);
        segments.add(current);
    }

    private static double[] start(ExplicitProblem model, Snapshot found) {
        found.restore();
        return start(model);
    }

    /** Runs the hooks that begin a run, and returns the initial state. */
    static double[] start(ExplicitProblem model) {
        model.onReset();
        double[] y0 = model.getY0();
        model.onStart();
        return y0;
    }

    @Override
    public void stepAccepted(double t, double[] y, double h) {
        if (dense) {
            if (++steps > denseSteps) {
                throw new TooLong();
            }
            current.stepTimes.add(t);
        } else {
            current.checkpoints.stepAccepted(t, y, h);
        }
        lastStepTime = t;
        System.arraycopy(y, 0, lastStepState, 0, y.length);
        notePeaks(y);
    }

    private void notePeaks(double[] y) {
        for (int i = 0; i < y.length; i++) {
            peaks[i] = Math.max(peaks[i], Math.abs(y[i]));
        }
    }

    @Override
    public int stateEventCount() {
        return model.stateEventCount();
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        model.stateEvents(t, y, sw, g);
    }

    @Override
    public Crossing crossing(int event) {
        return model.crossing(event);
    }

    @Override
    public String eventName(int event) {
        return model.eventName(event);
    }

    @Override
    public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
        OptionalDouble next = model.timeEvents(t, y, sw);
        current.scheduled = next.orElse(Double.NaN);
        return next;
    }

    @Override
    public boolean stepEvents(SolverState state) {
        HandlerState copy =
                new HandlerState(state.t(), state.y().clone(), state.sw().clone());
        boolean fires = model.stepEvents(copy);
        if (copy.terminated() || !Arrays.equals(copy.y(), state.y()) || !Arrays.equals(copy.sw(), state.sw())) {
            throw stepEventActs(state.t());
        }
        return fires;
    }

    static NoGradientException stepEventActs(double t) {
        return new NoGradientException(
                Reason.NOT_SMOOTH,
                t,
                "a step event changes the run, at a time that depends on the solver's steps."
                        + " Use a state event or a time event");
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        close(new Point(state.t(), state.y().clone()));
        current.event = event;
        HandlerState live = new HandlerState(state.t(), state.y(), state.sw());
        model.handleEvent(live, event);
        if (live.terminated()) {
            state.terminate();
        }
        Point after = new Point(state.t(), state.y().clone());
        current = new Segment(after, state.sw().clone(), current.memory.retake(), live.terminated(), denseSteps / 2);
        segments.add(current);
    }

    @Override
    public boolean handleAccumulation(SolverState state, EventInfo event) {
        throw new NoGradientException(
                Reason.ACCUMULATION,
                state.t(),
                "events accumulate. End the run earlier, or have the handler enter a resting mode before they do");
    }

    /** Ends the current segment. */
    void close(Point end) {
        current.end = end;
        notePeaks(end.y());
        if (current.length() > 0) {
            current.lastStepStart = new Point(lastStepTime, lastStepState.clone());
        }
        current.endSlope = new double[getDimension()];
        if (!current.terminal) {
            model.rhs(end.t(), end.y(), current.sw, current.endSlope);
        }
    }
}
