package org.zerocross.sensitivity.memory;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies what an array or one of the platform's containers holds into an array, and puts it back. */
@SuppressWarnings({"unchecked", "SuspiciousSystemArraycopy"}) // What goes into each container came out of it.
final class Containers {
    private static final Set<Class<?>> DISCRETE =
            Set.of(Integer.class, Boolean.class, Long.class, Short.class, Byte.class, Character.class);

    private Containers() {}

    /** Returns the contents, or null if {@code container} is none that is known. An array is its own contents. */
    static @Nullable Object view(Object container) {
        if (container.getClass().isArray()) {
            return container;
        } else if (container instanceof Collection<?> collection) {
            return collection.toArray();
        } else if (container instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                    .toArray();
        } else if (container instanceof AtomicInteger || container instanceof AtomicLong) {
            return new long[] {((Number) container).longValue()};
        } else if (container instanceof AtomicBoolean flag) {
            return new boolean[] {flag.get()};
        } else if (container instanceof AtomicReference<?> reference) {
            return new Object[] {reference.get()};
        } else if (container instanceof BitSet bits) {
            return bits.toLongArray();
        }
        return container instanceof StringBuilder text ? new Object[] {text.toString()} : null;
    }

    static Object copy(Object array) {
        int length = Array.getLength(array);
        Object copy = Array.newInstance(array.getClass().getComponentType(), length);
        System.arraycopy(array, 0, copy, 0, length);
        return copy;
    }

    static boolean same(@Nullable Object a, @Nullable Object b) {
        return (a instanceof Object[] first && b instanceof Object[] second)
                ? Arrays.equals(first, second, (x, y) -> sameValue(x, y) ? 0 : 1)
                : Objects.deepEquals(a, b);
    }

    /** Compares numbers and text by value, and anything that could change later by identity. */
    static boolean sameValue(@Nullable Object a, @Nullable Object b) {
        return a == b || (a != null && isPlain(a) && a.equals(b));
    }

    static boolean isPlain(Object value) {
        return value instanceof Double || value instanceof Float || value instanceof String || isDiscrete(value);
    }

    static boolean isDiscrete(@Nullable Object value) {
        return value instanceof Enum || (value != null && DISCRETE.contains(value.getClass()));
    }

    static void restore(Object container, Object contents) {
        if (same(view(container), contents)) {
            return;
        }
        if (container.getClass().isArray()) {
            System.arraycopy(contents, 0, container, 0, Array.getLength(contents));
        } else if (container instanceof AtomicInteger count) {
            count.set((int) ((long[]) contents)[0]);
        } else if (container instanceof AtomicLong count) {
            count.set(((long[]) contents)[0]);
        } else if (container instanceof AtomicBoolean flag) {
            flag.set(((boolean[]) contents)[0]);
        } else if (container instanceof AtomicReference) {
            ((AtomicReference<Object>) container).set(((Object[]) contents)[0]);
        } else if (container instanceof BitSet bits) {
            bits.clear();
            bits.or(BitSet.valueOf((long[]) contents));
        } else if (container instanceof StringBuilder text) {
            text.replace(0, text.length(), (String) ((Object[]) contents)[0]);
        } else {
            refill(container, (Object[]) contents);
        }
    }

    private static void refill(Object container, Object[] items) {
        try {
            if (container instanceof List<?> list && list.size() == items.length) {
                for (int i = 0; i < items.length; i++) {
                    ((List<Object>) list).set(i, items[i]);
                }
            } else if (container instanceof Collection<?> collection) {
                collection.clear();
                ((Collection<Object>) collection).addAll(Arrays.asList(items));
            } else {
                Map<Object, Object> map = (Map<Object, Object>) container;
                map.clear();
                for (int i = 0; i < items.length; i += 2) {
                    map.put(items[i], items[i + 1]);
                }
            }
        } catch (UnsupportedOperationException readOnlyView) {
            // It follows the container behind it, which is restored by itself.
        }
    }
}
