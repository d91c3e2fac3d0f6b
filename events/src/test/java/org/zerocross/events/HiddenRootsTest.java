package org.zerocross.events;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.zerocross.events.Curves.Root;

/** Roots that the ends of a step do not show. docs/locator.md says which heuristic each test needs. */
class HiddenRootsTest {
    @Test
    void findsTwoRootsInOneStep() {
        finds(t -> (t - 7) * (t - 7) - 0.64, 100, 6.2, 7.8);
    }

    @Test
    void followsAFunctionFasterThanTheSteps() {
        finds(t -> sin(40 * (t + 0.01)), 0.99, multiples(12, PI / 40 - 0.01, PI / 40));
    }

    @Test
    void followsAThousandPeriodsInOneStep() {
        finds(t -> cos(2 * PI * t), 1000, multiples(2000, 0.25, 0.5));
    }

    @Test
    void followsAChirp() {
        finds(
                t -> cos(PI * t * t),
                20,
                IntStream.range(0, 400).mapToDouble(k -> sqrt(k + 0.5)).toArray());
    }

    @Test
    void findsRareShallowDipsOfAFastFunction() {
        counts(t -> cos(2 * PI * t) + 0.9999, 200, 400);
    }

    @Test
    void findsANarrowNotchInADistance() {
        for (double radius : new double[] {0.5, 1e-3, 1e-7}) {
            finds(t -> abs(t - 37) - radius, 100, 37 - radius, 37 + radius);
        }
    }

    @Test
    void findsAFlightThroughASmallDisc() {
        finds(t -> Math.hypot(t - 612, 0.003) - 0.005, 1000, 611.996, 612.004);
    }

    @Test
    void findsANotchWithACusp() {
        finds(t -> sqrt(abs(t - 37)) - 0.01, 100, 37 - 1e-4, 37 + 1e-4);
    }

    @Test
    void findsEachObstacleInAMinimumOfDistances() {
        DoubleUnaryOperator clearance = t -> Math.min(abs(t - 40), Math.min(abs(t - 41), abs(t - 77))) - 0.01;
        finds(clearance, 100, 39.99, 40.01, 40.99, 41.01, 76.99, 77.01);
    }

    @Test
    void findsNotchesInAFunctionThatFadesByFortyDecades() {
        counts(t -> exp(-t) * (abs(sin(t + 0.1)) - 1e-3), 100, 62);
    }

    @Test
    void findsAResonanceFromItsTail() {
        finds(t -> 1 / (1 + 1e4 * (t - 61) * (t - 61)) - 0.5, 100, 60.99, 61.01);
    }

    @Test
    void aTraceThatKeepsGrowingIsFollowedToTheEnd() {
        for (int place = 1; place < 100; place++) {
            double centre = place / 100.0;
            assertThat(new Curves(t -> 1 - 2 / (1 + 1e9 * abs(t - centre))).times(0, 1, Steps.ONE))
                    .containsExactly(new double[] {centre - 1e-9, centre + 1e-9}, within(1e-15));
        }
    }

    @Test
    void aLargeValueEarlierDoesNotHideANotch() {
        finds(t -> t < 0.03 ? 1e12 : abs(t - 0.06) - 1e-9, 1, 0.06 - 1e-9, 0.06 + 1e-9);
    }

    @Test
    void aPulseThatOneSampleSawIsNotLostBesideAStrongerJump() {
        double sampled = 0.5 * (1 + ChebyshevFit.NODES[1]);
        assertThat(new Curves(t -> abs(t - sampled) < 1e-6 ? -1 : t < 0.9 ? 1 : 1000).times(0, 1, Steps.ONE))
                .containsExactly(new double[] {sampled - 1e-6, sampled + 1e-6}, within(1e-15));
    }

    @Test
    void findsAFastBurstAfterALongQuietSpell() {
        finds(t -> t < 1000 ? 1 : cos(200 * PI * (t - 1000)), 1000.999, multiples(200, 1000.0025, 0.005));
    }

    @Test
    void noBurstHidesBySamplesThatFallOnItsCrests() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double quiet = Math.pow(10, 1 + 3 * random.nextDouble());
            double pace = Math.pow(10, 2 + 2 * random.nextDouble());
            int roots = 20 + random.nextInt(300);
            finds(
                    t -> t < quiet ? 1 : cos(pace * (t - quiet)),
                    quiet + (roots + 0.25) * PI / pace,
                    multiples(roots, quiet + 0.5 * PI / pace, PI / pace));
        }
    }

    @Test
    void noPulseHidesBySamplesThatCancelOnItsFlanks() {
        Random random = new Random(2);
        for (int trial = 0; trial < 1000; trial++) {
            double centre = 0.2 + 10 * random.nextDouble();
            double width = Math.pow(10, -1 - 2 * random.nextDouble());
            finds(t -> 1 - 2 / (1 + Math.pow((t - centre) / width, 2)), 10.5, centre - width, centre + width);
        }
    }

    @Test
    void aRippleOnASlopeMakesThreeRootsOfOne() {
        Random random = new Random(3);
        for (int trial = 0; trial < 300; trial++) {
            double centre = 0.3 + 9 * random.nextDouble();
            double gap = Math.pow(10, -1 - 3 * random.nextDouble());
            // x = gap sin(pi x / (2 gap)) holds at 0 and at gap either way.
            finds(t -> t - centre - gap * sin(0.5 * PI * (t - centre) / gap), 10, centre - gap, centre, centre + gap);
        }
    }

    @Test
    void followsASawtoothAndASquareWave() {
        finds(t -> 10 * t % 1 - 0.5, 9.99, multiples(199, 0.05, 0.05));
        finds(t -> Math.signum(cos(10 * PI * t)), 10, multiples(100, 0.05, 0.1));
    }

    @Test
    void expectsFurtherPulsesOfAFunctionThatJumps() {
        for (double duty : new double[] {0.1, 0.3}) {
            counts(t -> t % 1 < duty ? 1 : -1, 50.05, 100);
        }
    }

    @Test
    void aSampleTakenForOneFunctionMayFindAPulseOfAnother() {
        DoubleUnaryOperator pulse = t -> abs(t - 0.4) < 1e-3 ? -1 : 1;
        assertThat(new Curves(pulse).roots(0, 1, Steps.ONE)).isEmpty();
        assertThat(new Curves(t -> abs(t - 0.4) + 1e-9, pulse).times(0, 1, Steps.ONE))
                .containsExactly(new double[] {0.399, 0.401}, within(1e-15));
    }

    /** The roots must come in order and in alternating directions, however the span from 0 is cut into steps. */
    private static void finds(DoubleUnaryOperator g, double end, double... expected) {
        for (Steps steps : Steps.values()) {
            List<Root> roots = new Curves(g).roots(0, end, steps);
            assertThat(roots.stream().mapToDouble(Root::t).toArray())
                    .as("%s", steps)
                    .containsExactly(expected, within(1e-9));
            int side = (int) Math.signum(g.applyAsDouble(0));
            for (Root root : roots) {
                side = -side;
                assertThat(root.direction()).isEqualTo(side);
            }
        }
    }

    private static void counts(DoubleUnaryOperator g, double end, int count) {
        for (Steps steps : Steps.values()) {
            assertThat(new Curves(g).roots(0, end, steps)).as("%s", steps).hasSize(count);
        }
    }

    private static double[] multiples(int count, double first, double spacing) {
        return IntStream.range(0, count).mapToDouble(k -> first + k * spacing).toArray();
    }
}
