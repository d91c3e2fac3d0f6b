package org.zerocross.sensitivity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.StepListener;

/** The plain run, which can be visited again in either direction, in bounded memory. */
final class Trajectory {
    /** The state at an output time or at termination, and the index of the segment that holds it. */
    @SuppressWarnings("ArrayRecordComponent")
    record Row(double t, double[] y, int segment) {}

    private final Recorder recorder;
    private final Method method;
    private final OutputTimes outputs;
    private final int denseSteps;
    private final List<Row> rows = new ArrayList<>();
    /** Empty if the run was too long to keep dense output. */
    private final Map<Segment, Window> kept = new HashMap<>();

    private Trajectory(Recorder recorder, Method method, OutputTimes outputs, int denseSteps, boolean dense) {
        this.recorder = recorder;
        this.method = method;
        this.outputs = outputs;
        this.denseSteps = denseSteps;
        Solver solver = method.create(recorder, outputs.direction());
        solver.set(Options.DENSE_OUTPUT, dense);
        solver.addStepListener(recorder);
        Result result = solver.simulate(
                outputs.end(), DoubleStream.of(outputs.toArray()).distinct().toArray());
        recorder.close(new Point(result.finalTime(), result.finalState()));
        collectRows(result);
        if (dense) {
            segments().forEach(segment -> kept.put(segment, new Window(result, segment.stepTimes, segment.end.t())));
        }
    }

    static Trajectory record(
            ExplicitProblem problem, Snapshot found, Method method, OutputTimes outputs, int denseSteps) {
        try {
            return new Trajectory(new Recorder(problem, found, denseSteps, true), method, outputs, denseSteps, true);
        } catch (Recorder.TooLong e) {
            return new Trajectory(new Recorder(problem, found, denseSteps, false), method, outputs, denseSteps, false);
        }
    }

    private void collectRows(Result result) {
        // Adding 0 makes one key of both zeros.
        Map<Double, Integer> rowAt = new HashMap<>();
        for (int row = 0; row < result.size(); row++) {
            rowAt.put(result.t(row) + 0.0, row);
        }
        List<Segment> segments = segments();
        int index = 0;
        for (double t : outputs.toArray()) {
            if (outputs.precedes(result.finalTime(), t)) {
                break;
            }
            while (index + 1 < segments.size()
                    && !outputs.precedes(t, segments.get(index + 1).start.t())) {
                index++;
            }
            Point start = segments.get(index).start;
            double[] y = t == start.t() ? start.y() : result.y(Objects.requireNonNull(rowAt.get(t + 0.0)));
            rows.add(new Row(t, y, index));
        }
        if (terminated()) {
            rows.add(new Row(result.finalTime(), result.finalState(), segments.size() - 1));
        }
    }

    List<Segment> segments() {
        return recorder.segments;
    }

    List<Row> rows() {
        return rows;
    }

    List<EventInfo> events() {
        return segments().stream()
                .map(segment -> segment.event)
                .filter(Objects::nonNull)
                .toList();
    }

    boolean terminated() {
        return segments().get(segments().size() - 1).terminal;
    }

    double[] peaks() {
        return recorder.peaks;
    }

    /** Hands a segment to {@code visitor} in pieces with dense output. The model must be as it was in that segment. */
    void visit(Segment segment, boolean reversed, Consumer<Window> visitor) {
        if (segment.length() == 0) {
            return;
        }
        Window whole = kept.get(segment);
        if (whole != null) {
            visitor.accept(whole);
        } else {
            visit(segment, segment.checkpoints, segment.end.t(), reversed, visitor);
        }
    }

    private void visit(
            Segment segment, Checkpoints checkpoints, double end, boolean reversed, Consumer<Window> visitor) {
        List<Point> points = checkpoints.points();
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < points.size() && points.get(i).t() != end; i++) {
            order.add(i);
        }
        if (reversed) {
            Collections.reverse(order);
        }
        for (int i : order) {
            double to = i + 1 < points.size() ? points.get(i + 1).t() : end;
            if (checkpoints.stride() <= denseSteps) {
                visitor.accept(solveDensely(segment, points.get(i), to));
            } else {
                Checkpoints finer = new Checkpoints(denseSteps / 2);
                restart(segment, points.get(i), finer).simulate(to, 1);
                visit(segment, finer, to, reversed, visitor);
            }
        }
    }

    private Window solveDensely(Segment segment, Point from, double to) {
        DoubleStream.Builder stepTimes = DoubleStream.builder();
        Solver solver = restart(segment, from, new StepListener() {
            @Override
            public void stepAccepted(double t, double[] y, double h) {
                stepTimes.add(t);
            }
        });
        solver.set(Options.DENSE_OUTPUT, true);
        return new Window(solver.simulate(to, 1), stepTimes, to);
    }

    private Solver restart(Segment segment, Point from, StepListener listener) {
        Solver solver = method.createForPieces(new Flow(recorder.model, from.y()), outputs.direction(), outputs);
        solver.reInit(from.t(), from.y(), segment.sw);
        solver.addStepListener(listener);
        return solver;
    }
}
