package org.zerocross.acceptance;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.zerocross.testmodels.Model.FLIP;
import static org.zerocross.testmodels.Model.NOTHING;
import static org.zerocross.testmodels.Model.STOP;
import static org.zerocross.testmodels.Run.event;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.zerocross.EventInfo;
import org.zerocross.SolverState;
import org.zerocross.Status;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Run;

/** Promises 2, 4, 5 and 9: what a handler sees, and how the run goes on from what it leaves. */
class HandlerTest {
    private static final double LN2 = log(2);

    @OnAccurateSolvers
    void theRootThatStoppedARunDoesNotStopTheNext(NamedSolver solver) {
        new Model()
                .state(0, (t, y, sw) -> Math.cos(t))
                .event((t, y, sw) -> y[0] - 0.5, STOP)
                .run(solver, 10, 10, 10, 10, 10)
                .completes()
                .withState(Math.sin(10))
                .withEvents(event(PI / 6, 1), event(5 * PI / 6, -1), event(13 * PI / 6, 1), event(17 * PI / 6, -1));
    }

    @OnAccurateSolvers
    void aHandlerThatTestsTheConditionFindsItTrue(NamedSolver solver) {
        new Model()
                .state(1, (t, y, sw) -> -y[0] * y[0])
                .state(0, (t, y, sw) -> 0)
                .event((t, y, sw) -> y[0] - 0.3, state -> state.y()[1] += state.y()[0] <= 0.3 ? 1 : 0)
                .run(solver, 5)
                .completes()
                .withState(1.0 / 6, 1)
                .withEvents(event(7.0 / 3, -1));
    }

    @OnAccurateSolvers
    void simultaneousRootsShareOneCallAndTheJumpBackIsNoCrossing(NamedSolver solver) {
        Model.decay(2)
                .state(2, (t, y, sw) -> -y[1])
                .event((t, y, sw) -> y[0] - 1, state -> state.y()[0] = 2)
                .event((t, y, sw) -> y[1] - 1, state -> state.y()[1] = 2)
                .event((t, y, sw) -> 1 - y[0])
                .run(solver, 3)
                .completes()
                .withState(32 * exp(-3), 32 * exp(-3))
                .withEvents(
                        event(LN2, -1, -1, 1),
                        event(2 * LN2, -1, -1, 1),
                        event(3 * LN2, -1, -1, 1),
                        event(4 * LN2, -1, -1, 1));
    }

    @OnAccurateSolvers
    void oneSurfaceWrittenInSeveralWaysIsOneEvent(NamedSolver solver) {
        Model.decay(2)
                .event((t, y, sw) -> y[0] - 0.3, state -> state.y()[0] = 2)
                .event((t, y, sw) -> y[0] * y[0] - 0.09)
                .event((t, y, sw) -> log(y[0] / 0.3))
                .run(solver, 4)
                .completes()
                .withEvents(event(log(2 / 0.3), -1, -1, -1), event(2 * log(2 / 0.3), -1, -1, -1));
    }

    @OnAccurateSolvers
    void aTimeEventSharesTheCallOfARootThatCoincides(NamedSolver solver) {
        for (double time : new double[] {0.3, 0.7, 1, 1.9, 123.456}) {
            Run run = Model.ramp()
                    .event((t, y, sw) -> t - time)
                    .event((t, y, sw) -> y[0] - time)
                    .at(time, NOTHING)
                    .run(solver, 200)
                    .completes()
                    .withEvents(event(time, 1, 1))
                    .withTimeEventCount(1);
            assertThat(run.events()).extracting(EventInfo::t).containsExactly(time);
        }
    }

    @OnAccurateSolvers
    void findsARootRightBehindAJump(NamedSolver solver) {
        Model.ramp()
                .event((t, y, sw) -> (y[0] - 2) * (y[0] - 2.002))
                .at(1, state -> state.y()[0] = 2.001)
                .run(solver, 2)
                .completes()
                .withState(3.001)
                .withEvents(event(1.001, 1))
                .withTimeEventCount(1);
    }

    @OnAccurateSolvers
    void aModeSwitchEnablesAnEventFunctionThatSitsAtZero(NamedSolver solver) {
        Consumer<SolverState> turnOrStick = state -> {
            double[] y = state.y();
            y[1] = 0;
            y[2] = Math.abs(y[0]) <= 1 ? 0 : -Math.signum(y[0]);
        };
        new Model()
                .state(7.5, (t, y, sw) -> y[2] == 0 ? 0 : y[1])
                .state(0, (t, y, sw) -> y[2] == 0 ? 0 : -y[0] - y[2])
                .state(-1, (t, y, sw) -> 0)
                .event((t, y, sw) -> y[2] < 0 ? y[1] : 0, turnOrStick)
                .event((t, y, sw) -> y[2] > 0 ? -y[1] : 0, turnOrStick)
                .run(solver, 15)
                .completes()
                .withState(-0.5, 0, 0)
                .withEvents(event(PI, 1, 0), event(2 * PI, 0, 1), event(3 * PI, 1, 0), event(4 * PI, 0, 1));
    }

    @OnAccurateSolvers
    void noSlopeFromBeforeASwitchIsReused(NamedSolver solver) {
        new Model()
                .state(0, (t, y, sw) -> sw[0] ? -1000 : 1)
                .event((t, y, sw) -> sw[0] ? 1 : y[0] - 1, FLIP)
                .runWithOutputs(solver, 2, 0.95, 1.05, 2)
                .completes()
                .withState(-999)
                .withRow(0.95, 0.95)
                .withRow(1.05, -49);
    }

    @OnAccurateSolvers
    void aCoarseOutputGridDoesNotHideAnEvent(NamedSolver solver) {
        Model.decay(2)
                .event((t, y, sw) -> y[0] - 1, state -> state.y()[0] = 2)
                .runWithOutputs(solver, 1.2, 1, 1.2)
                .completes()
                .withState(4 * exp(-1.2))
                .withEvents(event(LN2, -1));
    }

    @OnAccurateSolvers
    void outputsLieOnBothSidesOfAReset(NamedSolver solver) {
        new Model()
                .state(0, (t, y, sw) -> 3 * t * t)
                .event((t, y, sw) -> y[0] - 8, state -> state.y()[0] = 0)
                .runWithOutputs(solver, 2.4, 1.9, 1.99, 2.01, 2.4)
                .completes()
                .withState(5.824)
                .withRow(1.9, 6.859)
                .withRow(1.99, 7.880599)
                .withRow(2.01, 0.120601);
    }

    @OnAccurateSolvers
    void aRootAtTheEndOfACallIsReportedOnce(NamedSolver solver) {
        new Model()
                .state(0, (t, y, sw) -> 2)
                .event((t, y, sw) -> y[0] - 1, state -> state.y()[0] = 0)
                .run(solver, 1, 2, 2.25)
                .completes()
                .withState(0.5)
                .withEvents(event(0.5, 1), event(1, 1), event(1.5, 1), event(2, 1));
    }

    @OnAccurateSolvers
    void aHandlerMayChangeTheStateAndLetItPassThrough(NamedSolver solver) {
        Model.fall(1, 0)
                .event((t, y, sw) -> y[0], state -> state.y()[1] *= 0.5)
                .run(solver, 2)
                .completes()
                .withState(-2, -3)
                .withEvents(event(1, -1));
    }

    @OnAccurateSolvers
    void aJumpAcrossZeroIsHandledOnlyWithEventIteration(NamedSolver solver) {
        dominoes().run(solver, 2).completes().withState(2).withEvents(event(1, 1, 0, 0));
        dominoes()
                .option("event_iteration", true)
                .run(solver, 2)
                .completes()
                .withState(11)
                .withEvents(event(1, 1, 0, 0), event(1, 0, 1, 0), event(1, 0, 0, -1));
    }

    private static Model dominoes() {
        return new Model()
                .state(0, (t, y, sw) -> sw[2] ? 10 : 1)
                .event((t, y, sw) -> y[0] - 1, state -> state.sw()[0] = true)
                .event((t, y, sw) -> sw[0] ? 1 : -1, state -> state.sw()[1] = true)
                .event((t, y, sw) -> sw[1] ? -1 : 1, state -> state.sw()[2] = true);
    }

    @OnAccurateSolvers
    void eventIterationFollowsATimeEvent(NamedSolver solver) {
        Model.decay(1)
                .at(1, state -> state.y()[0] = 5)
                .event((t, y, sw) -> y[0] - 3, STOP)
                .option("event_iteration", true)
                .run(solver, 2)
                .ends(Status.TERMINATED)
                .withEvents(event(1, 1));
    }

    @OnAccurateSolvers
    void eventIterationDoesNotTakeABounceForAJump(NamedSolver solver) {
        Model.fall(1, 0)
                .event((t, y, sw) -> y[0], state -> {
                    state.y()[0] = 0;
                    state.y()[1] *= -0.5;
                })
                .option("event_iteration", true)
                .run(solver, 2.6)
                .completes()
                .withEventsAt(1, 2, 2.5);
    }

    @OnAccurateSolvers
    void anEventIterationThatNeverSettlesIsAnAccumulation(NamedSolver solver) {
        Model.ramp()
                .at(1, FLIP)
                .event((t, y, sw) -> sw[0] ? 1 : -1, FLIP)
                .option("event_iteration", true)
                .run(solver, 2)
                .ends(Status.EVENT_ACCUMULATION)
                .at(1)
                .saying("g0");
    }

    @OnEverySolver
    void stepEventsRunsAfterEveryAcceptedStep(NamedSolver solver) {
        List<Double> seen = new ArrayList<>();
        Run run = Model.decay(1)
                .afterStep(state -> !seen.add(state.t()), NOTHING)
                .run(solver, 0.1)
                .completes();
        assertThat(seen).hasSize((int) run.count("nsteps")).endsWith(0.1);
        assertThat(run.events()).isEmpty();
    }

    @OnEverySolver
    void aStepEventCallsTheHandlerAndRestarts(NamedSolver solver) {
        Run run = new Model()
                .state(0, (t, y, sw) -> sw[0] ? -1 : 1)
                .afterStep(state -> !state.sw()[0] && state.t() > 0.01, FLIP)
                .run(solver, 2)
                .completes();
        assertThat(run.events()).singleElement().matches(EventInfo::isStepEvent);
        assertThat(run.count("nstepevents")).isOne();
        run.withState(2 * run.events().get(0).t() - 2);
    }

    @OnEverySolver
    void stepEventsMayTerminate(NamedSolver solver) {
        Run run = Model.decay(1)
                .afterStep(
                        state -> {
                            if (state.y()[0] < 0.5) {
                                state.terminate();
                            }
                            return false;
                        },
                        NOTHING)
                .run(solver, 20)
                .ends(Status.TERMINATED);
        assertThat(run.result().finalState()[0]).isLessThan(0.5);
        assertThat(run.result().y(run.result().size() - 2, 0)).isGreaterThanOrEqualTo(0.5);
    }
}
