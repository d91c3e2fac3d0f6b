package org.zerocross.sensitivity.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.zerocross.Impulse;
import org.zerocross.Problem;

/** A model's impulses by their times, as a run in one direction applies them. */
public final class Impulses {
    private final TreeMap<Double, List<Impulse>> byTime = new TreeMap<>();
    final int direction;

    Impulses(Problem problem, int direction) {
        this.direction = direction;
        // Adding 0 makes one key of both zeros.
        problem.scheduledImpulses()
                .forEach(impulse -> byTime.computeIfAbsent(impulse.t() + 0.0, t -> new ArrayList<>())
                        .add(impulse));
    }

    /** Returns the time of the first that are not before {@code t}, or NaN. */
    public double next(double t) {
        Double next = direction > 0 ? byTime.ceilingKey(t + 0.0) : byTime.floorKey(t + 0.0);
        return next == null ? Double.NaN : next;
    }

    public void add(double t, double[] y) {
        byTime.getOrDefault(t + 0.0, List.of())
                .forEach(impulse -> y[impulse.component()] += direction * impulse.amount());
    }
}
