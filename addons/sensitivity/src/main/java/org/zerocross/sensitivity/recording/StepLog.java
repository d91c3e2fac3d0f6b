package org.zerocross.sensitivity.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.zerocross.StepListener;

/**
 * Keeps the time at which each step began or, for a run without dense output, checkpoints: the states at evenly counted
 * steps. When those grow too many, every other one is dropped.
 */
final class StepLog implements StepListener {
    private static final int MOST_CHECKPOINTS = 64;

    final DoubleStream.Builder times = DoubleStream.builder();
    final List<Point> checkpoints = new ArrayList<>();

    /** The most steps between two checkpoints, or 0 to keep times. */
    long stride;

    private long steps;

    StepLog(int stride) {
        this.stride = stride;
    }

    @Override
    public void stepAccepted(double t, double[] y, double h) {
        if (stride == 0) {
            times.add(t);
        } else if (steps++ % stride == 0) {
            if (checkpoints.size() == MOST_CHECKPOINTS) {
                for (int i = 1; i <= MOST_CHECKPOINTS / 2; i++) {
                    checkpoints.remove(i);
                }
                stride *= 2;
            }
            checkpoints.add(new Point(t, y.clone()));
        }
    }
}
