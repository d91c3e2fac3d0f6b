package org.zerocross.sensitivity.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Output;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.sensitivity.memory.Memory;

/** The plain run, which can be visited again in either direction, in bounded memory. */
public final class Trajectory {
    /**
     * The state and the declared outputs at an output time or at termination, and the index of the segment that holds
     * it.
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Row(double t, double[] y, double[] outputs, int segment) {}

    public final ExplicitProblem problem;
    public final SolverSetup setup;
    public final OutputTimes outputs;
    public final Impulses impulses;
    public final List<Segment> segments;
    public final List<Row> rows = new ArrayList<>();

    /** The largest magnitude that each component has had. */
    public final double[] peaks;

    private final int denseSteps;

    /** One for each segment, or none if the run was too long to keep dense output. */
    private final List<Window> kept = new ArrayList<>();

    private Trajectory(
            ExplicitProblem problem,
            Memory found,
            SolverSetup setup,
            OutputTimes outputs,
            int denseSteps,
            boolean dense) {
        this.problem = problem;
        this.setup = setup;
        this.outputs = outputs;
        this.denseSteps = denseSteps;
        impulses = new Impulses(problem, outputs.direction());
        found.restore();
        Recorder recorder = new Recorder(problem, impulses, start(problem), found.retake(), denseSteps, dense);
        Solver solver = setup.create(recorder, outputs.direction());
        solver.set(Options.DENSE_OUTPUT, dense);
        solver.set(Options.STORE_EVENT_POINTS, !problem.scheduledImpulses().isEmpty());
        solver.addStepListener(recorder);
        solver.addRunListener(recorder);
        Result result = solver.simulate(
                outputs.end(), DoubleStream.of(outputs.times()).distinct().toArray());
        recorder.close(new Point(result.finalTime(), result.finalState()), null);
        segments = recorder.segments;
        peaks = recorder.peaks;
        collectRows(result);
        if (dense) {
            segments.forEach(segment -> kept.add(
                    new Window(segment, result, segment.steps(), segment.end().t())));
        }
    }

    /** Runs a problem from the memory {@code found}. */
    public static Trajectory record(
            ExplicitProblem problem, Memory found, SolverSetup setup, OutputTimes outputs, int denseSteps) {
        if (problem.massMatrix() != null || problem.sparseMassMatrix().isPresent()) {
            throw new Refusal(
                    Refusal.Kind.UNSUPPORTED,
                    outputs.start(),
                    problem.name()
                            + " has a mass matrix, and only y' = f is differentiated. Write it in that form, or difference whole runs");
        }
        try {
            return new Trajectory(problem, found, setup, outputs, denseSteps, true);
        } catch (Recorder.TooLong e) {
            return new Trajectory(problem, found, setup, outputs, denseSteps, false);
        }
    }

    /** Runs the hooks that begin a run, and returns the initial state. */
    public static double[] start(ExplicitProblem problem) {
        problem.onReset();
        double[] y0 = problem.getY0();
        problem.onStart();
        return y0;
    }

    private void collectRows(Result result) {
        // Adding 0 makes one key of both zeros.
        Map<Double, Integer> rowAt = new HashMap<>();
        for (int row = 0; row < result.size(); row++) {
            rowAt.put(result.t(row) + 0.0, row);
        }
        int index = 0;
        for (double t : outputs.times()) {
            if (outputs.precedes(result.finalTime(), t)) {
                break;
            }
            while (index + 1 < segments.size()
                    && !outputs.precedes(t, segments.get(index + 1).start().t())) {
                index++;
            }
            Point start = segments.get(index).start();
            double[] y = t == start.t() ? start.y() : result.y(Objects.requireNonNull(rowAt.get(t + 0.0)));
            addRow(t, y, index);
        }
        if (terminated()) {
            addRow(result.finalTime(), result.finalState(), segments.size() - 1);
        }
    }

    private void addRow(double t, double[] y, int index) {
        Segment segment = segments.get(index);
        List<Output> declared = problem.declaredOutputs();
        if (!declared.isEmpty()) {
            segment.memory().restore();
        }
        rows.add(new Row(
                t,
                y,
                declared.stream()
                        .mapToDouble(output -> output.value(t, y, segment.sw()))
                        .toArray(),
                index));
    }

    public Segment lastSegment() {
        return segments.get(segments.size() - 1);
    }

    public boolean terminated() {
        return lastSegment().terminal();
    }

    /** Returns whether a row is the one at termination, whose time moves. */
    public boolean isTerminal(int row) {
        return terminated() && row == rows.size() - 1;
    }

    /** Hands a segment to {@code visitor} in pieces with dense output. The model must be as it was in that segment. */
    public void visit(int index, boolean reversed, Consumer<Window> visitor) {
        Segment segment = segments.get(index);
        if (kept.isEmpty()) {
            solveAgain(segment, segment.steps(), segment.end().t(), reversed, visitor);
        } else if (segment.length() > 0) {
            visitor.accept(kept.get(index));
        }
    }

    private void solveAgain(Segment segment, StepLog coarse, double end, boolean reversed, Consumer<Window> visitor) {
        List<Point> starts =
                coarse.checkpoints.stream().filter(point -> point.t() != end).toList();
        boolean dense = coarse.stride <= denseSteps;
        for (int count = 0; count < starts.size(); count++) {
            int piece = reversed ? starts.size() - 1 - count : count;
            Point from = starts.get(piece);
            double to = piece + 1 < starts.size() ? starts.get(piece + 1).t() : end;
            StepLog log = new StepLog(dense ? 0 : denseSteps / 2);
            Solver solver =
                    setup.createForPieces(new EventlessProblem(problem, from.y()), outputs.direction(), outputs);
            solver.reInit(from.t(), from.y(), segment.sw());
            solver.addStepListener(log);
            solver.set(Options.DENSE_OUTPUT, dense);
            Result result = solver.simulate(to, 1);
            if (dense) {
                visitor.accept(new Window(segment, result, log, to));
            } else {
                solveAgain(segment, log, to, reversed, visitor);
            }
        }
    }
}
