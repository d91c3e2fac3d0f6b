package org.zerocross.sensitivity.memory;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;

/** A memory taken by walking the fields of a model. */
final class Snapshot implements Memory {
    /** The value of one field, or the contents of a container, under the name of the field that leads to it. */
    record Entry(
            Object owner, @Nullable Field field, @Nullable Object value, String name) {}

    private record Visit(Object object, String name) {}

    private final ExplicitProblem problem;
    private final Class<?> foreign;
    private final List<Parameter> parameters;
    private final double[] parameterValues;
    private final List<Entry> entries = new ArrayList<>();

    Snapshot(ExplicitProblem problem, Class<?> foreign, List<Parameter> parameters, List<Entry> earlier) {
        this.problem = problem;
        this.foreign = foreign;
        this.parameters = parameters;
        parameterValues = new double[parameters.size()];
        Arrays.setAll(parameterValues, i -> parameters.get(i).value());
        walk(earlier);
    }

    @Override
    public Memory retake() {
        return new Snapshot(problem, foreign, parameters, entries);
    }

    private void walk(List<Entry> earlier) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(problem, "")));
        while (!pending.isEmpty()) {
            Visit visit = pending.pop();
            Object object = visit.object();
            if (foreign.isInstance(object) || !seen.add(object)) {
                continue;
            }
            for (Field field : Fields.of(object.getClass())) {
                Object value = Fields.read(field, object);
                String name = visit.name().isEmpty() && !field.isSynthetic() ? field.getName() : visit.name();
                entries.add(new Entry(object, field, value, name));
                follow(value, name, pending);
            }
            Object contents = Containers.view(object);
            if (contents != null) {
                Entry last = entries.size() < earlier.size() ? earlier.get(entries.size()) : null;
                boolean unchanged = last != null && last.owner() == object && Containers.same(last.value(), contents);
                entries.add(unchanged ? last : new Entry(object, null, Containers.copy(contents), visit.name()));
            }
            if (contents instanceof Object[] items) {
                for (Object item : items) {
                    follow(item, visit.name(), pending);
                }
            }
        }
    }

    private static void follow(@Nullable Object value, String name, Deque<Visit> pending) {
        if (value != null && !(value instanceof Parameter) && (value instanceof Enum || !Containers.isPlain(value))) {
            pending.add(new Visit(value, name));
        }
    }

    @Override
    public void restore() {
        for (int i = 0; i < parameterValues.length; i++) {
            parameters.get(i).set(parameterValues[i]);
        }
        for (Entry entry : entries) {
            Field field = entry.field();
            if (field != null && !Containers.sameValue(Fields.read(field, entry.owner()), entry.value())) {
                Fields.write(field, entry.owner(), entry.value());
            } else if (field == null && entry.value() != null) {
                Containers.restore(entry.owner(), entry.value());
            }
        }
    }

    @Override
    public Changes since(Memory other) {
        Snapshot base = (Snapshot) other;
        Map<Cell, Double> cells = new LinkedHashMap<>();
        for (int i = 0; i < parameterValues.length; i++) {
            if (parameterValues[i] != base.parameterValues[i]) {
                cells.put(Cell.of(parameters.get(i)), parameterValues[i]);
            }
        }
        boolean branches = false;
        String opaque = null;
        for (int i = 0; i < Math.min(entries.size(), base.entries.size()); i++) {
            Entry now = entries.get(i);
            Entry then = base.entries.get(i);
            boolean same = now.field() == null
                    ? Containers.same(now.value(), then.value())
                    : Containers.sameValue(now.value(), then.value());
            if (same || (now.owner() == then.owner() && addCells(now, then, cells))) {
                continue;
            }
            if (now.owner() == then.owner() && isDiscrete(now.value())) {
                branches = true;
            } else if (opaque == null) {
                opaque = now.name();
            }
        }
        return new Changes(cells, branches, opaque);
    }

    private static boolean addCells(Entry now, Entry then, Map<Cell, Double> cells) {
        if (now.field() != null && now.value() instanceof Double value && then.value() instanceof Double) {
            cells.put(new Cell(now.owner(), now.field(), 0, now.field().getName()), value);
            return true;
        }
        if (now.owner() instanceof double[] array
                && now.value() instanceof double[] values
                && then.value() instanceof double[] old) {
            for (int i = 0; i < values.length; i++) {
                if (Double.compare(values[i], old[i]) != 0) {
                    cells.put(new Cell(array, null, i, now.name()), values[i]);
                }
            }
            return true;
        }
        return false;
    }

    private static boolean isDiscrete(@Nullable Object value) {
        return Containers.isDiscrete(value)
                || value instanceof int[]
                || value instanceof long[]
                || value instanceof boolean[];
    }
}
