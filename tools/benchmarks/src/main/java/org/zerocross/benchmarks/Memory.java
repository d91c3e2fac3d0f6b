package org.zerocross.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;

/** Measures the heap. */
public final class Memory {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private static volatile byte[] garbage = {};

    private Memory() {}

    /** Returns the bytes that this thread allocates for the work, garbage included. */
    static long allocatedBy(Runnable work) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        work.run();
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    /**
     * Makes garbage until the collector has used its young space a few times over. On a virtual machine the first use
     * of a page can take ten microseconds, which would otherwise be charged to whichever library allocates next.
     */
    public static void touchHeap() {
        long bytes = 4 * Runtime.getRuntime().totalMemory();
        for (long made = 0; made < bytes; made += garbage.length) {
            garbage = new byte[1 << 14];
        }
    }

    /** Returns what is in use after a full collection. */
    static double liveMebibytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / (double) (1 << 20);
    }

    /** Returns the live heap while an object is still in use. */
    static double liveMebibytesWith(Object kept) {
        try {
            return liveMebibytes();
        } finally {
            Reference.reachabilityFence(kept);
        }
    }
}
