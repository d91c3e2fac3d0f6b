package org.zerocross.benchmarks;

import java.util.Arrays;
import java.util.List;

/** Times short jobs in this JVM. They take turns, so that they share its state and the machine's drift. */
final class Stopwatch {
    private static final long TURN_NANOS = 10_000_000;

    private Stopwatch() {}

    /** Returns each job's best time in seconds. The time given must cover HotSpot's compiling them too. */
    static double[] best(double seconds, List<? extends Runnable> jobs) {
        double[] best = new double[jobs.size()];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        long began = System.nanoTime();
        while (System.nanoTime() - began < 1e9 * seconds) {
            for (int i = 0; i < best.length; i++) {
                best[i] = Math.min(best[i], bestOfATurn(jobs.get(i)));
            }
        }
        return best;
    }

    private static double bestOfATurn(Runnable job) {
        long best = Long.MAX_VALUE;
        long began = System.nanoTime();
        for (long now = began; now - began < TURN_NANOS; ) {
            long before = now;
            job.run();
            now = System.nanoTime();
            best = Math.min(best, now - before);
        }
        return 1e-9 * best;
    }
}
