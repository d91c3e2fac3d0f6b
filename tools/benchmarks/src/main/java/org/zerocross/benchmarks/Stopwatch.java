package org.zerocross.benchmarks;

import java.util.Arrays;
import java.util.List;

/** Times short jobs in this JVM. They take turns, so that they share its state and the machine's drift. */
final class Stopwatch {
    private static final double TURN_SECONDS = 0.01;

    private Stopwatch() {}

    /** Returns each job's best time in seconds. The time given must cover HotSpot's compiling them too. */
    static double[] best(double seconds, List<? extends Runnable> jobs) {
        double[] best = new double[jobs.size()];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        long began = System.nanoTime();
        while (System.nanoTime() - began < 1e9 * seconds) {
            for (int i = 0; i < best.length; i++) {
                best[i] = Math.min(best[i], best(TURN_SECONDS, jobs.get(i)));
            }
        }
        return best;
    }

    /** Repeats a job for the time given, at least once, and returns its best time. */
    static double best(double seconds, Runnable job) {
        long best = Long.MAX_VALUE;
        long began = System.nanoTime();
        long now = began;
        do {
            long before = now;
            job.run();
            now = System.nanoTime();
            best = Math.min(best, now - before);
        } while (now - began < 1e9 * seconds);
        return 1e-9 * best;
    }
}
