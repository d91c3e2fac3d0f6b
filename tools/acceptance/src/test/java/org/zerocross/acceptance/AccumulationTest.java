package org.zerocross.acceptance;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.zerocross.Status.EVENT_ACCUMULATION;
import static org.zerocross.testmodels.Model.FLIP;
import static org.zerocross.testmodels.Model.NOTHING;
import static org.zerocross.testmodels.Run.event;

import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.zerocross.Crossing;
import org.zerocross.EventInfo;
import org.zerocross.SolverState;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Run;

/** Promises 6 and 7: bounces, chattering and Zeno behaviour. */
class AccumulationTest {
    private static final Consumer<SolverState> REST = state -> {
        state.y()[1] = 0;
        state.sw()[0] = true;
    };

    @OnAccurateSolvers
    void aBounceIsOneEvent(NamedSolver solver) {
        for (double floor : new double[] {0, 100, -1e4}) {
            Model.ball(floor, 0.5)
                    .run(solver, 2.9)
                    .completes()
                    .withEvents(event(1, -1), event(2, -1), event(2.5, -1), event(2.75, -1), event(2.875, -1));
        }
    }

    @OnAccurateSolvers
    void impactsAccumulateAndTheBallNeverFallsThrough(NamedSolver solver) {
        Model.ball(0, 0.5)
                .run(solver, 4)
                .ends(EVENT_ACCUMULATION)
                .saying("g0", "handleAccumulation")
                .neverBelow(0)
                .to(1e-4)
                .at(3)
                .withState(0, 0);
    }

    @OnAccurateSolvers
    void impactsAccumulateAtAnyFloorAndRestitution(NamedSolver solver) {
        for (double floor : new double[] {0, 100, -1e4}) {
            for (double restitution : new double[] {0, 1e-3, 0.1, 0.8, 0.99}) {
                double limit = (1 + restitution) / (1 - restitution);
                Model.ball(floor, restitution)
                        .run(solver, limit + 1)
                        .ends(EVENT_ACCUMULATION)
                        .neverBelow(floor)
                        .to(1e-4 * limit)
                        .at(limit);
            }
        }
    }

    @OnAccurateSolvers
    void aHopOfAFewRoundingsDoesNotLetTheBallThrough(NamedSolver solver) {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double floor = Math.pow(10, 4 * random.nextDouble());
            double hop = Math.ulp(floor) * Math.pow(10, 3 * random.nextDouble());
            Model.ball(floor, Math.sqrt(hop))
                    .run(solver, 2)
                    .ends(EVENT_ACCUMULATION)
                    .neverBelow(floor);
        }
    }

    @OnAccurateSolvers
    void impactsAccumulateFarFromTimeZero(NamedSolver solver) {
        for (double start : new double[] {-3, 1e6, 1e9}) {
            Model.ball(0, 0.5)
                    .from(start)
                    .run(solver, start + 4)
                    .ends(EVENT_ACCUMULATION)
                    .to(1e-3)
                    .neverBelow(0)
                    .at(start + 3);
        }
    }

    @OnAccurateSolvers
    void impactsAccumulateBackward(NamedSolver solver) {
        Model.ball(0, 0.5)
                .backward()
                .run(solver, -4)
                .ends(EVENT_ACCUMULATION)
                .neverBelow(0)
                .to(1e-4)
                .at(-3);
    }

    @OnAccurateSolvers
    void neitherAFilterNorAClampLetsTheBallThrough(NamedSolver solver) {
        for (Crossing crossing : new Crossing[] {Crossing.BOTH, Crossing.FALLING}) {
            for (boolean clamp : new boolean[] {false, true}) {
                for (double floor : new double[] {0, 100}) {
                    Model.fall(floor + 1, 0)
                            .event((t, y, sw) -> y[0] - floor, crossing, state -> {
                                state.y()[0] = clamp ? floor : state.y()[0];
                                state.y()[1] *= -0.5;
                            })
                            .run(solver, 4)
                            .ends(EVENT_ACCUMULATION)
                            .neverBelow(floor)
                            .to(1e-4)
                            .at(3);
                }
            }
        }
    }

    @OnAccurateSolvers
    void otherEventsDoNotLetTheBallThrough(NamedSolver solver) {
        Model.ball(0, 0.5)
                .event((t, y, sw) -> y[1])
                .afterStep(state -> true, NOTHING)
                .run(solver, 4)
                .ends(EVENT_ACCUMULATION)
                .neverBelow(0)
                .to(1e-4)
                .at(3);
    }

    @OnAccurateSolvers
    void stoppingAtEachImpactDoesNotLetTheBallThrough(NamedSolver solver) {
        Model.fall(1, 0)
                .event((t, y, sw) -> y[0], state -> {
                    state.y()[1] *= -0.5;
                    state.terminate();
                })
                .run(solver, IntStream.range(0, 200).mapToDouble(k -> 4).toArray())
                .ends(EVENT_ACCUMULATION)
                .to(1e-4)
                .at(3);
    }

    @OnAccurateSolvers
    void theHookBringsTheBallToRest(NamedSolver solver) {
        Run run = Model.ball(0, 0.5)
                .onAccumulation(REST)
                .run(solver, 4)
                .completes()
                .to(1e-4)
                .withState(0, 0);
        assertThat(run.events()).filteredOn(EventInfo::isAccumulation).hasSize(1);
    }

    @OnAccurateSolvers
    void aBallAtRestCanBeKickedAgain(NamedSolver solver) {
        Run run = Model.ball(0, 0.5)
                .onAccumulation(REST)
                .at(5, state -> {
                    state.y()[1] = 1;
                    state.sw()[0] = false;
                })
                .run(solver, 10)
                .completes()
                .neverBelow(0)
                .withState(0, 0);
        assertThat(run.events()).filteredOn(EventInfo::isAccumulation).hasSize(2);
    }

    @OnAccurateSolvers
    void aHookThatChangesNothingDoesNotHang(NamedSolver solver) {
        Model.ball(0, 0.5)
                .onAccumulation(NOTHING)
                .run(solver, 4)
                .ends(EVENT_ACCUMULATION)
                .neverBelow(0);
    }

    @OnAccurateSolvers
    void aRelayThatSendsTheStateStraightBackChatters(NamedSolver solver) {
        for (double level : new double[] {0, 100}) {
            new Model()
                    .state(level + 1, (t, y, sw) -> t / 4 + (sw[0] ? 1 : -1))
                    .event((t, y, sw) -> y[0] - level, FLIP)
                    .run(solver, 6)
                    .ends(EVENT_ACCUMULATION)
                    .to(1e-4)
                    .at(4 - sqrt(8));
        }
    }

    @OnAccurateSolvers
    void aRelayChattersWithAModeDependentEventFunction(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> sw[0] ? 3 : -1)
                .event((t, y, sw) -> sw[0] ? -y[0] : y[0], FLIP)
                .run(solver, 6)
                .ends(EVENT_ACCUMULATION)
                .at(1);
    }

    @OnAccurateSolvers
    void theHookPutsARelayIntoSlidingMode(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> sw[1] ? 0 : t / 4 + (sw[0] ? 1 : -1))
                .event((t, y, sw) -> sw[1] ? 1 : y[0], FLIP)
                .event((t, y, sw) -> t / 4 - 1, state -> state.sw()[0] = state.sw()[1] = false)
                .onAccumulation(state -> {
                    state.y()[0] = 0;
                    state.sw()[1] = true;
                })
                .run(solver, 6)
                .completes()
                .withState(0.5);
    }

    /** One hose serves two tanks that together drain faster than it fills. */
    @OnAccurateSolvers
    void switchingAloneCanAccumulate(NamedSolver solver) {
        for (double level : new double[] {0, 100}) {
            new Model()
                    .state(level + 1, (t, y, sw) -> sw[0] ? -1 : 0.5)
                    .state(level + 1, (t, y, sw) -> sw[0] ? 0.5 : -1)
                    .event((t, y, sw) -> y[0] - level, Crossing.FALLING, state -> state.sw()[0] = false)
                    .event((t, y, sw) -> y[1] - level, Crossing.FALLING, state -> state.sw()[0] = true)
                    .run(solver, 5)
                    .ends(EVENT_ACCUMULATION)
                    .to(1e-4)
                    .at(4)
                    .withState(level, level);
        }
    }

    @OnAccurateSolvers
    void evenlySpacedEventsAreNoAccumulation(NamedSolver solver) {
        hysteresis(1.0 / 4096).run(solver, 1).completes().withState(0).withEventCount(2048);
    }

    @OnAccurateSolvers
    void fastEventsLateInARunAreNoAccumulation(NamedSolver solver) {
        hysteresis(0x1p-20).from(1000).run(solver, 1000 + 0x1p-10).completes().withEventCount(512);
    }

    private static Model hysteresis(double band) {
        return new Model()
                .state(0, (t, y, sw) -> sw[0] ? -1 : 1)
                .event((t, y, sw) -> (sw[0] ? -y[0] : y[0]) - band, FLIP);
    }

    @OnAccurateSolvers
    void aLongElasticRunMissesNoImpact(NamedSolver solver) {
        Model.ball(0, 1).run(solver, 1000).completes().withEventCount(500).neverBelow(0);
    }

    /** Galperin's billiard: with a mass ratio of 100^n, the number of collisions spells the digits of pi. */
    @OnAccurateSolvers
    void countsCollisionsInQuickSuccession(NamedSolver solver) {
        double mass = 1e6;
        new Model()
                .state(1, (t, y, sw) -> y[2])
                .state(2, (t, y, sw) -> y[3])
                .state(0, (t, y, sw) -> 0)
                .state(-1, (t, y, sw) -> 0)
                .event((t, y, sw) -> y[0], state -> state.y()[2] *= -1)
                .event((t, y, sw) -> y[1] - y[0], state -> {
                    double[] y = state.y();
                    double centre = (y[2] + mass * y[3]) / (1 + mass);
                    y[2] = 2 * centre - y[2];
                    y[3] = 2 * centre - y[3];
                })
                .run(solver, 1e4)
                .completes()
                .withEventCount(3141);
    }

    @OnAccurateSolvers
    void passesAnImpulseAlongARowOfNearlyTouchingBalls(NamedSolver solver) {
        int balls = 6;
        Model model = new Model();
        for (int i = 0; i < balls; i++) {
            int velocity = 2 * i + 1;
            model.state(i == 0 ? -1 : i * 1e-9, (t, y, sw) -> y[velocity]).state(i == 0 ? 1 : 0, (t, y, sw) -> 0);
        }
        for (int i = 0; i < balls - 1; i++) {
            int left = 2 * i;
            model.event((t, y, sw) -> y[left + 2] - y[left], state -> {
                double[] y = state.y();
                double velocity = y[left + 1];
                y[left + 1] = y[left + 3];
                y[left + 3] = velocity;
            });
        }
        model.run(solver, 2).completes().withEventCount(balls - 1).withState(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1);
    }
}
