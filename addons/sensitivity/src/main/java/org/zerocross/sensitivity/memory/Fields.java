package org.zerocross.sensitivity.memory;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.SolverState;

/** Reaches the fields in which a model can keep something. */
final class Fields {
    /** A model may refer to these, but keeps nothing of its own in them. */
    private static final List<Class<?>> FOREIGN =
            List.of(Solver.class, Result.class, EventInfo.class, SolverState.class, ClassLoader.class, Thread.class);

    private static final Set<String> API_PACKAGES = Set.of("org.zerocross", "org.zerocross.internal");

    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return find(type);
        }
    };

    private Fields() {}

    /** Returns the instance fields of a class that are not transient, nor the platform's or the API's. */
    static List<Field> of(Class<?> type) {
        return FIELDS.get(type);
    }

    private static List<Field> find(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        if (FOREIGN.stream().anyMatch(foreign -> foreign.isAssignableFrom(type))) {
            return fields;
        }
        for (Class<?> level = type; level != null && !isLibrary(level); level = level.getSuperclass()) {
            for (Field field : level.getDeclaredFields()) {
                int modifiers = field.getModifiers();
                if (Modifier.isStatic(modifiers) || Modifier.isTransient(modifiers)) {
                    continue;
                }
                if (field.trySetAccessible()) {
                    fields.add(field);
                } else if (ExplicitProblem.class.isAssignableFrom(type) && !isConstant(field)) {
                    throw new IllegalArgumentException(
                            "The field '" + field.getName() + "' of " + type.getName()
                                    + " cannot be saved and restored. Open its package to the module org.zerocross.sensitivity");
                }
            }
        }
        return fields;
    }

    private static boolean isLibrary(Class<?> type) {
        return type.getPackageName().startsWith("java.")
                || (API_PACKAGES.contains(type.getPackageName())
                        && Objects.equals(type.getProtectionDomain(), Parameter.class.getProtectionDomain()));
    }

    private static boolean isConstant(Field field) {
        Class<?> type = field.getType();
        return Modifier.isFinal(field.getModifiers())
                && (type.isPrimitive() || type == Parameter.class || type == String.class);
    }

    static @Nullable Object read(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("Cannot read " + field, e);
        }
    }

    static void write(Field field, Object owner, @Nullable Object value) {
        try {
            field.set(owner, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("Cannot write " + field, e);
        }
    }
}
