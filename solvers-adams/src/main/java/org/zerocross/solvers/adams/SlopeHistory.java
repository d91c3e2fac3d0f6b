package org.zerocross.solvers.adams;

/** The slopes at the starts of the latest steps, the newest first. */
final class SlopeHistory {
    /** In steps. Extrapolating from slopes that are closer together would magnify their rounding errors. */
    private static final double LEAST_GAP = 0.4;

    /** In steps. Keeps the powers of a slope's distance finite. */
    private static final double GREATEST_GAP = 1e16;

    private final double[] times;
    private final double[][] slopes;
    private int size;

    SlopeHistory(int capacity, int dimension) {
        times = new double[capacity];
        slopes = new double[capacity][dimension];
    }

    int size() {
        return size;
    }

    double time(int age) {
        return times[age];
    }

    double[] slope(int age) {
        return slopes[age];
    }

    void clear() {
        size = 0;
    }

    /** Returns the array to which the newest slope is to be written. If there is no room, the oldest goes. */
    double[] add(double time) {
        size = Math.min(size + 1, times.length);
        double[] free = slopes[size - 1];
        System.arraycopy(times, 0, times, 1, size - 1);
        System.arraycopy(slopes, 0, slopes, 1, size - 1);
        times[0] = time;
        slopes[0] = free;
        return free;
    }

    /** Drops the slopes whose spacing does not suit a step of this signed size. The newest always stays. */
    void keepUsableFor(double h) {
        int kept = 1;
        for (int age = 1; age < size; age++) {
            double gap = (times[kept - 1] - times[age]) / h;
            if (gap >= LEAST_GAP && gap <= GREATEST_GAP) {
                double[] free = slopes[kept];
                slopes[kept] = slopes[age];
                slopes[age] = free;
                times[kept++] = times[age];
            }
        }
        size = kept;
    }
}
