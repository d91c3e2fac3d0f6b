package org.zerocross.sensitivity.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.zerocross.Crossing;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.RunListener;
import org.zerocross.SolverState;
import org.zerocross.StepListener;
import org.zerocross.Surface;
import org.zerocross.sensitivity.memory.Memory;

/** Stands in for a model during the plain run, and cuts that run into segments. It perturbs nothing. */
final class Recorder extends EventlessProblem implements StepListener, RunListener {
    /** Ends a run that has grown too long to keep its dense output. */
    static final class TooLong extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** The share of a component by which the runtime may move it to undo rounding at a surface. */
    private static final double NUDGE = 1e-9;

    final List<Segment> segments = new ArrayList<>();
    /** The largest magnitude that each component has had. */
    final double[] peaks;

    private final Impulses impulses;
    private final SurfaceRules surfaces;
    private final HeldBounds bounds;
    private final int denseSteps;
    private final int stride;
    private final double[] lastStepState;
    private double lastStepTime;
    private final double[] lastRow;
    private long steps;

    // What is known of the open segment.
    private Point start;
    private boolean[] sw;
    private Memory memory;
    private StepLog log;
    private boolean terminal;
    private boolean begun;
    private double scheduled = Double.NaN;

    /**
     * Records the run of a model that has just been started, with at most {@code denseSteps} of dense output, or none.
     */
    Recorder(ExplicitProblem model, Impulses impulses, double[] y0, Memory started, int denseSteps, boolean dense) {
        super(model, y0);
        this.impulses = impulses;
        surfaces = new SurfaceRules(model);
        bounds = new HeldBounds(model, impulses.direction);
        this.denseSteps = denseSteps;
        stride = dense ? 0 : denseSteps / 2;
        peaks = new double[y0.length];
        lastStepState = y0.clone();
        lastRow = y0.clone();
        scheduleImpulses(model.scheduledImpulses());
        start = new Point(getT0(), y0);
        sw = getSw0();
        memory = started;
        log = new StepLog(stride);
    }

    @Override
    public void stepAccepted(double t, double[] y, double h) {
        if (stride == 0 && ++steps > denseSteps) {
            throw new TooLong();
        }
        log.stepAccepted(t, y, h);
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
    public void rhs(double t, double[] y, boolean[] switches, double[] yd) {
        model.rhs(t, y, switches, yd);
        bounds.requireIdle(t, y, yd);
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
        return surfaces.crossing(event);
    }

    @Override
    public Surface surface(int event) {
        return model.surface(event);
    }

    @Override
    public String eventName(int event) {
        return model.eventName(event);
    }

    @Override
    public OptionalDouble timeEvents(double t, double[] y, boolean[] switches) {
        if (!begun) {
            // This is the first call after the runtime has applied the surfaces and bounds to the segment's start.
            begun = true;
            sw = switches.clone();
            requireUnmoved(y);
        }
        OptionalDouble next = model.timeEvents(t, y, switches);
        scheduled = next.orElse(Double.NaN);
        return next;
    }

    private void requireUnmoved(double[] y) {
        for (int i = 0; i < y.length; i++) {
            if (Math.abs(y[i] - start.y()[i]) > NUDGE * Math.max(peaks[i], Math.abs(y[i]))) {
                throw new Refusal(
                        Refusal.Kind.UNSUPPORTED,
                        start.t(),
                        "'" + stateName(i)
                                + "' is put back within a bound or out of a solid, which is not differentiated."
                                + SurfaceRules.ADVICE);
            }
        }
    }

    @Override
    public boolean stepEvents(SolverState state) {
        HandlerState copy =
                new HandlerState(state.t(), state.y().clone(), state.sw().clone());
        boolean fires = model.stepEvents(copy);
        if (copy.terminated() || !Arrays.equals(copy.y(), state.y()) || !Arrays.equals(copy.sw(), state.sw())) {
            throw Refusal.ofActingStepEvent(state.t());
        }
        return fires;
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        close(new Point(state.t(), state.y().clone()), event);
        HandlerState live = new HandlerState(state.t(), state.y(), state.sw());
        surfaces.handle(live, event);
        terminal = live.terminated();
        if (terminal) {
            state.terminate();
        }
        open(new Point(state.t(), state.y().clone()), state.sw().clone());
    }

    @Override
    public void row(double t, double[] y, boolean[] switches) {
        System.arraycopy(y, 0, lastRow, 0, y.length);
    }

    /** No handler is called for impulses. The row before them has their state. */
    @Override
    public void event(EventInfo event) {
        surfaces.requireNoSliding(event);
        bounds.follow(event);
        if (event.isImpulse()) {
            close(new Point(event.t(), lastRow.clone()), event);
            impulses.add(event.t(), lastRow);
            open(new Point(event.t(), lastRow.clone()), sw);
        }
    }

    private void open(Point point, boolean[] switches) {
        begun = false;
        start = point;
        sw = switches;
        memory = memory.retake();
        log = new StepLog(stride);
        scheduled = Double.NaN;
    }

    @Override
    public boolean handleAccumulation(SolverState state, EventInfo event) {
        throw new Refusal(
                Refusal.Kind.ACCUMULATION,
                state.t(),
                "events accumulate. End the run earlier, or have the handler enter a resting mode before they do");
    }

    /** Ends the open segment. */
    void close(Point end, @Nullable EventInfo event) {
        notePeaks(end.y());
        if (!begun) {
            requireUnmoved(end.y());
        }
        Point lastStepStart = end.t() == start.t() ? start : new Point(lastStepTime, lastStepState.clone());
        double[] slope = new double[getDimension()];
        if (!terminal) {
            rhs(end.t(), end.y(), sw, slope);
        }
        segments.add(new Segment(start, sw, memory, terminal, log, lastStepStart, end, slope, scheduled, event));
    }
}
