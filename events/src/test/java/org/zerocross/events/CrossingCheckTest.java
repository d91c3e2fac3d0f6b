package org.zerocross.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.zerocross.Crossing;
import org.zerocross.Options.EventDetection;

/** The interpolant is y = 1 - t and g is y, so there is a root at t = 1. Each test gives another rhs. */
class CrossingCheckTest {
    private record Line(DoubleBinaryOperator rhs) implements Flow {
        @Override
        public void state(double t, double[] y) {
            y[0] = 1 - t;
        }

        @Override
        public void slope(double t, double[] y, double[] yd) {
            yd[0] = rhs.applyAsDouble(t, y[0]);
        }

        @Override
        public void events(double t, double[] y, double[] g) {
            g[0] = y[0];
        }
    }

    private final EventLocator locator = new EventLocator(
            new Curves(t -> 1 - t), new Crossing[] {Crossing.BOTH}, EventDetection.ROBUST, new double[] {1});

    private boolean refutesNextRoot(double from, DoubleBinaryOperator rhs) {
        assertThat(locator.search(from, 2, Double.POSITIVE_INFINITY)).isEqualTo(Finding.CROSSING);
        return new CrossingCheck(locator, new Line(rhs), 1).refutes(true, 2);
    }

    @Test
    void aRootStandsWhereTheRhsCarriesTheStateAcross() {
        assertThat(refutesNextRoot(0, (t, y) -> -1)).isFalse();
    }

    @Test
    void aRootAheadOfAStiffSolutionIsRefuted() {
        assertThat(refutesNextRoot(0, (t, y) -> -1e9 * (y - (1.000001 - t)))).isTrue();
    }

    @Test
    void soIsOneThatIsAheadByOnlyAFewRoundings() {
        assertThat(refutesNextRoot(0, (t, y) -> -1e9 * (y - 5e-16))).isTrue();
    }

    @Test
    void aRhsThatJumpsOnTheSurfaceDoesReachIt() {
        assertThat(refutesNextRoot(0, (t, y) -> y > 0 ? -1 : 1000)).isFalse();
    }

    @Test
    void aWrongVerdictOnlyDelaysTheEvent() {
        double t = 0;
        while (refutesNextRoot(t, (time, y) -> 1)) {
            t = locator.time();
        }
        locator.fire();

        assertThat(locator.fired(0)).isEqualTo(-1);
        assertThat(locator.time()).isGreaterThan(1).isCloseTo(1, within(1e-11));
    }

    @Test
    void theBandOfARefutedRootDoesNotHideALaterModeThatIsSmaller() {
        Curves curves = new Curves(t -> t <= 1 ? 1 - t : 1e-20 * (3 - t));
        EventLocator shrinking =
                new EventLocator(curves, new Crossing[] {Crossing.BOTH}, EventDetection.ROBUST, new double[] {1});
        shrinking.search(0, 1, Double.POSITIVE_INFINITY);

        assertThat(new CrossingCheck(shrinking, new Line((t, y) -> 1), 1).refutes(true, 4))
                .isTrue();
        assertThat(shrinking.search(1, 2, Double.POSITIVE_INFINITY)).isEqualTo(Finding.NOTHING);
        assertThat(shrinking.search(2, 4, Double.POSITIVE_INFINITY)).isEqualTo(Finding.CROSSING);
        assertThat(shrinking.time()).isCloseTo(3, within(1e-15));
    }

    @Test
    void aProblemThatIsNotStiffCostsNoCallOfTheRhs() {
        locator.search(0, 2, Double.POSITIVE_INFINITY);
        Flow forbidden = new Line((t, y) -> {
            throw new AssertionError("The rhs was called");
        });

        assertThat(new CrossingCheck(locator, forbidden, 1).refutes(false, 2)).isFalse();
    }
}
