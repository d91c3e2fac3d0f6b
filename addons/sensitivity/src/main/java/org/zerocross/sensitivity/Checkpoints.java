package org.zerocross.sensitivity;

import java.util.ArrayList;
import java.util.List;
import org.zerocross.StepListener;

/** Keeps the states at evenly counted steps. When they grow too many, every other one is dropped. */
final class Checkpoints implements StepListener {
    private static final int MOST = 64;

    private final List<Point> points = new ArrayList<>();
    private long stride;
    private long steps;

    Checkpoints(int stride) {
        this.stride = stride;
    }

    @Override
    public void stepAccepted(double t, double[] y, double h) {
        if (steps++ % stride != 0) {
            return;
        }
        if (points.size() == MOST) {
            for (int i = 0; i < MOST / 2; i++) {
                points.set(i, points.get(2 * i));
            }
            points.subList(MOST / 2, MOST).clear();
            stride *= 2;
        }
        points.add(new Point(t, y.clone()));
    }

    List<Point> points() {
        return points;
    }

    /** Returns the most steps between two checkpoints. */
    long stride() {
        return stride;
    }
}
