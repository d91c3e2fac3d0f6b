package org.zerocross.sensitivity.memory;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zerocross.Parameter;

/** A number that a model keeps outside its state: a parameter, a double field or an element of a double array. */
public final class Cell {
    private final Object owner;
    private final @Nullable Field field;
    private final int index;
    private final String name;

    Cell(Object owner, @Nullable Field field, int index, String name) {
        this.owner = owner;
        this.field = field;
        this.index = index;
        this.name = name;
    }

    public static Cell of(Parameter parameter) {
        return new Cell(parameter, null, 0, parameter.name());
    }

    public static void setAll(List<Cell> cells, double[] values) {
        for (int i = 0; i < values.length; i++) {
            cells.get(i).set(values[i]);
        }
    }

    public double get() {
        if (field != null) {
            return Fields.read(field, owner) instanceof Double value ? value : Double.NaN;
        }
        return owner instanceof Parameter parameter ? parameter.value() : ((double[]) owner)[index];
    }

    public void set(double value) {
        if (field != null) {
            Fields.write(field, owner, value);
        } else if (owner instanceof Parameter parameter) {
            parameter.set(value);
        } else {
            ((double[]) owner)[index] = value;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell that
                && owner == that.owner
                && Objects.equals(field, that.field)
                && index == that.index;
    }

    @Override
    public int hashCode() {
        return 31 * System.identityHashCode(owner) + index + Objects.hashCode(field);
    }

    @Override
    public String toString() {
        return name;
    }
}
