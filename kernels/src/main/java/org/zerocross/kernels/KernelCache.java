package org.zerocross.kernels;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;
import org.zerocross.internal.LambdaProblem;

/**
 * The generated kernels of this JVM. Each serves one problem class, so that its calls of the right-hand side see one
 * receiver and HotSpot inlines them however many other models the program runs.
 */
final class KernelCache {
    /** Beyond this dimension vectorised loops are as fast as straight-line code. */
    static final int LARGEST_DIMENSION = 16;

    /** Bounds the generated classes, and the problem classes that they keep from being unloaded. */
    static final int CAPACITY = 128;

    /** Generating and compiling a kernel costs some tens of milliseconds, which a shorter job would not win back. */
    static final int STEPS_BEFORE_GENERATING = 50_000;

    private static final Map<Key, Entry> ENTRIES = new ConcurrentHashMap<>();

    private KernelCache() {}

    /** Returns null if the workspace is not one for a generated kernel. */
    static @Nullable Entry entryFor(Workspace w) {
        if (w.dimension > LARGEST_DIMENSION || !w.scale.isRootMeanSquare()) {
            return null;
        }
        ExplicitProblem problem = w.context.problem();
        boolean lambda = problem instanceof LambdaProblem;
        Class<?> receiver = lambda ? ((LambdaProblem) problem).function().getClass() : problem.getClass();
        Key key = new Key(w.scheme, w.dimension, w.adaptive, receiver);
        Entry entry = ENTRIES.get(key);
        if (entry == null) {
            entry = add(key, new Entry(new KernelShape(w.scheme, w.dimension, w.adaptive, lambda)));
        }
        return entry.shape.fitsTheCompiler() ? entry : null;
    }

    private static synchronized Entry add(Key key, Entry entry) {
        if (ENTRIES.size() >= CAPACITY) {
            ENTRIES.values().removeIf(unproven -> unproven.prototype == null);
        }
        if (ENTRIES.size() >= CAPACITY) {
            ENTRIES.clear();
        }
        Entry earlier = ENTRIES.putIfAbsent(key, entry);
        return earlier != null ? earlier : entry;
    }

    static int size() {
        return ENTRIES.size();
    }

    /** One kernel, or the count of steps that will justify it. */
    static final class Entry {
        private final KernelShape shape;
        private int steps;
        private volatile @Nullable UnrolledKernel prototype;

        private Entry(KernelShape shape) {
            this.shape = shape;
        }

        @Nullable
        UnrolledKernel afterSteps(int count) {
            UnrolledKernel known = prototype;
            return known != null ? known : countAndGenerate(count);
        }

        private synchronized @Nullable UnrolledKernel countAndGenerate(int count) {
            steps += count;
            if (prototype == null && steps >= STEPS_BEFORE_GENERATING) {
                prototype = KernelGenerator.generate(shape);
            }
            return prototype;
        }
    }

    /** Spells out equals and hashCode, because a record's own take some 30 ms to link on first use. */
    private record Key(Scheme scheme, int dimension, boolean adaptive, Class<?> receiver) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && scheme.equals(key.scheme)
                    && dimension == key.dimension
                    && adaptive == key.adaptive
                    && receiver == key.receiver;
        }

        @Override
        public int hashCode() {
            return (scheme.hashCode() * 31 + receiver.hashCode()) * 31 + dimension;
        }
    }
}
