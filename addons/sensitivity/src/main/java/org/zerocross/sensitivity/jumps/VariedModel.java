package org.zerocross.sensitivity.jumps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.zerocross.ExplicitProblem;
import org.zerocross.Input;
import org.zerocross.Options;
import org.zerocross.Parameter;
import org.zerocross.Signal;
import org.zerocross.Tolerance;
import org.zerocross.sensitivity.memory.Cell;
import org.zerocross.sensitivity.numerics.Vectors;
import org.zerocross.sensitivity.recording.OutputTimes;
import org.zerocross.sensitivity.recording.Point;
import org.zerocross.sensitivity.recording.Segment;
import org.zerocross.sensitivity.recording.SurfaceRules;
import org.zerocross.sensitivity.recording.Trajectory;

/**
 * The problem as a function of all that can vary. These arguments, and so every tangent and adjoint, are laid out as:
 * the state; the time and the state just after the last event, from which the next time event is worked out; the cells.
 * The first cells are the chosen parameters. The others are added as handlers are seen to store something in them.
 */
public final class VariedModel {
    /** Global errors exceed the tolerance for one step. */
    private static final double ERROR_GROWTH = 10;
    /** Looser tolerances than this make gradients rough, but do not make events doubtful. */
    private static final double LOOSEST = 1e-6;

    public final Trajectory trajectory;
    public final ExplicitProblem problem;
    public final OutputTimes outputs;
    public final int dimension;
    final SurfaceRules surfaces;

    /** The length of the run, which a terminating event may have made far shorter than was asked; 1 if it has none. */
    public final double duration;

    /** The slots of what the run is differentiated by: the chosen parameters, and then the initial state, if it is. */
    public final int[] variables;

    public final List<Cell> cells = new ArrayList<>();
    private final Map<Cell, Integer> slots = new HashMap<>();
    private final Tolerance rtol;
    private final Tolerance atol;

    public VariedModel(Trajectory trajectory, List<Parameter> parameters, boolean initialState) {
        this.trajectory = trajectory;
        problem = trajectory.problem;
        outputs = trajectory.outputs;
        dimension = problem.getDimension();
        surfaces = new SurfaceRules(problem);
        double end = trajectory.lastSegment().end().t();
        double span = Math.abs((end == outputs.start() ? outputs.end() : end) - outputs.start());
        duration = span > 0 ? span : 1;
        rtol = trajectory.setup.get(Options.RTOL);
        atol = trajectory.setup.get(Options.ATOL);
        IntStream chosen = parameters.stream().map(Cell::of).mapToInt(this::slotOf);
        variables = IntStream.concat(chosen, IntStream.range(0, initialState ? dimension : 0))
                .toArray();
    }

    public int lastTimeSlot() {
        return dimension;
    }

    int lastStateSlot() {
        return dimension + 1;
    }

    public int firstCellSlot() {
        return 2 * dimension + 1;
    }

    public int slotCount() {
        return firstCellSlot() + cells.size();
    }

    public Cell cellAt(int slot) {
        return cells.get(slot - firstCellSlot());
    }

    int slotOf(Cell cell) {
        return slots.computeIfAbsent(cell, added -> {
            cells.add(added);
            return slotCount() - 1;
        });
    }

    /** Returns for each cell its parameter's place in the problem, or -1 if it is a field. */
    public int[] parameterPlaces() {
        int[] places = new int[cells.size()];
        Arrays.fill(places, -1);
        List<Parameter> declared = problem.getParameters();
        for (int place = 0; place < declared.size(); place++) {
            Integer slot = slots.get(Cell.of(declared.get(place)));
            if (slot != null) {
                places[slot - firstCellSlot()] = place;
            }
        }
        return places;
    }

    public String nameOf(int slot) {
        if (slot >= firstCellSlot()) {
            return cellAt(slot).toString();
        }
        return slot == lastTimeSlot() ? "t" : problem.stateName(slot % lastStateSlot());
    }

    /** Returns the arguments for a state and for the point after the last event, with the cells as they are now. */
    double[] arguments(double[] y, Point last) {
        double[] x = new double[slotCount()];
        System.arraycopy(y, 0, x, 0, dimension);
        x[lastTimeSlot()] = last.t();
        System.arraycopy(last.y(), 0, x, lastStateSlot(), dimension);
        for (int slot = firstCellSlot(); slot < x.length; slot++) {
            x[slot] = cellAt(slot).get();
        }
        return x;
    }

    /** Puts the model as it was at the start, and returns the arguments there. */
    public double[] initialArguments() {
        Segment first = trajectory.segments.get(0);
        first.memory().restore();
        return arguments(first.start().y(), first.start());
    }

    /** Sets the cells in which {@code x} differs from {@code standing}. */
    void setCells(double[] x, double[] standing) {
        for (int slot = firstCellSlot(); slot < x.length; slot++) {
            if (Double.compare(x[slot], standing[slot]) != 0) {
                cellAt(slot).set(x[slot]);
            }
        }
    }

    /** Returns how far an argument may be from its true value. Only the state has more than rounding errors. */
    double uncertainty(int slot, double value) {
        double rounding = 64 * Math.ulp(value);
        if (slot >= dimension) {
            return rounding;
        }
        double tolerance = atol.get(slot) + rtol.get(slot) * Math.abs(value);
        return rounding + ERROR_GROWTH * Math.min(tolerance, LOOSEST * trajectory.peaks[slot]);
    }

    /** Returns the distance within which two times near {@code t} count as one. */
    double resolution(double t) {
        return 1e-10 * duration + 16 * Math.ulp(t);
    }

    /** Returns an input whose table jumps within {@code distance} of {@code t}. */
    Optional<Input> inputThatJumps(double t, double distance) {
        Predicate<Signal> jumps = signal -> DoubleStream.iterate(
                        signal.breakAfter(t - distance), row -> row <= t + distance, signal::breakAfter)
                .anyMatch(signal::jumpsAt);
        return problem.declaredInputs().stream()
                .filter(input -> input.signal().filter(jumps).isPresent())
                .findFirst();
    }

    public double[] f(double t, double[] y, boolean[] sw) {
        double[] f = new double[dimension];
        problem.rhs(t, y, sw, f);
        return f;
    }

    double[] g(double t, double[] y, boolean[] sw) {
        double[] g = new double[problem.stateEventCount()];
        if (g.length > 0) {
            problem.stateEvents(t, y, sw, g);
        }
        return g;
    }

    /**
     * Returns the right-hand side as it is just beside a point, {@code offset} away along {@code heading}. This differs
     * from the value at the point if the right-hand side itself tests for the event, in place of reading a switch.
     */
    double[] slopeBeside(Point point, boolean[] sw, double[] heading, double offset) {
        double[] at = f(point.t(), point.y(), sw);
        double[] near = f(point.t() + offset, Vectors.plus(point.y(), offset, heading), sw);
        double[] far = f(point.t() + 2 * offset, Vectors.plus(point.y(), 2 * offset, heading), sw);
        for (int i = 0; i < dimension; i++) {
            if (Math.abs(near[i] - at[i]) > 100 * Math.abs(far[i] - near[i]) + 1e-9 * Math.abs(at[i])) {
                at[i] = near[i];
            }
        }
        return at;
    }
}
