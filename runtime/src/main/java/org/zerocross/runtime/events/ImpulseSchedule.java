package org.zerocross.runtime.events;

import java.util.List;
import java.util.function.IntConsumer;
import org.zerocross.Impulse;
import org.zerocross.Problem;
import org.zerocross.runtime.stepping.Position;

/** Finds the problem's next impulses and adds them, each once. */
final class ImpulseSchedule {
    private final Problem problem;
    private final Position position;
    private double last = Double.NaN;

    ImpulseSchedule(Problem problem, Position position) {
        this.problem = problem;
        this.position = position;
    }

    /** Returns the time of the next impulse, which may be now; if there is none, infinity in the run's direction. */
    double next(double direction) {
        List<Impulse> impulses = problem.scheduledImpulses();
        double t = position.t();
        double from = t == last ? Math.nextAfter(t, direction * Double.POSITIVE_INFINITY) : t;
        int index = direction > 0 ? countBefore(impulses, from) : countBefore(impulses, Math.nextUp(from)) - 1;
        return index >= 0 && index < impulses.size() ? impulses.get(index).t() : direction * Double.POSITIVE_INFINITY;
    }

    /** Adds those that are due at the position, and tells of each component that it changes. */
    void apply(double direction, IntConsumer changed) {
        List<Impulse> impulses = problem.scheduledImpulses();
        last = position.t();
        for (int i = countBefore(impulses, last);
                i < impulses.size() && impulses.get(i).t() == last;
                i++) {
            position.y()[impulses.get(i).component()] +=
                    direction * impulses.get(i).amount();
            if (impulses.get(i).amount() != 0) {
                changed.accept(impulses.get(i).component());
            }
        }
    }

    private static int countBefore(List<Impulse> impulses, double t) {
        int low = 0;
        int high = impulses.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (impulses.get(middle).t() < t) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    void forget() {
        last = Double.NaN;
    }
}
