package org.zerocross.sensitivity.passes;

import java.util.Arrays;
import java.util.List;
import org.zerocross.Output;
import org.zerocross.sensitivity.jumps.VariedModel;
import org.zerocross.sensitivity.recording.Refusal;
import org.zerocross.sensitivity.recording.Trajectory;

/** The derivatives of a model's declared outputs in the rows of a run. The model must be as it was in the row. */
public final class OutputSlopes {
    private final VariedModel model;
    private final List<Output> outputs;

    /** One for each output, so that a kink in one leaves the others their derivatives. */
    private final List<PointDifferences> differences;

    public OutputSlopes(VariedModel model) {
        this.model = model;
        outputs = model.problem.declaredOutputs();
        differences = outputs.stream()
                .map(output -> new PointDifferences(model, 1, (t, y, sw, value) -> value[0] = output.value(t, y, sw)))
                .toList();
    }

    /** Says that an output has no derivative. */
    public static String describeKink(String output) {
        return "output '" + output + "' has a kink or a jump there, or is not finite";
    }

    int count() {
        return outputs.size();
    }

    private PointDifferences at(int row, int output) {
        Trajectory.Row point = model.trajectory.rows.get(row);
        PointDifferences formula = differences.get(output);
        formula.moveTo(
                point.t(),
                point.y(),
                model.trajectory.segments.get(point.segment()).sw());
        return formula;
    }

    /** Returns an output's derivative along a tangent, or NaN if it has none. */
    double along(int row, int output, double[] tangent) {
        PointDifferences formula = at(row, output);
        double[] sum = new double[1];
        formula.addAlong(tangent, sum);
        for (int slot = model.firstCellSlot(); slot < tangent.length; slot++) {
            sum[0] += tangent[slot] == 0 ? 0 : tangent[slot] * formula.byCell(model.cellAt(slot))[0];
        }
        if (model.trajectory.isTerminal(row) && tangent[model.lastTimeSlot()] != 0) {
            sum[0] += tangent[model.lastTimeSlot()] * formula.byTime()[0];
        }
        return formula.roughIn == null ? sum[0] : Double.NaN;
    }

    /**
     * Returns the derivatives by the slots, given those by a row's state, its outputs and, if it is terminal, its time.
     */
    public double[] pullBack(int row, double[] byColumn) {
        int n = model.dimension;
        Trajectory.Row point = model.trajectory.rows.get(row);
        boolean terminal = model.trajectory.isTerminal(row);
        model.trajectory.segments.get(point.segment()).memory().restore();
        double[] bySlot = Arrays.copyOf(Arrays.copyOf(byColumn, n), model.slotCount());
        bySlot[model.lastTimeSlot()] = terminal ? byColumn[n + count()] : 0;
        for (int output = 0; output < count(); output++) {
            double weight = byColumn[n + output];
            if (weight == 0) {
                continue;
            }
            PointDifferences formula = at(row, output);
            formula.influences().forEach(i -> bySlot[i] += weight * formula.byState(i)[0]);
            for (int slot = model.firstCellSlot(); slot < bySlot.length; slot++) {
                bySlot[slot] += weight * formula.byCell(model.cellAt(slot))[0];
            }
            bySlot[model.lastTimeSlot()] += terminal ? weight * formula.byTime()[0] : 0;
            if (formula.roughIn != null) {
                throw new Refusal(
                        Refusal.Kind.NOT_SMOOTH,
                        point.t(),
                        describeKink(outputs.get(output).name()));
            }
        }
        return bySlot;
    }
}
