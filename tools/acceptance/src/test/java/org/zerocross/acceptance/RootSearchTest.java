package org.zerocross.acceptance;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.zerocross.testmodels.Model.NOTHING;
import static org.zerocross.testmodels.Model.STOP;
import static org.zerocross.testmodels.Run.event;

import java.util.stream.IntStream;
import org.zerocross.Crossing;
import org.zerocross.Status;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Run;

/** Promises 2 to 4 on each solver's interpolant. The search itself is tested in the module events. */
class RootSearchTest {
    private static final double LN2 = log(2);

    @OnAccurateSolvers
    void findsBothRootsOfANearGraze(NamedSolver solver) {
        double level = 1 - 1e-6;
        tightOscillator()
                .event((t, y, sw) -> y[0] - level)
                .run(solver, 3)
                .completes()
                .to(1e-5)
                .withEvents(event(asin(level), 1), event(PI - asin(level), -1));
    }

    @OnAccurateSolvers
    void aNearMissIsNoEvent(NamedSolver solver) {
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
    void findsAFlatRoot(NamedSolver solver) {
        halfLife(solver, (t, y, sw) -> Math.pow(y[0] - 1, 3));
        halfLife(solver, (t, y, sw) -> Math.pow(y[0] - 1, 9));
    }

    @OnAccurateSolvers
    void theScaleOfAnEventFunctionDoesNotMatter(NamedSolver solver) {
        for (double scale : new double[] {1e-200, 1e-300, 1e200, 1e307}) {
            halfLife(solver, (t, y, sw) -> scale * (y[0] - 1));
        }
    }

    @OnAccurateSolvers
    void findsAJumpAcrossZero(NamedSolver solver) {
        halfLife(solver, (t, y, sw) -> y[0] > 1 ? 1 : -1);
    }

    @OnAccurateSolvers
    void findsARootWithAVerticalTangent(NamedSolver solver) {
        halfLife(solver, (t, y, sw) -> Math.cbrt(y[0] - 1));
    }

    @OnAccurateSolvers
    void comingToRestAtZeroIsOneEvent(NamedSolver solver) {
        halfLife(solver, (t, y, sw) -> Math.max(0, y[0] - 1));
    }

    private static void halfLife(NamedSolver solver, Model.Formula g) {
        Model.decay(2).event(g).run(solver, 2).completes().withEvents(event(LN2, -1));
    }

    @OnAccurateSolvers
    void aRootOnAStepsEndFiresOnce(NamedSolver solver) {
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
    void theEarliestRootWins(NamedSolver solver) {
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
    void closeRootsAndOutputsFollowABackwardRun(NamedSolver solver) {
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
    void leavingTheSurfaceIsNoEventButReturningInTheSameStepIs(NamedSolver solver) {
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
    void findsATinyHopFromTheSurfaceInALongStep(NamedSolver solver) {
        Model.fall(0, 1e-7)
                .event((t, y, sw) -> y[0], STOP)
                .option("inith", 5)
                .run(solver, 10)
                .ends(Status.TERMINATED)
                .to(1e-10)
                .at(1e-7);
    }

    @OnAccurateSolvers
    void aMaskedEventFunctionNeverFiresAndCostsNoSteps(NamedSolver solver) {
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
    void findsARootInAnAttosecondSpan(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> -1e18 * y[0])
                .event((t, y, sw) -> y[0] - 0.5, STOP)
                .run(solver, 5e-18)
                .ends(Status.TERMINATED)
                .withState(0.5);
    }

    @OnAccurateSolvers
    void findsARootAtTimeZero(NamedSolver solver) {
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
    void aSampleSpacingFindsAFeatureThatLeavesNoTrace(NamedSolver solver) {
        Model.ramp()
                .event((t, y, sw) -> abs(t - 61.3) < 0.01 ? -1 : 1)
                .option("max_event_interval", 0.015)
                .run(solver, 100)
                .completes()
                .withEvents(event(61.29, -1), event(61.31, 1));
    }

    @OnAccurateSolvers
    void ordersTheRootsOfManyEventFunctions(NamedSolver solver) {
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
    void aCrossingFilterKeepsOneDirection(NamedSolver solver) {
        Model.oscillator()
                .event((t, y, sw) -> y[0], Crossing.RISING, NOTHING)
                .event((t, y, sw) -> y[1], Crossing.FALLING, NOTHING)
                .run(solver, 10)
                .completes()
                .withEvents(event(PI / 2, 0, -1), event(2 * PI, 1, 0), event(2.5 * PI, 0, -1));
    }

    @OnAccurateSolvers
    void aCrossingFilterFollowsTheDirectionOfIntegration(NamedSolver solver) {
        Model.oscillator()
                .event((t, y, sw) -> y[0], Crossing.RISING, NOTHING)
                .backward()
                .run(solver, -10)
                .completes()
                .withEvents(event(-PI, 1), event(-3 * PI, 1));
    }

    @OnAccurateSolvers
    void assimulosRuleComparesOnlyTheEndsOfSteps(NamedSolver solver) {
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
    void assimulosRuleCountsZeroAsBelow(NamedSolver solver) {
        Model.oscillator()
                .event((t, y, sw) -> y[0])
                .option("event_detection", "assimulo")
                .run(solver, 4)
                .completes()
                .withEvents(event(0, 1), event(PI, -1));
    }

    private static double[] multiples(int count, double first, double spacing) {
        return IntStream.range(0, count).mapToDouble(k -> first + k * spacing).toArray();
    }

    @OnAccurateSolvers
    void aRootOnTheWayToTimeZeroIsAsSharpAsAnyOther(NamedSolver solver) {
        Model.ball(0, 0.5)
                .from(-3)
                .run(solver, -1e-3)
                .completes()
                .to(1e-11)
                .withEventsAt(IntStream.rangeClosed(-1, 9)
                        .mapToDouble(k -> -Math.pow(0.5, k))
                        .toArray());
    }
}
