package org.zerocross.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.zerocross.Crossing;
import org.zerocross.Options.EventDetection;

/** The locator alone, on functions of time. What it does for a solver is shown in tools/acceptance. */
class EventLocatorTest {
    private static final class Curve implements Trajectory {
        private final DoubleUnaryOperator function;
        private int calls;

        Curve(DoubleUnaryOperator function) {
            this.function = function;
        }

        @Override
        public void evaluate(double t, double[] g) {
            calls++;
            g[0] = function.applyAsDouble(t);
        }

        @Override
        public void unresolved(int event, double t) {
            throw new AssertionError("Unresolved at " + t);
        }

        @Override
        public double coincidence() {
            return 0;
        }

        @Override
        public boolean isStraight() {
            return false;
        }

        @Override
        public void checkLimits() {}

        double[] at(double t) {
            return new double[] {function.applyAsDouble(t)};
        }

        /** Takes the whole span as one step, and the rest of it again after each root. */
        double[] roots(double from, double to, Crossing filter, EventDetection rule) {
            EventLocator locator = new EventLocator(this, new Crossing[] {filter}, rule, at(from));
            List<Double> roots = new ArrayList<>();
            double t = from;
            while (t != to && locator.search(t, to, Double.POSITIVE_INFINITY) == Finding.CROSSING) {
                t = locator.time();
                roots.add(t);
                locator.fire();
                locator.handled(t, at(t), Handling.of(false, false, false));
            }
            return roots.stream().mapToDouble(Double::doubleValue).toArray();
        }

        double[] roots(double from, double to) {
            return roots(from, to, Crossing.BOTH, EventDetection.ROBUST);
        }
    }

    @Test
    void aStepFarFromAnyRootCostsEightCalls() {
        Curve curve = new Curve(t -> 2 + Math.sin(t));

        assertThat(curve.roots(0, 0.5)).isEmpty();
        assertThat(curve.calls).isEqualTo(8);
    }

    @Test
    void findsAClosePairInOrderBothWays() {
        Curve curve = new Curve(t -> (t - 0.4) * (t - 0.400001));

        assertThat(curve.roots(0, 1)).containsExactly(new double[] {0.4, 0.400001}, within(1e-15));
        assertThat(curve.roots(1, 0)).containsExactly(new double[] {0.400001, 0.4}, within(1e-15));
    }

    @Test
    void assimulosRuleMissesThatPair() {
        Curve curve = new Curve(t -> (t - 0.4) * (t - 0.400001));

        assertThat(curve.roots(0, 1, Crossing.BOTH, EventDetection.ASSIMULO)).isEmpty();
    }

    @Test
    void firesOnlyInTheWantedDirection() {
        assertThat(new Curve(Math::sin).roots(1, 14, Crossing.RISING, EventDetection.ROBUST))
                .containsExactly(new double[] {2 * Math.PI, 4 * Math.PI}, within(1e-14));
    }

    @Test
    void stopsJustPastAJump() {
        double[] roots = new Curve(t -> t < 0.3 ? 1 : -1).roots(0, 1);

        assertThat(roots).hasSize(1);
        assertThat(roots[0]).isBetween(0.3, 0.3 + 1e-15);
    }

    @Test
    void leavingZeroIsNoEvent() {
        assertThat(new Curve(t -> t * (1 - t)).roots(0, 2)).containsExactly(new double[] {1}, within(1e-15));
    }
}
