package org.zerocross.sensitivity.jumps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zerocross.sensitivity.jumps.HandlerCall.Outcome;
import org.zerocross.sensitivity.memory.Cell;
import org.zerocross.sensitivity.memory.Memory;
import org.zerocross.sensitivity.numerics.Differences;
import org.zerocross.sensitivity.numerics.GroupTesting;
import org.zerocross.sensitivity.numerics.Vectors;
import org.zerocross.sensitivity.recording.Refusal;

/** Differentiates one {@link HandlerCall} by finite differences, and makes sure that it does not branch. */
final class HandlerDerivative {
    private static final int RUNGS = 16;

    final HandlerCall map;
    final Outcome base;
    private final VariedModel model;
    private final double[] arguments;
    private final Map<Cell, Double> baseCells = new HashMap<>();
    private final List<Jump.Column> columns = new ArrayList<>();
    private @Nullable String opaque;

    HandlerDerivative(HandlerCall map) {
        this.map = map;
        model = map.site.model();
        arguments = map.site.arguments();
        Outcome outcome = map.call(arguments);
        if (outcome == null) {
            throw notRepeatable(map);
        }
        base = outcome;
        model.cells.forEach(cell -> baseCells.put(cell, cell.get()));
    }

    static Refusal notRepeatable(HandlerCall map) {
        return new Refusal(
                Refusal.Kind.HIDDEN_STATE,
                map.site.t(),
                map.lead.describe(map.site.model()) + " gives another result when it is repeated."
                        + " The model must not depend on random numbers, or on static or transient fields that change");
    }

    /** Returns the derivative, given the right-hand side after the event. */
    Jump jump(double[] slopeAfter) {
        // Apart, so that a parameter of 0 shows in a state of 0, however little it adds.
        int cells = model.firstCellSlot();
        IntStream.concat(
                        GroupTesting.find(arguments, 0, cells, this::passesThrough),
                        GroupTesting.find(arguments, cells, arguments.length, this::passesThrough))
                .forEach(slot -> columns.add(column(slot)));
        return new Jump(model, columns, slopeAfter);
    }

    /** Returns a field in which the handler was seen to store something that cannot be differentiated. */
    @Nullable
    String opaque() {
        return opaque;
    }

    /** Returns what a call changed in the model's memory, or null if it took another branch. */
    private @Nullable Map<Cell, Double> changedCells(Outcome outcome) {
        Memory.Changes changes = outcome.memory().since(base.memory());
        if (changes.branches() || !outcome.takesTheBranchOf(base)) {
            return null;
        }
        opaque = opaque == null ? changes.opaque() : opaque;
        return changes.cells();
    }

    private boolean passesThrough(double[] x) {
        Outcome outcome = map.call(x);
        Map<Cell, Double> changed = outcome == null ? null : changedCells(outcome);
        if (outcome == null || changed == null || outcome.shift() != base.shift()) {
            return false;
        }
        for (int i = 0; i < model.dimension; i++) {
            double expected = base.state().y()[i];
            if (outcome.state().y()[i] != (x[i] == arguments[i] ? expected : x[i])
                    || (x[i] != arguments[i] && expected != arguments[i])) {
                return false;
            }
        }
        int moved = 0;
        for (int slot = model.firstCellSlot(); slot < x.length; slot++) {
            if (Double.compare(x[slot], arguments[slot]) != 0) {
                moved++;
                Cell cell = model.cellAt(slot);
                if (changed.getOrDefault(cell, Double.NaN) != x[slot] || baseValue(cell) != arguments[slot]) {
                    return false;
                }
            }
        }
        return moved == changed.size();
    }

    private double baseValue(Cell cell) {
        return baseCells.computeIfAbsent(cell, unknown -> {
            base.memory().restore();
            return unknown.get();
        });
    }

    private Jump.Column column(int slot) {
        double x = arguments[slot];
        boolean isTime = slot == model.lastTimeSlot();
        double wide = isTime ? model.duration : Differences.scale(x);
        List<Cell> cells = cellsWrittenFrom(slot, wide);
        int n = model.dimension;
        double[] centre = Arrays.copyOf(base.state().y(), n + 1 + cells.size());
        centre[n] = base.shift();
        for (int i = 0; i < cells.size(); i++) {
            centre[n + 1 + i] = baseValue(cells.get(i));
        }
        Differences.Curve curve = (offset, values) -> {
            Outcome outcome = map.call(Vectors.moved(arguments, slot, offset));
            Map<Cell, Double> changed = outcome == null ? null : changedCells(outcome);
            if (outcome == null || changed == null) {
                return false;
            }
            System.arraycopy(outcome.state().y(), 0, values, 0, n);
            values[n] = outcome.shift();
            for (int i = 0; i < cells.size(); i++) {
                values[n + 1 + i] = changed.getOrDefault(cells.get(i), centre[n + 1 + i]);
            }
            return true;
        };
        double fine = map.site.size(slot);
        double[] slope = new double[centre.length];
        Differences differences =
                new Differences(centre.length, i -> i < n ? model.trajectory.peaks[i] : i == n ? model.duration : 0);
        boolean atStart = map.lead.kind() == Trigger.Kind.START;
        boolean smooth = atStart
                ? differences.slopeToTheEdge(curve, centre, x, fine, wide, slope)
                : differences.slope(curve, centre, x, fine, wide, slope);
        if (!smooth || (!atStart && slot < n && !holdsAcross(model.uncertainty(slot, x), curve, centre, slope))) {
            throw branches(slot);
        }
        int[] slots = IntStream.concat(
                        IntStream.rangeClosed(0, n), cells.stream().mapToInt(model::slotOf))
                .toArray();
        return Jump.Column.withoutZeros(slot, slots, slope);
    }

    /** Returns the cells that one argument has an effect on, itself included. */
    private List<Cell> cellsWrittenFrom(int slot, double wide) {
        Set<Cell> cells = new LinkedHashSet<>();
        for (int side = -1; side <= 1; side += 2) {
            double step = side * Differences.STEP * wide;
            for (int rung = 0; rung < RUNGS; rung++, step /= Differences.RUNG) {
                Outcome outcome = map.call(Vectors.moved(arguments, slot, step));
                Map<Cell, Double> changed = outcome == null ? null : changedCells(outcome);
                if (changed != null) {
                    cells.addAll(changed.keySet());
                    break;
                }
            }
        }
        return List.copyOf(cells);
    }

    /** Returns whether the slope holds over the distance by which the argument is uncertain. */
    private boolean holdsAcross(double distance, Differences.Curve curve, double[] centre, double[] slope) {
        double[] values = new double[centre.length];
        double rounding = 1e-12
                        * Math.max(
                                Vectors.largest(centre),
                                Vectors.largest(map.site.point().y()))
                + 64 * Math.ulp(map.site.t()) * Math.max(1, Vectors.largest(map.site.slope()));
        double allowed = 0.1 * distance * Math.max(1, Vectors.largest(slope)) + rounding;
        for (int side = -1; side <= 1; side += 2) {
            if (!curve.at(side * distance, values)) {
                return false;
            }
            double[] miss = Vectors.plus(Vectors.plus(values, -1, centre), -side * distance, slope);
            if (!(Vectors.largest(miss) <= allowed)) {
                return false;
            }
        }
        return true;
    }

    private Refusal branches(int slot) {
        return new Refusal(
                Refusal.Kind.NOT_SMOOTH,
                map.site.t(),
                "the response to " + map.lead.describe(model) + " branches, jumps or has a kink when '"
                        + model.nameOf(slot) + "' changes slightly");
    }
}
