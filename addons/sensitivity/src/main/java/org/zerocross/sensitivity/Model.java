package org.zerocross.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Parameter;
import org.zerocross.Tolerance;

/**
 * The problem as a function of all that can vary. These inputs, and so every tangent and adjoint, are laid out as: the
 * state; the time and the state just after the last event, from which the next time event is worked out; the cells.
 * The first cells are the chosen parameters. The others are added as handlers are seen to store something in them.
 */
final class Model {
    /** Global errors exceed the tolerance for one step. */
    private static final double ERROR_GROWTH = 10;
    /** Looser tolerances than this make gradients rough, but do not make events doubtful. */
    private static final double LOOSEST = 1e-6;

    final ExplicitProblem problem;
    final OutputTimes outputs;
    final Variables variables;
    final int dimension;
    final Method method;

    private final Trajectory trajectory;
    private final Tolerance rtol;
    private final Tolerance atol;
    private final List<Cell> cells = new ArrayList<>();
    private final Map<Cell, Integer> slots = new HashMap<>();

    Model(
            ExplicitProblem problem,
            OutputTimes outputs,
            Trajectory trajectory,
            Method method,
            List<Parameter> parameters,
            boolean initialState) {
        this.problem = problem;
        this.outputs = outputs;
        this.trajectory = trajectory;
        this.method = method;
        dimension = problem.getDimension();
        variables = new Variables(parameters, initialState ? dimension : 0);
        rtol = method.get(Options.RTOL);
        atol = method.get(Options.ATOL);
        parameters.forEach(parameter -> slotOf(Cell.of(parameter)));
    }

    int lastTimeSlot() {
        return dimension;
    }

    int lastStateSlot() {
        return dimension + 1;
    }

    int firstCellSlot() {
        return 2 * dimension + 1;
    }

    int slotCount() {
        return firstCellSlot() + cells.size();
    }

    List<Cell> cells() {
        return cells;
    }

    Cell cellAt(int slot) {
        return cells.get(slot - firstCellSlot());
    }

    int slotOf(Cell cell) {
        return slots.computeIfAbsent(cell, added -> {
            cells.add(added);
            return slotCount() - 1;
        });
    }

    /** Returns for each cell its parameter's place in the problem, or -1 if it is a field. */
    int[] parameterPlaces() {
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

    int slotOfVariable(int variable) {
        int parameters = variables.parameters().size();
        return variable < parameters ? firstCellSlot() + variable : variable - parameters;
    }

    String nameOf(int slot) {
        if (slot >= firstCellSlot()) {
            return cellAt(slot).toString();
        }
        return slot == lastTimeSlot() ? "t" : problem.stateName(slot % lastStateSlot());
    }

    /** Returns the inputs for a state and for the point after the last event, with the cells as they are now. */
    double[] inputs(double[] y, Point last) {
        double[] x = new double[slotCount()];
        System.arraycopy(y, 0, x, 0, dimension);
        x[lastTimeSlot()] = last.t();
        System.arraycopy(last.y(), 0, x, lastStateSlot(), dimension);
        for (int slot = firstCellSlot(); slot < x.length; slot++) {
            x[slot] = cellAt(slot).get();
        }
        return x;
    }

    /** Sets the cells in which {@code x} differs from {@code standing}. */
    void setCells(double[] x, double[] standing) {
        for (int slot = firstCellSlot(); slot < x.length; slot++) {
            if (Double.compare(x[slot], standing[slot]) != 0) {
                cellAt(slot).set(x[slot]);
            }
        }
    }

    /** Returns how far an input may be from its true value. Only the state has more than rounding errors. */
    double uncertainty(int slot, double value) {
        double rounding = 64 * Math.ulp(value);
        if (slot >= dimension) {
            return rounding;
        }
        double tolerance = atol.get(slot) + rtol.get(slot) * Math.abs(value);
        return rounding + ERROR_GROWTH * Math.min(tolerance, LOOSEST * peaks()[slot]);
    }

    /** Returns the largest magnitude that each component has had. */
    double[] peaks() {
        return trajectory.peaks();
    }

    /** Returns the distance within which two times near {@code t} count as one. */
    double resolution(double t) {
        return 1e-10 * duration() + 16 * Math.ulp(t);
    }

    /** Returns the length of the run, which a terminating event may have made far shorter than was asked. */
    double duration() {
        List<Segment> segments = trajectory.segments();
        double duration = Math.abs(segments.get(segments.size() - 1).end.t() - outputs.start());
        return duration > 0 ? duration : outputs.span();
    }

    double[] f(double t, double[] y, boolean[] sw) {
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
