package org.zerocross.testkit;

import java.util.Arrays;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Solver;

/** Checks what the runtime and the event search assume of an interpolant, apart from its order. */
final class OutputChecks {
    private static final double NUDGE = 1e-11;
    private static final int INTERVALS = 257;

    private OutputChecks() {}

    static String continuous(Subject subject) {
        for (int direction : Subject.DIRECTIONS) {
            Spiral spiral = new Spiral(direction);
            Result steps = subject.coarse(spiral, direction).simulate(spiral.end());
            int last = steps.size() - 1;
            double[] besideTheEnds = new double[2 * last];
            for (int step = 0; step < last; step++) {
                besideTheEnds[2 * step] = steps.t(step) + direction * NUDGE;
                besideTheEnds[2 * step + 1] = steps.t(step + 1) - direction * NUDGE;
            }
            Result beside = subject.coarse(spiral, direction).simulate(spiral.end(), besideTheEnds);
            double jump = 0;
            for (int i = 0; i < besideTheEnds.length; i++) {
                jump = Math.max(jump, distance(beside.y(i + 1), steps.y((i + 1) / 2)));
            }
            Expect.atMost(Subject.nameOf(direction) + ", the jump at the end of a step", jump, 100 * NUDGE);
        }
        return "";
    }

    /** Dense output is a polynomial of the stated degree, so it matches the interpolant only if that is true. */
    static String degree(Subject subject) {
        Spiral spiral = new Spiral(1);
        Solver solver = subject.coarse(spiral, 1);
        solver.set(Options.DENSE_OUTPUT, true);
        Result result = solver.simulate(spiral.end(), INTERVALS);
        double gap = 0;
        for (int row = 0; row < result.size(); row++) {
            gap = Math.max(gap, distance(result.y(row), result.interpolate(result.t(row))));
        }
        Expect.atMost("the gap between the interpolant and a polynomial of its degree()", gap, 1e-11);
        return "";
    }

    static String harmless(Subject subject) {
        Spiral spiral = new Spiral(1);
        double[] plain = subject.coarse(spiral, 1).simulate(spiral.end()).finalState();
        double[] sampled =
                subject.coarse(spiral, 1).simulate(spiral.end(), INTERVALS).finalState();
        Expect.that(Arrays.equals(plain, sampled), "the final state depends on whether the steps are interpolated");
        return "";
    }

    private static double distance(double[] a, double[] b) {
        return Math.hypot(a[0] - b[0], a[1] - b[1]);
    }
}
