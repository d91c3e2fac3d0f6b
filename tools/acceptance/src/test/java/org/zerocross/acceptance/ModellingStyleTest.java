package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zerocross.Status.EVENT_ACCUMULATION;
import static org.zerocross.acceptance.NamedSolver.DOPRI5;
import static org.zerocross.testmodels.Model.FLIP;

import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.zerocross.Crossing;
import org.zerocross.SolverState;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Run;

/** Promises 6 and 7 hold however a ball, a relay or a Zeno model is written, and at any height. */
class ModellingStyleTest {
    private static final double[] LEVELS = {0, 100};
    private static final double[] RESTITUTIONS = {0.01, 0.5, 0.9};
    private static final double[] RETURN_SPEEDS = {1e-3, 1, 1e3};

    private interface Style {
        Model at(double level, double parameter);
    }

    private static void accumulates(NamedSolver solver, double time, DoubleFunction<Model> model) {
        for (double level : LEVELS) {
            model.apply(level)
                    .run(solver, time + 1)
                    .ends(EVENT_ACCUMULATION)
                    .to(1e-4 * time)
                    .at(time);
        }
    }

    private static void ballSettles(NamedSolver solver, Style ball) {
        for (double restitution : RESTITUTIONS) {
            accumulates(solver, (1 + restitution) / (1 - restitution), floor -> ball.at(floor, restitution));
        }
    }

    private static void relayChatters(NamedSolver solver, Style relay) {
        for (double speed : RETURN_SPEEDS) {
            accumulates(solver, 1, level -> relay.at(level, speed));
        }
    }

    private static Model relay(double level, double speed) {
        return new Model().state(level + 1, (t, y, sw) -> sw[0] ? speed : -1);
    }

    private static Consumer<SolverState> set(int index, boolean value) {
        return state -> state.sw()[index] = value;
    }

    private static Consumer<SolverState> bounce(double restitution) {
        return state -> state.y()[1] *= -restitution;
    }

    /** The style of Assimulo's example: the floor is masked until the apex. */
    @OnAccurateSolvers
    void aBallWithMaskedEventFunctions(NamedSolver solver) {
        ballSettles(
                solver,
                (floor, restitution) -> Model.fall(floor + 1, 0)
                        .event(
                                (t, y, sw) -> sw[1] ? 5 : y[0] - floor,
                                bounce(restitution).andThen(set(1, true)))
                        .event((t, y, sw) -> sw[1] ? y[1] : 5, set(1, false)));
    }

    @OnAccurateSolvers
    void aBallThatTogglesASwitchAtEachImpact(NamedSolver solver) {
        ballSettles(
                solver,
                (floor, restitution) -> Model.fall(floor + 1, 0)
                        .event(
                                (t, y, sw) -> y[0] - floor,
                                bounce(restitution).andThen(state -> state.sw()[1] ^= true)));
    }

    @OnAccurateSolvers
    void aBallWhoseEventFunctionIsACondition(NamedSolver solver) {
        ballSettles(
                solver,
                (floor, restitution) ->
                        Model.fall(floor + 1, 0).event((t, y, sw) -> y[0] > floor ? 1 : -1, bounce(restitution)));
    }

    @OnAccurateSolvers
    void aBallWithOneEventFunctionForFloorAndCeiling(NamedSolver solver) {
        ballSettles(
                solver,
                (floor, restitution) -> Model.fall(floor + 1, 0)
                        .event((t, y, sw) -> Math.min(y[0] - floor, floor + 1.5 - y[0]), bounce(restitution)));
    }

    @OnAccurateSolvers
    void aRelayWithAnEventFunctionForEachMode(NamedSolver solver) {
        relayChatters(
                solver,
                (level, speed) -> relay(level, speed)
                        .event((t, y, sw) -> sw[0] ? 1 : y[0] - level, set(0, true))
                        .event((t, y, sw) -> sw[0] ? y[0] - level : -1, set(0, false)));
    }

    @OnAccurateSolvers
    void aRelayWithAnEventFunctionForEachDirection(NamedSolver solver) {
        relayChatters(
                solver,
                (level, speed) -> relay(level, speed)
                        .event((t, y, sw) -> y[0] - level, Crossing.FALLING, set(0, true))
                        .event((t, y, sw) -> y[0] - level, Crossing.RISING, set(0, false)));
    }

    @OnAccurateSolvers
    void aRelayWhoseEventFunctionIsACondition(NamedSolver solver) {
        relayChatters(solver, (level, speed) -> relay(level, speed).event((t, y, sw) -> y[0] > level ? 1 : -1, FLIP));
    }

    @OnAccurateSolvers
    void aRelayThatTracksAMovingTarget(NamedSolver solver) {
        accumulates(
                solver,
                1,
                level -> new Model()
                        .state(level + 2, (t, y, sw) -> Math.cos(t) + (sw[0] ? 2 : -2))
                        .event((t, y, sw) -> y[0] - level - Math.sin(t), FLIP));
    }

    /** Each switch sends its own tank straight back across the level, which is an event too. */
    @OnAccurateSolvers
    void twoTanksWithoutFilters(NamedSolver solver) {
        accumulates(
                solver,
                4,
                level -> new Model()
                        .state(level + 1, (t, y, sw) -> sw[0] ? -1 : 0.5)
                        .state(level + 1, (t, y, sw) -> sw[0] ? 0.5 : -1)
                        .event((t, y, sw) -> y[0] - level, set(0, false))
                        .event((t, y, sw) -> y[1] - level, set(0, true)));
    }

    /** Each half turn takes 1 / sqrt(3) of the time of the one before, and the first 4 sqrt(2) / 3. */
    @OnAccurateSolvers
    void aTwistingControllerReachesItsTargetInFiniteTime(NamedSolver solver) {
        accumulates(
                solver,
                4 * Math.sqrt(2) / (3 - Math.sqrt(3)),
                level -> new Model()
                        .state(level + 1, (t, y, sw) -> y[1])
                        .state(0, (t, y, sw) -> (sw[0] ? 2 : -2) + (sw[1] ? -1 : 1))
                        .event((t, y, sw) -> y[0] - level, FLIP)
                        .event((t, y, sw) -> y[1], state -> state.sw()[1] ^= true));
    }

    @OnAccurateSolvers
    void aFlyBetweenClosingWalls(NamedSolver solver) {
        accumulates(
                solver,
                1,
                centre -> new Model()
                        .state(centre, (t, y, sw) -> y[1])
                        .state(3, (t, y, sw) -> 0)
                        .event((t, y, sw) -> 1 - t - Math.abs(y[0] - centre), bounce(1)));
    }

    @OnAccurateSolvers
    void aThresholdThatHalvesAtEachReset(NamedSolver solver) {
        accumulates(
                solver,
                2,
                level -> new Model()
                        .state(level, (t, y, sw) -> 1)
                        .state(1, (t, y, sw) -> 0)
                        .event((t, y, sw) -> y[0] - level - y[1], state -> {
                            state.y()[0] = level;
                            state.y()[1] /= 2;
                        }));
    }

    @Test
    void aRhsThatTestsTheSignItselfDoesNotHang() {
        new Model()
                .state(1, (t, y, sw) -> y[0] <= 0 ? 1000 : -1)
                .event((t, y, sw) -> y[0])
                .tolerance(1e-12)
                .run(DOPRI5, 2)
                .ends(EVENT_ACCUMULATION)
                .to(1e-4)
                .at(1);
    }

    @OnAccurateSolvers
    void frictionThatTestsTheSignItselfStillStopsAtItsRoot(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> sw[0] ? 0 : 1 - 2 * Math.signum(y[0]))
                .event((t, y, sw) -> y[0], set(0, true))
                .run(solver, 2)
                .completes()
                .withEventsAt(1);
    }

    @OnAccurateSolvers
    void anOscillationThatDiesAwayIntoRoundingIsNoAccumulation(NamedSolver solver) {
        new Model()
                .state(101, (t, y, sw) -> y[1])
                .state(0, (t, y, sw) -> 100 - y[0] - y[1])
                .event((t, y, sw) -> y[0] - 100)
                .run(solver, 200)
                .completes()
                .withState(100, 0);
    }

    @OnAccurateSolvers
    void aBurstOfSwitchingAfterAQuietSpellIsNoAccumulation(NamedSolver solver) {
        new Model()
                .state(0, (t, y, sw) -> sw[1] ? (sw[0] ? -1 : 1) : 0)
                .event((t, y, sw) -> (sw[0] ? -y[0] : y[0]) - 5e-7, FLIP)
                .at(1e5, set(1, true))
                .run(solver, 1e5 + 1e-3)
                .completes()
                .withEventCount(1000);
    }

    @OnAccurateSolvers
    void aRelayThatKeepsItsModeInAField(NamedSolver solver) {
        relayChatters(solver, (level, speed) -> {
            boolean[] on = {false};
            return new Model()
                    .state(level + 1, (t, y, sw) -> on[0] ? speed : -1)
                    .event((t, y, sw) -> y[0] - level, state -> on[0] ^= true);
        });
    }

    /** The true solution crosses 11 times. Swings below the tolerance may add or lose a few. */
    @OnAccurateSolvers
    void swingsBelowALooseToleranceMakeNoFloodOfEvents(NamedSolver solver) {
        Run run = new Model()
                .state(101, (t, y, sw) -> y[1])
                .state(0, (t, y, sw) -> 100 - y[0] - y[1])
                .event((t, y, sw) -> y[0] - 100)
                .tolerance(1e-3)
                .run(solver, 40)
                .completes();
        assertThat(run.events()).hasSizeBetween(3, 33);
    }
}
