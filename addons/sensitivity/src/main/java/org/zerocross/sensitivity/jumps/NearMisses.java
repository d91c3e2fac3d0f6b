package org.zerocross.sensitivity.jumps;

import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.zerocross.sensitivity.recording.Point;
import org.zerocross.sensitivity.recording.Window;

/** Looks for an event that did not fire, but whose function came within its error of zero and turned back. */
record NearMisses(VariedModel model, Window window) {
    private static final int SAMPLES_PER_STEP = 4;

    void check() {
        if (model.problem.stateEventCount() == 0) {
            return;
        }
        int last = SAMPLES_PER_STEP * window.steps();
        double[] here = g(0);
        double[] before = here;
        for (int sample = 0; sample <= last; sample++) {
            double[] after = sample < last ? g(sample + 1) : here;
            for (int i = 0; i < here.length; i++) {
                double sign = Math.signum(before[i] + after[i]);
                double low = sign * here[i];
                double high = Math.max(sign * before[i], sign * after[i]);
                boolean dips = low <= sign * before[i] && low <= sign * after[i];
                if (dips && low < 0.9 * high) {
                    examine(i, sign, Math.max(0, sample - 1), Math.min(last, sample + 1), high);
                }
            }
            before = here;
            here = after;
        }
    }

    private double[] g(double sample) {
        double t = window.time(sample / SAMPLES_PER_STEP);
        return model.g(t, window.y(t), window.segment.sw());
    }

    private void examine(int index, double sign, int from, int to, double high) {
        UnivariatePointValuePair lowest = new BrentOptimizer(1e-14, 1e-8)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(offset -> sign * g(from + offset)[index]),
                        GoalType.MINIMIZE,
                        new SearchInterval(0, to - from));
        double depth = Math.abs(lowest.getValue());
        double rim = Math.min(sign * g(from)[index], sign * g(to)[index]);
        // No rise on one side means an event at that end, or a function at rest.
        if (rim <= lowest.getValue() + depth || depth > high / 2) {
            return;
        }
        double t = window.time((from + lowest.getPoint()) / SAMPLES_PER_STEP);
        EventSite site = EventSite.within(window.segment, new Point(t, window.y(t)), model);
        double blur = new ZeroSet(site, index).blur();
        window.segment.memory().restore();
        if (blur > 0 && depth <= blur && high > blur) {
            throw ZeroSet.grazing(model, index, t);
        }
    }
}
