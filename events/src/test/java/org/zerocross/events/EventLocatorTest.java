package org.zerocross.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.events.Steps.ONE;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.zerocross.Crossing;
import org.zerocross.Options.EventDetection;
import org.zerocross.events.Curves.Root;

/** What counts as a crossing, how sharply it is found, and what that costs. */
class EventLocatorTest {
    private static final DoubleUnaryOperator CLOSE_PAIR = t -> (t - 0.4) * (t - 0.400001);

    @Test
    void aStepFarFromAnyRootCostsEightCalls() {
        Curves curves = new Curves(t -> 2 + Math.sin(t));

        assertThat(curves.roots(0, 0.5, ONE)).isEmpty();
        assertThat(curves.calls).isEqualTo(8);
    }

    @Test
    void findsAClosePairInOrderBothWays() {
        assertThat(new Curves(CLOSE_PAIR).times(0, 1, ONE))
                .containsExactly(new double[] {0.4, 0.400001}, within(1e-15));
        assertThat(new Curves(CLOSE_PAIR).times(1, 0, ONE))
                .containsExactly(new double[] {0.400001, 0.4}, within(1e-15));
    }

    @Test
    void assimulosRuleMissesThatPair() {
        assertThat(new Curves(CLOSE_PAIR).by(EventDetection.ASSIMULO).roots(0, 1, ONE))
                .isEmpty();
    }

    @Test
    void firesOnlyInTheWantedDirection() {
        assertThat(new Curves(Math::sin).only(Crossing.RISING).times(1, 14, ONE))
                .containsExactly(new double[] {2 * Math.PI, 4 * Math.PI}, within(1e-14));
    }

    @Test
    void aFilteredCrossingDoesNotHideTheReturnInTheSameStep() {
        assertThat(new Curves(t -> (t - 70) * (t - 70.001))
                        .only(Crossing.RISING)
                        .roots(0, 100, ONE))
                .containsExactly(new Root(70.001, 0, 1));
    }

    @Test
    void stopsJustPastAJump() {
        double[] roots = new Curves(t -> t < 0.3 ? 1 : -1).times(0, 1, ONE);

        assertThat(roots).hasSize(1);
        assertThat(roots[0]).isBetween(0.3, 0.3 + 1e-15);
    }

    @Test
    void aFlatRootIsAsSharpAsAnyOther() {
        Curves curves = new Curves(t -> Math.pow(t - 0.3, 9));

        assertThat(curves.times(0, 1, ONE)).containsExactly(new double[] {0.3}, within(1e-15));
    }

    @Test
    void aSteepExponentialDoesNotStallTheRefinement() {
        Curves curves = new Curves(t -> Math.expm1(200 * (t - 0.3))).by(EventDetection.ASSIMULO);

        assertThat(curves.times(0, 1, ONE)).containsExactly(new double[] {0.3}, within(1e-15));
        assertThat(curves.calls).isLessThan(200);
    }

    @Test
    void roundingThatFlickersAFewFloatsFromZeroIsLearned() {
        Curves curves = new Curves(t -> (325 + 3e3 * t) - (325 + 3e3 * (t - 1e-9)) - 3e-6 + 3e-13);

        assertThat(curves.roots(0.005, 0.005001, ONE)).isEmpty();
        assertThat(curves.unresolved).isEmpty();
        assertThat(curves.calls).isLessThan(100_000);
    }

    @Test
    void leavingZeroIsNoEvent() {
        assertThat(new Curves(t -> t * (1 - t)).times(0, 2, ONE)).containsExactly(new double[] {1}, within(1e-15));
    }

    @Test
    void noiseFarFromZeroIsNotFollowedForLong() {
        Curves curves = new Curves(t -> 1 + 1e-6 * noise(t));

        assertThat(curves.roots(0, 1, ONE)).isEmpty();
        assertThat(curves.calls).isLessThan(2000);
        assertThat(curves.unresolved).isEmpty();
    }

    @Test
    void noiseThatNearlyReachesZeroIsLearned() {
        Curves curves = new Curves(t -> 1.01 + noise(t));

        assertThat(curves.roots(1, 2, ONE)).isEmpty();
        assertThat(curves.calls).isLessThan(100_000);
    }

    @Test
    void aFunctionTooFastToFollowIsReported() {
        Curves curves = new Curves(t -> 1, t -> 1.001 + Math.abs(t * 1e7 % 2 - 1) * 2 - 1);

        assertThat(curves.roots(0, 1, ONE)).isEmpty();
        assertThat(curves.unresolved).containsOnly(1);
    }

    /** Between -1 and 1, and unrelated from one float to the next. */
    private static double noise(double t) {
        return new SplittableRandom(Double.doubleToLongBits(t)).nextDouble(-1, 1);
    }
}
