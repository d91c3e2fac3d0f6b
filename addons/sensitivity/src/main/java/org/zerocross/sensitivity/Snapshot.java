package org.zerocross.sensitivity;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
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

/**
 * All that a model remembers at one moment: its parameters and whatever its fields lead to. With it a handler can be
 * called again and again as if for the first time, and an earlier part of the run can be visited once more.
 */
final class Snapshot {
    /** The value of one field, or the contents of a container, under the name of the field that leads to it. */
    private record Entry(
            Object owner, @Nullable Field field, @Nullable Object value, String name) {}

    private record Visit(Object object, String name) {}

    /**
     * How one snapshot differs from another.
     *
     * @param cells the numbers that differ, with their new values
     * @param branch a field in which something discrete differs
     * @param opaque a field in which something differs that cannot be perturbed on its own, such as a list's element
     */
    record Changes(
            Map<Cell, Double> cells,
            @Nullable String branch,
            @Nullable String opaque) {}

    private final ExplicitProblem problem;
    private final List<Parameter> parameters;
    private final double[] parameterValues;
    private final List<Entry> entries = new ArrayList<>();

    private Snapshot(ExplicitProblem problem, List<Parameter> parameters, List<Entry> earlier) {
        this.problem = problem;
        this.parameters = parameters;
        parameterValues = new double[parameters.size()];
        for (int i = 0; i < parameterValues.length; i++) {
            parameterValues[i] = parameters.get(i).value();
        }
        walk(earlier);
    }

    static Snapshot of(ExplicitProblem problem) {
        return new Snapshot(problem, problem.getParameters(), List.of());
    }

    /** Returns a snapshot of the model as it is now, which shares unchanged arrays with this one. */
    Snapshot retake() {
        return new Snapshot(problem, parameters, entries);
    }

    private void walk(List<Entry> earlier) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(problem, "")));
        while (!pending.isEmpty()) {
            Visit visit = pending.pop();
            Object object = visit.object();
            if (!seen.add(object)) {
                continue;
            }
            for (Field field : Fields.of(object.getClass())) {
                Object value = Fields.read(field, object);
                String name = visit.name().isEmpty() && !field.isSynthetic() ? field.getName() : visit.name();
                entries.add(new Entry(object, field, value, name));
                follow(value, name, pending);
            }
            Object contents = Contents.view(object);
            if (contents != null) {
                Entry last = entries.size() < earlier.size() ? earlier.get(entries.size()) : null;
                boolean unchanged = last != null && last.owner() == object && Contents.same(last.value(), contents);
                entries.add(unchanged ? last : new Entry(object, null, Contents.copy(contents), visit.name()));
            }
            if (contents instanceof Object[] items) {
                for (Object item : items) {
                    follow(item, visit.name(), pending);
                }
            }
        }
    }

    private static void follow(@Nullable Object value, String name, Deque<Visit> pending) {
        if (value != null && !(value instanceof Parameter) && (value instanceof Enum || !Contents.isPlain(value))) {
            pending.add(new Visit(value, name));
        }
    }

    void restore() {
        for (int i = 0; i < parameterValues.length; i++) {
            parameters.get(i).set(parameterValues[i]);
        }
        for (Entry entry : entries) {
            Field field = entry.field();
            if (field != null && !Contents.sameValue(Fields.read(field, entry.owner()), entry.value())) {
                Fields.write(field, entry.owner(), entry.value());
            } else if (field == null && entry.value() != null) {
                Contents.restore(entry.owner(), entry.value());
            }
        }
    }

    Changes since(Snapshot base) {
        Map<Cell, Double> cells = new LinkedHashMap<>();
        for (int i = 0; i < parameterValues.length; i++) {
            if (parameterValues[i] != base.parameterValues[i]) {
                cells.put(Cell.of(parameters.get(i)), parameterValues[i]);
            }
        }
        String branch = null;
        String opaque = null;
        for (int i = 0; i < Math.min(entries.size(), base.entries.size()); i++) {
            Entry now = entries.get(i);
            Entry then = base.entries.get(i);
            boolean same = now.field() == null
                    ? Contents.same(now.value(), then.value())
                    : Contents.sameValue(now.value(), then.value());
            if (same || (now.owner() == then.owner() && addCells(now, then, cells))) {
                continue;
            }
            if (now.owner() == then.owner() && isDiscrete(now.value())) {
                branch = now.name();
            } else if (opaque == null) {
                opaque = now.name();
            }
        }
        return new Changes(cells, branch, opaque);
    }

    private static boolean addCells(Entry now, Entry then, Map<Cell, Double> cells) {
        if (now.field() != null && now.value() instanceof Double value && then.value() instanceof Double) {
            cells.put(Cell.of(now.owner(), now.field()), value);
            return true;
        }
        if (now.owner() instanceof double[] array
                && now.value() instanceof double[] values
                && then.value() instanceof double[] old) {
            for (int i = 0; i < values.length; i++) {
                if (Double.compare(values[i], old[i]) != 0) {
                    cells.put(Cell.of(array, i, now.name()), values[i]);
                }
            }
            return true;
        }
        return false;
    }

    private static boolean isDiscrete(@Nullable Object value) {
        return Contents.isDiscrete(value)
                || value instanceof int[]
                || value instanceof long[]
                || value instanceof boolean[];
    }
}
