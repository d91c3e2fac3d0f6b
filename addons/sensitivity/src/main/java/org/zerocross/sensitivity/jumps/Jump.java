package org.zerocross.sensitivity.jumps;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.zerocross.sensitivity.numerics.Vectors;

/**
 * The derivative of an event. The columns give the change of the handler's results, with the event's time free to move
 * by dτ. The tangent at a fixed later time is that change less f dτ, with f the right-hand side after the event.
 *
 * @param columns a component of the state or a cell that has none passes unchanged
 */
@SuppressWarnings("ArrayRecordComponent")
record Jump(VariedModel model, List<Column> columns, double[] slopeAfter) {
    /** The derivatives by one argument, in the slots of the outputs: the state, the event's time, and the cells. */
    record Column(int argument, int[] slots, double[] values) {
        static Column withoutZeros(int argument, int[] slots, double[] values) {
            IntStream kept =
                    IntStream.range(0, slots.length).filter(i -> values[i] != 0).map(i -> slots[i]);
            return new Column(
                    argument,
                    kept.toArray(),
                    Arrays.stream(values).filter(value -> value != 0).toArray());
        }

        private double at(int slot) {
            return IntStream.range(0, slots.length)
                    .filter(i -> slots[i] == slot)
                    .mapToDouble(i -> values[i])
                    .sum();
        }
    }

    /** Carries a tangent across the event. Afterwards its slot for the last event's time holds dτ. */
    void push(double[] tangent) {
        double[] before = tangent.clone();
        Arrays.fill(tangent, model.lastTimeSlot(), model.firstCellSlot(), 0);
        columns.forEach(column -> tangent[column.argument] = 0);
        for (Column column : columns) {
            for (int i = 0; i < column.slots.length; i++) {
                tangent[column.slots[i]] += column.values[i] * before[column.argument];
            }
        }
        System.arraycopy(tangent, 0, tangent, model.lastStateSlot(), model.dimension);
        for (int i = 0; i < model.dimension; i++) {
            tangent[i] -= slopeAfter[i] * tangent[model.lastTimeSlot()];
        }
    }

    /** Carries an adjoint back across the event: the transpose of {@link #push}. */
    void pull(double[] adjoint) {
        adjoint[model.lastTimeSlot()] -= Vectors.dot(slopeAfter, adjoint);
        for (int i = 0; i < model.dimension; i++) {
            adjoint[i] += adjoint[model.lastStateSlot() + i];
        }
        double[] after = adjoint.clone();
        Arrays.fill(adjoint, model.lastTimeSlot(), model.firstCellSlot(), 0);
        for (Column column : columns) {
            double sum = 0;
            for (int i = 0; i < column.slots.length; i++) {
                sum += column.values[i] * after[column.slots[i]];
            }
            adjoint[column.argument] = sum;
        }
    }

    /** Returns dτ for a tangent before the event, or 0 if it is lost among the terms that it is the sum of. */
    double delay(double[] tangent) {
        return Vectors.significantSum(columns.stream()
                .mapToDouble(column -> column.at(model.lastTimeSlot()) * tangent[column.argument])
                .toArray());
    }

    boolean canMove() {
        return columns.stream().anyMatch(column -> column.at(model.lastTimeSlot()) != 0);
    }

    boolean dependsOnLastEvent() {
        return columns.stream()
                .anyMatch(column -> column.argument >= model.dimension && column.argument < model.firstCellSlot());
    }
}
