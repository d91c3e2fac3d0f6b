package org.zerocross.sensitivity.recording;

import java.util.BitSet;
import org.zerocross.EventInfo;
import org.zerocross.Problem;

/**
 * Refuses a run in which a bound has work to do. One that a decaying component reaches only through the solver's error
 * has none: the rate there is 0, and the free equation's derivatives are the right ones.
 */
final class HeldBounds {
    private final Problem problem;
    private final int direction;
    private final BitSet held = new BitSet();

    HeldBounds(Problem problem, int direction) {
        this.problem = problem;
        this.direction = direction;
    }

    void follow(EventInfo event) {
        for (int i = 0; i < problem.getDimension(); i++) {
            if (event.held(i) != 0) {
                held.set(i, event.held(i) > 0);
            }
        }
    }

    /** Takes every value of the right-hand side, including those with which the runtime looks for a release. */
    void requireIdle(double t, double[] y, double[] yd) {
        for (int i = held.nextSetBit(0); i >= 0; i = held.nextSetBit(i + 1)) {
            double rate = direction * yd[i];
            if (rate != 0 && y[i] == (rate < 0 ? problem.lowerBound(i) : problem.upperBound(i))) {
                throw new Refusal(
                        Refusal.Kind.UNSUPPORTED,
                        t,
                        "a bound holds '" + problem.stateName(i) + "' back, which is not differentiated."
                                + SurfaceRules.ADVICE);
            }
        }
    }
}
