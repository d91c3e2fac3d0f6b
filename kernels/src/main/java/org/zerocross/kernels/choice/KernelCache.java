package org.zerocross.kernels.choice;

import java.lang.System.Logger.Level;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.zerocross.kernels.generated.GeneratedKernel;
import org.zerocross.kernels.generated.KernelGenerator;
import org.zerocross.kernels.generated.KernelShape;

/**
 * The generated kernels of one model class. Each class has its own, so that their calls of the right-hand side see one
 * receiver and HotSpot inlines them however many other models the program runs. Only the class refers to its cache, so
 * the two are unloaded together.
 */
final class KernelCache {
    /** Bounds the code of a class that is run at ever new dimensions, or with ever new tableaux. */
    static final int CAPACITY = 64;

    /**
     * A kernel saves much the same time in a step of any dimension. Generating and compiling it costs some tens of
     * milliseconds, which a shorter job would not win back.
     */
    static final int STEPS_BEFORE_GENERATING = 50_000;

    private static final ClassValue<KernelCache> CACHES = new ClassValue<>() {
        @Override
        protected KernelCache computeValue(Class<?> model) {
            return new KernelCache();
        }
    };

    /** Oldest first. The array is replaced and never changed, so that a search needs no lock. */
    private volatile Entry[] entries = {};

    private KernelCache() {}

    static KernelCache of(Class<?> model) {
        return CACHES.get(model);
    }

    Entry entryFor(KernelShape shape) {
        Entry known = find(shape);
        return known != null ? known : add(shape);
    }

    private @Nullable Entry find(KernelShape shape) {
        for (Entry entry : entries) {
            if (entry.shape.sameAs(shape)) {
                return entry;
            }
        }
        return null;
    }

    private synchronized Entry add(KernelShape shape) {
        Entry entry = find(shape);
        if (entry == null) {
            entry = new Entry(shape);
            Entry[] kept = entries.length < CAPACITY ? entries : withoutTheLeastUseful();
            Entry[] grown = Arrays.copyOf(kept, kept.length + 1);
            grown[kept.length] = entry;
            entries = grown;
        }
        return entry;
    }

    /** Drops the entries that have no kernel yet, or else the oldest. */
    private Entry[] withoutTheLeastUseful() {
        Entry[] proven =
                Arrays.stream(entries).filter(entry -> entry.prototype != null).toArray(Entry[]::new);
        return proven.length < CAPACITY ? proven : Arrays.copyOfRange(proven, 1, CAPACITY);
    }

    int size() {
        return entries.length;
    }

    /** One kernel, or the count of steps that will justify it. */
    static final class Entry {
        private final KernelShape shape;
        private int stepsToGo = STEPS_BEFORE_GENERATING;
        private volatile @Nullable GeneratedKernel prototype;

        private Entry(KernelShape shape) {
            this.shape = shape;
        }

        /** Returns null until enough steps have been reported, and for good if the kernel cannot be generated. */
        @Nullable
        GeneratedKernel afterSteps(int count) {
            GeneratedKernel known = prototype;
            return known != null ? known : countAndGenerate(count);
        }

        private synchronized @Nullable GeneratedKernel countAndGenerate(int count) {
            if (stepsToGo > 0) {
                stepsToGo -= count;
                if (stepsToGo <= 0) {
                    generate();
                }
            }
            return prototype;
        }

        /** The host may have no ASM, or one too old. The loops give the same bits, so that is no reason to stop. */
        private void generate() {
            try {
                prototype = KernelGenerator.generate(shape);
            } catch (LinkageError | RuntimeException e) {
                System.getLogger(KernelCache.class.getName()).log(Level.DEBUG, "No kernel could be generated", e);
            }
        }
    }
}
