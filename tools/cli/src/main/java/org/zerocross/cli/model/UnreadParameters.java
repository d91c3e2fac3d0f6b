package org.zerocross.cli.model;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zerocross.Parameter;
import org.zerocross.Problem;

/**
 * Finds the parameters that a model cannot read after its constructor, because no field that it still loads leads to
 * them. This looks at the code and not at a run, so it costs the rhs nothing, and a parameter of a handler or mode that
 * a run never reaches still counts as read.
 */
final class UnreadParameters {
    private final ModelClasses classes;
    private final Problem problem;
    private final LateCode code;
    private final Set<Object> reached = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Object> waiting = new ArrayDeque<>();

    private UnreadParameters(ModelClasses classes, Problem problem, LateCode code) {
        this.classes = classes;
        this.problem = problem;
        this.code = code;
    }

    /** Returns their names; none if the code cannot be read in full. */
    static List<String> of(Problem problem, ModelClasses classes) {
        Set<String> callbacks = new HashSet<>();
        for (Class<?> type = problem.getClass(); type != null; type = type.getSuperclass()) {
            if (!classes.wasCompiled(type)) {
                if (classes.equals(type.getClassLoader())) {
                    return List.of();
                }
                Arrays.stream(type.getDeclaredMethods())
                        .filter(method -> !Modifier.isFinal(method.getModifiers()))
                        .forEach(method -> callbacks.add(method.getName()));
            }
        }
        try {
            return new UnreadParameters(classes, problem, new LateCode(classes.bytecode(), callbacks)).search();
        } catch (IllegalArgumentException | ReflectiveOperationException | LinkageError unreadable) {
            // The JDK is newer than ASM, or a library names a class that is not there.
            return List.of();
        }
    }

    private List<String> search() throws IllegalAccessException {
        reach(problem);
        for (Field field : classes.staticFields()) {
            if (code.loads(field) && field.trySetAccessible()) {
                reach(field.get(null));
            }
        }
        while (!waiting.isEmpty()) {
            open(waiting.remove());
        }
        return problem.getParameters().stream()
                .filter(parameter -> !reached.contains(parameter) && !code.looksUpParameters())
                .map(Parameter::name)
                .toList();
    }

    private void reach(@Nullable Object object) {
        if (object != null && !(object instanceof Number) && reached.add(object)) {
            waiting.add(object);
        }
    }

    private void open(Object object) throws IllegalAccessException {
        if (object instanceof Object[] elements) {
            Arrays.stream(elements).forEach(this::reach);
        } else if (object instanceof Collection<?> elements) {
            elements.forEach(this::reach);
        } else if (object instanceof Map<?, ?> map) {
            map.keySet().forEach(this::reach);
            map.values().forEach(this::reach);
        } else if (object instanceof Optional<?> optional) {
            optional.ifPresent(this::reach);
        }
        for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                boolean loaded =
                        classes.wasCompiled(type) ? code.loads(field) : !Modifier.isStatic(field.getModifiers());
                if (loaded && field.trySetAccessible() && !isDeclaration(type, field.get(object))) {
                    reach(field.get(object));
                }
            }
        }
    }

    /** The problem's own list holds every parameter, read or not. */
    private boolean isDeclaration(Class<?> owner, @Nullable Object value) {
        return owner.isInstance(problem)
                && !classes.wasCompiled(owner)
                && problem.getParameters().equals(value);
    }
}
