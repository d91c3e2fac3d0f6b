package org.zerocross.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The derivative of an event. The columns give the change of the handler's results, with the event's time free to move
 * by dτ. The tangent at a fixed later time is that change less f dτ, with f the right-hand side after the event.
 */
final class Jump {
    /** The derivatives by one input, in the slots of the outputs: the state, the event's time, and the cells. */
    static final class Column {
        private final int input;
        private final int[] slots;
        private final double[] values;

        Column(int input, int[] slots, double[] values) {
            int[] kept =
                    IntStream.range(0, slots.length).filter(i -> values[i] != 0).toArray();
            this.input = input;
            this.slots = Arrays.stream(kept).map(i -> slots[i]).toArray();
            this.values = Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
        }

        private double at(int slot) {
            return IntStream.range(0, slots.length)
                    .filter(i -> slots[i] == slot)
                    .mapToDouble(i -> values[i])
                    .sum();
        }
    }

    private final Model model;
    private final int n;
    /** A component of the state or a cell that has no column passes unchanged. */
    private final List<Column> columns;

    private final double[] slopeAfter;

    Jump(Model model, List<Column> columns, double[] slopeAfter) {
        this.model = model;
        this.columns = columns;
        this.slopeAfter = slopeAfter;
        n = model.dimension;
    }

    /** Carries a tangent across the event. Afterwards its slot for the last event's time holds dτ. */
    void push(double[] tangent) {
        double[] before = tangent.clone();
        Arrays.fill(tangent, model.lastTimeSlot(), model.firstCellSlot(), 0);
        columns.forEach(column -> tangent[column.input] = 0);
        for (Column column : columns) {
            for (int i = 0; i < column.slots.length; i++) {
                tangent[column.slots[i]] += column.values[i] * before[column.input];
            }
        }
        System.arraycopy(tangent, 0, tangent, model.lastStateSlot(), n);
        for (int i = 0; i < n; i++) {
            tangent[i] -= slopeAfter[i] * tangent[model.lastTimeSlot()];
        }
    }

    /** Carries an adjoint back across the event: the transpose of {@link #push}. */
    void pull(double[] adjoint) {
        adjoint[model.lastTimeSlot()] -= Vectors.dot(slopeAfter, adjoint);
        for (int i = 0; i < n; i++) {
            adjoint[i] += adjoint[model.lastStateSlot() + i];
        }
        double[] after = adjoint.clone();
        Arrays.fill(adjoint, model.lastTimeSlot(), model.firstCellSlot(), 0);
        for (Column column : columns) {
            double sum = 0;
            for (int i = 0; i < column.slots.length; i++) {
                sum += column.values[i] * after[column.slots[i]];
            }
            adjoint[column.input] = sum;
        }
    }

    /** Returns dτ for a tangent before the event, or 0 if it is lost among the terms that it is the sum of. */
    double delay(double[] tangent) {
        return Vectors.significantSum(columns.stream()
                .mapToDouble(column -> column.at(model.lastTimeSlot()) * tangent[column.input])
                .toArray());
    }

    boolean canMove() {
        return columns.stream().anyMatch(column -> column.at(model.lastTimeSlot()) != 0);
    }

    boolean dependsOnLastEvent() {
        return columns.stream().anyMatch(column -> column.input >= n && column.input < model.firstCellSlot());
    }
}
