package org.zerocross.acceptance;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.zerocross.acceptance.Model.NOTHING;
import static org.zerocross.acceptance.Model.STOP;
import static org.zerocross.acceptance.Run.event;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.zerocross.Crossing;
import org.zerocross.Status;

/** Promises 2 to 4: every crossing in a step is found, once and in order. */
class RootSearchTest {
    private static final double LN2 = log(2);

    @OnAccurateSolvers
    void findsTwoRootsInOneStep(String solver) {
        Model.ramp()
                .event((t, y, sw) -> (y[0] - 7) * (y[0] - 7) - 0.64)
                .run(solver, 100)
                .completes()
                .withEvents(event(6.2, -1), event(7.8, 1));
    }

    @OnAccurateSolvers
    void findsBothRootsOfANearGraze(String solver) {
        double level = 1 - 1e-6;
        tightOscillator()
                .event((t, y, sw) -> y[0] - level)
                .run(solver, 3)
                .completes()
                .to(1e-5)
                .withEvents(event(asin(level), 1), event(PI - asin(level), -1));
    }

    @OnAccurateSolvers
    void aNearMissIsNoEvent(String solver) {
        tightOscillator()
                .event((t, y, sw) -> y[0] - (1 + 1e-6))
                .run(solver, 3)
                .completes()
                .withEventCount(0);
    }

    private static Model tightOscillator() {
        return Model.oscillator().option("rtol", 1e-10).option("atol", 1e-12);
    }

    @OnAccurateSolvers
    void followsAnEventFunctionFasterThanTheState(String solver) {
        still().from(0.01)
                .event((t, y, sw) -> sin(40 * t))
                .run(solver, 1)
                .completes()
                .withEvents(IntStream.rangeClosed(1, 12)
                        .mapToObj(k -> event(k * PI / 40, k % 2 == 0 ? 1 : -1))
                        .toArray(Run.Expected[]::new));
    }

    @OnAccurateSolvers
    void followsAThousandPeriodsInOneStep(String solver) {
        still().event((t, y, sw) -> cos(2 * PI * t))
                .option("inith", 1000)
                .run(solver, 1000)
                .completes()
                .withEventsAt(multiples(2000, 0.25, 0.5));
    }

    @OnAccurateSolvers
    void findsAFlatRoot(String solver) {
        halfLife(solver, (t, y, sw) -> Math.pow(y[0] - 1, 3));
        halfLife(solver, (t, y, sw) -> Math.pow(y[0] - 1, 9));
    }

    @OnAccurateSolvers
    void theScaleOfAnEventFunctionDoesNotMatter(String solver) {
        for (double scale : new double[] {1e-200, 1e-300, 1e200, 1e307}) {
            halfLife(solver, (t, y, sw) -> scale * (y[0] - 1));
        }
    }

    @OnAccurateSolvers
    void findsAJumpAcrossZero(String solver) {
        halfLife(solver, (t, y, sw) -> y[0] > 1 ? 1 : -1);
    }

    @OnAccurateSolvers
    void findsARootWithAVerticalTangent(String solver) {
        halfLife(solver, (t, y, sw) -> Math.cbrt(y[0] - 1));
    }

    @OnAccurateSolvers
    void comingToRestAtZeroIsOneEvent(String solver) {
        halfLife(solver, (t, y, sw) -> Math.max(0, y[0] - 1));
    }

    private static void halfLife(String solver, Model.Formula g) {
        Model.decay(2).event(g).run(solver, 2).completes().withEvents(event(LN2, -1));
    }

    @OnAccurateSolvers
    void aRootOnAStepsEndFiresOnce(String solver) {
        Model.ramp()
                .event((t, y, sw) -> y[0] - 0.5)
                .event((t, y, sw) -> t - 0.75)
                .option("inith", 0.25)
                .option("maxh", 0.25)
                .run(solver, 1)
                .completes()
                .withEvents(event(0.5, 1, 0), event(0.75, 0, 1));
    }

    @OnAccurateSolvers
    void theEarliestRootWins(String solver) {
        new Model()
                .state(1, (t, y, sw) -> y[0])
                .event((t, y, sw) -> y[0] - 1.02, STOP)
                .event((t, y, sw) -> y[0] - 1.01, STOP)
                .run(solver, 1)
                .ends(Status.TERMINATED)
                .at(log(1.01))
                .withEvents(event(log(1.01), 0, 1));
    }

    @OnAccurateSolvers
    void closeRootsAndOutputsFollowABackwardRun(String solver) {
        new Model()
                .from(1)
                .state(Math.E, (t, y, sw) -> y[0])
                .event((t, y, sw) -> y[0] - 2)
                .event((t, y, sw) -> y[0] - 2.01)
                .event((t, y, sw) -> y[0] - 2.02)
                .backward()
                .runWithOutputs(solver, 0, 0.75, 0.5, 0.25, 0)
                .completes()
                .withState(1)
                .withEvents(event(log(2.02), 0, 0, -1), event(log(2.01), 0, -1, 0), event(LN2, -1, 0, 0))
                .withRow(0.75, exp(0.75))
                .withRow(0.5, exp(0.5))
                .withRow(0.25, exp(0.25));
    }

    @OnAccurateSolvers
    void leavingTheSurfaceIsNoEventButReturningInTheSameStepIs(String solver) {
        Model.fall(0, 3)
                .event((t, y, sw) -> y[0], STOP)
                .option("inith", 5)
                .run(solver, 10)
                .ends(Status.TERMINATED)
                .at(3)
                .withState(0, -3)
                .withEvents(event(3, -1));
    }

    @OnAccurateSolvers
    void findsATinyHopFromTheSurfaceInALongStep(String solver) {
        Model.fall(0, 1e-7)
                .event((t, y, sw) -> y[0], STOP)
                .option("inith", 5)
                .run(solver, 10)
                .ends(Status.TERMINATED)
                .to(1e-10)
                .at(1e-7);
    }

    @OnAccurateSolvers
    void aMaskedEventFunctionNeverFiresAndCostsNoSteps(String solver) {
        Run masked = Model.ramp()
                .event((t, y, sw) -> 0)
                .event((t, y, sw) -> y[0] - 2.5)
                .run(solver, 3)
                .completes()
                .withState(3)
                .withEvents(event(2.5, 0, 1));
        Run plain = Model.ramp().event((t, y, sw) -> y[0] - 2.5).run(solver, 3);
        assertThat(masked.count("nsteps")).isEqualTo(plain.count("nsteps"));
    }

    @OnAccurateSolvers
    void findsARootInAnAttosecondSpan(String solver) {
        new Model()
                .state(1, (t, y, sw) -> -1e18 * y[0])
                .event((t, y, sw) -> y[0] - 0.5, STOP)
                .run(solver, 5e-18)
                .ends(Status.TERMINATED)
                .withState(0.5);
    }

    @OnAccurateSolvers
    void findsARootAtTimeZero(String solver) {
        for (double start : new double[] {-1, 1}) {
            new Model()
                    .from(start)
                    .state(start, (t, y, sw) -> 1)
                    .event((t, y, sw) -> t)
                    .option("backward", start > 0)
                    .run(solver, -start)
                    .completes()
                    .to(1e-14)
                    .withEvents(event(0, (int) -start));
            new Model()
                    .from(start)
                    .state(start, (t, y, sw) -> 1)
                    .event((t, y, sw) -> y[0] > 0 ? 1 : -1)
                    .option("backward", start > 0)
                    .run(solver, -start)
                    .completes()
                    .to(1e-10)
                    .withEvents(event(0, (int) -start));
        }
    }

    @OnAccurateSolvers
    void findsANarrowNotchInADistance(String solver) {
        for (double radius : new double[] {0.5, 1e-3, 1e-7}) {
            Model.ramp()
                    .event((t, y, sw) -> abs(y[0] - 37) - radius)
                    .run(solver, 100)
                    .completes()
                    .to(1e-9)
                    .withEvents(event(37 - radius, -1), event(37 + radius, 1));
        }
    }

    @OnAccurateSolvers
    void findsAFlightThroughASmallDisc(String solver) {
        Model.ramp()
                .event((t, y, sw) -> Math.hypot(y[0] - 612, 0.003) - 0.005)
                .run(solver, 1000)
                .completes()
                .withEvents(event(611.996, -1), event(612.004, 1));
    }

    @OnAccurateSolvers
    void findsANotchWithACusp(String solver) {
        Model.ramp()
                .event((t, y, sw) -> sqrt(abs(y[0] - 37)) - 0.01)
                .run(solver, 100)
                .completes()
                .withEvents(event(37 - 1e-4, -1), event(37 + 1e-4, 1));
    }

    @OnAccurateSolvers
    void findsEachObstacleInAMinimumOfDistances(String solver) {
        Model.ramp()
                .event((t, y, sw) -> Math.min(abs(y[0] - 40), Math.min(abs(y[0] - 41), abs(y[0] - 77))) - 0.01)
                .run(solver, 100)
                .completes()
                .withEventsAt(39.99, 40.01, 40.99, 41.01, 76.99, 77.01);
    }

    @OnAccurateSolvers
    void findsAFastBurstAfterALongQuietSpell(String solver) {
        still().event((t, y, sw) -> t < 1000 ? 1 : cos(200 * PI * (t - 1000)))
                .run(solver, 1000.999)
                .completes()
                .withEventsAt(multiples(200, 1000.0025, 0.005));
    }

    @Test
    void noBurstHidesBySamplesThatFallOnItsCrests() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double quiet = Math.pow(10, 1 + 3 * random.nextDouble());
            double pace = Math.pow(10, 2 + 2 * random.nextDouble());
            int roots = 20 + random.nextInt(300);
            still().event((t, y, sw) -> t < quiet ? 1 : cos(pace * (t - quiet)))
                    .run("Dopri5", quiet + (roots + 0.25) * PI / pace)
                    .completes()
                    .withEventsAt(multiples(roots, quiet + 0.5 * PI / pace, PI / pace));
        }
    }

    @Test
    void noPulseHidesBySamplesThatCancelOnItsFlanks() {
        Random random = new Random(2);
        for (int trial = 0; trial < 1000; trial++) {
            double centre = 0.2 + 10 * random.nextDouble();
            double width = Math.pow(10, -1 - 2 * random.nextDouble());
            still().event((t, y, sw) -> 1 - 2 / (1 + Math.pow((t - centre) / width, 2)))
                    .run("Dopri5", 10.5)
                    .completes()
                    .withEventsAt(centre - width, centre + width);
        }
    }

    @Test
    void aRippleOnASlopeMakesThreeRootsOfOne() {
        Random random = new Random(3);
        for (int trial = 0; trial < 300; trial++) {
            double centre = 0.3 + 9 * random.nextDouble();
            double gap = Math.pow(10, -1 - 3 * random.nextDouble());
            // x = gap sin(pi x / (2 gap)) holds at 0 and at gap either way.
            still().event((t, y, sw) -> t - centre - gap * Math.sin(0.5 * PI * (t - centre) / gap))
                    .run("Dopri5", 10)
                    .completes()
                    .withEventsAt(centre - gap, centre, centre + gap);
        }
    }

    @OnAccurateSolvers
    void followsAChirp(String solver) {
        still().event((t, y, sw) -> cos(PI * t * t))
                .run(solver, 20)
                .completes()
                .withEventsAt(
                        IntStream.range(0, 400).mapToDouble(k -> sqrt(k + 0.5)).toArray());
    }

    @OnAccurateSolvers
    void followsASawtoothAndASquareWave(String solver) {
        still().event((t, y, sw) -> 10 * t % 1 - 0.5)
                .run(solver, 9.99)
                .completes()
                .withEventsAt(multiples(199, 0.05, 0.05));
        still().event((t, y, sw) -> Math.signum(cos(10 * PI * t)))
                .run(solver, 10)
                .completes()
                .withEventsAt(multiples(100, 0.05, 0.1));
    }

    @OnAccurateSolvers
    void findsRareShallowDipsOfAFastEventFunction(String solver) {
        still().event((t, y, sw) -> cos(2 * PI * t) + 0.9999)
                .run(solver, 200)
                .completes()
                .withEventCount(400);
    }

    @OnAccurateSolvers
    void aSampleSpacingFindsAFeatureThatLeavesNoTrace(String solver) {
        Model.ramp()
                .event((t, y, sw) -> abs(t - 61.3) < 0.01 ? -1 : 1)
                .option("max_event_interval", 0.015)
                .run(solver, 100)
                .completes()
                .withEvents(event(61.29, -1), event(61.31, 1));
    }

    @OnAccurateSolvers
    void ordersTheRootsOfManyEventFunctions(String solver) {
        Model model = Model.ramp();
        for (int i = 0; i < 200; i++) {
            double level = 1 + i * 77 % 200;
            model.event((t, y, sw) -> y[0] - level);
        }
        Run run = model.run(solver, 201).completes().withEventsAt(multiples(200, 1, 1));
        for (int i = 0; i < 200; i++) {
            assertThat(run.events().get(i * 77 % 200).state(i)).isEqualTo(1);
        }
    }

    @OnAccurateSolvers
    void aCrossingFilterKeepsOneDirection(String solver) {
        Model.oscillator()
                .event((t, y, sw) -> y[0], Crossing.RISING, NOTHING)
                .event((t, y, sw) -> y[1], Crossing.FALLING, NOTHING)
                .run(solver, 10)
                .completes()
                .withEvents(event(PI / 2, 0, -1), event(2 * PI, 1, 0), event(2.5 * PI, 0, -1));
    }

    @OnAccurateSolvers
    void aCrossingFilterFollowsTheDirectionOfIntegration(String solver) {
        Model.oscillator()
                .event((t, y, sw) -> y[0], Crossing.RISING, NOTHING)
                .backward()
                .run(solver, -10)
                .completes()
                .withEvents(event(-PI, 1), event(-3 * PI, 1));
    }

    @OnAccurateSolvers
    void aFilteredCrossingDoesNotHideTheReturnInTheSameStep(String solver) {
        Model.ramp()
                .event((t, y, sw) -> (y[0] - 70) * (y[0] - 70.001), Crossing.RISING, NOTHING)
                .run(solver, 100)
                .completes()
                .withEvents(event(70.001, 1));
    }

    @OnAccurateSolvers
    void assimulosRuleComparesOnlyTheEndsOfSteps(String solver) {
        Run run = Model.ramp()
                .event((t, y, sw) -> (y[0] - 7) * (y[0] - 7) - 0.64)
                .option("event_detection", "assimulo")
                .option("inith", 100)
                .run(solver, 100)
                .completes()
                .withEventCount(0);
        assertThat(run.count("nstatefcns")).isLessThanOrEqualTo(run.count("nsteps") + 2);
    }

    @OnAccurateSolvers
    void assimulosRuleCountsZeroAsBelow(String solver) {
        Model.oscillator()
                .event((t, y, sw) -> y[0])
                .option("event_detection", "assimulo")
                .run(solver, 4)
                .completes()
                .withEvents(event(0, 1), event(PI, -1));
    }

    private static Model still() {
        return new Model().state(1, (t, y, sw) -> 0);
    }

    private static double[] multiples(int count, double first, double spacing) {
        return IntStream.range(0, count).mapToDouble(k -> first + k * spacing).toArray();
    }

    @OnAccurateSolvers
    void aRootOnTheWayToTimeZeroIsAsSharpAsAnyOther(String solver) {
        Model.ball(0, 0.5)
                .from(-3)
                .run(solver, -1e-3)
                .completes()
                .to(1e-11)
                .withEventsAt(IntStream.rangeClosed(-1, 9)
                        .mapToDouble(k -> -Math.pow(0.5, k))
                        .toArray());
    }

    @OnAccurateSolvers
    void findsNotchesInAFunctionThatFadesByFortyDecades(String solver) {
        Model.ramp()
                .event((t, y, sw) -> exp(-t) * (abs(sin(t + 0.1)) - 1e-3))
                .run(solver, 100)
                .completes()
                .withEventCount(62);
    }

    @OnAccurateSolvers
    void expectsFurtherPulsesOfAnEventFunctionThatJumps(String solver) {
        for (double duty : new double[] {0.1, 0.3}) {
            Model.ramp()
                    .event((t, y, sw) -> t % 1 < duty ? 1 : -1)
                    .run(solver, 50.05)
                    .completes()
                    .withEventCount(100);
        }
    }

    @OnAccurateSolvers
    void findsAResonanceFromItsTail(String solver) {
        Model.ramp()
                .event((t, y, sw) -> 1 / (1 + 1e4 * (t - 61) * (t - 61)) - 0.5)
                .run(solver, 100)
                .completes()
                .withEventsAt(60.99, 61.01);
    }
}
