package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.acceptance.Model.NOTHING;

import org.junit.jupiter.api.Test;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.Status;
import org.zerocross.runtime.Solvers;

/** Promises 1, 11 and 12: awkward spans, and runs that fail promptly, say why and keep their rows. */
class FailureTest {
    @OnAccurateSolvers
    void noStageLeavesTheSpan(String solver) {
        double span = 0x1p-20;
        new Model()
                .from(1)
                .state(0, (t, y, sw) -> Math.sqrt((t - 1) / span * (1 - (t - 1) / span)) / span)
                .run(solver, 1 + span)
                .completes()
                .to(1e-5)
                .withState(Math.PI / 8);
    }

    @OnAccurateSolvers
    void aSpanMayBeEmptyOrOneUlpLong(String solver) {
        Model.decay(3)
                .from(2)
                .event((t, y, sw) -> y[0] - 3)
                .run(solver, 2, Math.nextUp(2.0), 3)
                .completes()
                .withState(3 / Math.E)
                .withEventCount(0);
    }

    @OnAccurateSolvers
    void aZeroStateWithZeroAtolIsNoFailure(String solver) {
        new Model()
                .state(0, (t, y, sw) -> 0)
                .state(0, (t, y, sw) -> 1)
                .state(1, (t, y, sw) -> -y[2])
                .option("atol", 0)
                .run(solver, 1)
                .completes()
                .withState(0, 1, 1 / Math.E);
    }

    @OnAccurateSolvers
    void aNanInATrialStepIsRetriedShorter(String solver) {
        new Model()
                .state(1, (t, y, sw) -> -Math.sqrt(y[0]))
                .option("inith", 1.9)
                .run(solver, 1.9)
                .completes()
                .withState(0.0025);
    }

    @OnAccurateSolvers
    void aNanFromSomeTimeOnKeepsTheGoodPart(String solver) {
        new Model()
                .state(0, (t, y, sw) -> t <= 0.5 ? 1 : Double.NaN)
                .run(solver, 1)
                .ends(Status.NOT_FINITE)
                .saying("y0")
                .to(1e-4)
                .at(0.5)
                .withState(0.5);
    }

    @OnEverySolver
    void aNanIsNeverASuccessAndItsComponentIsNamed(String solver) {
        Model.ramp()
                .state(0, (t, y, sw) -> t <= 0.5 ? 1 : Double.NaN)
                .run(solver, 1)
                .ends(Status.NOT_FINITE)
                .saying("y1")
                .to(2e-3)
                .at(0.5);
    }

    @OnAccurateSolvers
    void aNanEventFunctionIsNamed(String solver) {
        new Model()
                .state(1, (t, y, sw) -> -1)
                .event((t, y, sw) -> 1)
                .event((t, y, sw) -> t < 0.5 ? 1 : Double.NaN)
                .run(solver, 2)
                .ends(Status.NOT_FINITE)
                .saying("g1");
    }

    @OnAccurateSolvers
    void anEventFunctionMayBeUndefinedBeyondATerminalRoot(String solver) {
        new Model()
                .state(1, (t, y, sw) -> -1)
                .event((t, y, sw) -> Math.sqrt(y[0]) - 0.1, Model.STOP)
                .run(solver, 100)
                .ends(Status.TERMINATED)
                .at(0.99);
    }

    @OnAccurateSolvers
    void aSingularityIsAnErrorAtItsTime(String solver) {
        new Model()
                .state(1, (t, y, sw) -> y[0] * y[0])
                .run(solver, 2)
                .ends(Status.STEP_TOO_SMALL)
                .saying("y0")
                .to(1e-4)
                .at(1);
    }

    @Test
    void aHandlerThatWritesNanFailsAtTheStateBeforeIt() {
        Model.ramp()
                .at(1, state -> state.y()[0] = Double.NaN)
                .run("Dopri5", 2)
                .ends(Status.NOT_FINITE)
                .saying("y0")
                .at(1)
                .withState(1);
    }

    @Test
    void maxstepsCountsFromTheLastEvent() {
        Run run = Model.oscillator()
                .option("maxsteps", 100)
                .run("Dopri5", 100)
                .ends(Status.TOO_MANY_STEPS)
                .saying("maxsteps");
        assertThat(run.count("nsteps") + run.count("nerrfails")).isEqualTo(100);
        Model.oscillator()
                .option("maxsteps", 100)
                .event((t, y, sw) -> y[0])
                .run("Dopri5", 100)
                .completes();
    }

    @Test
    void aFailedRunCanGoOnOnceItsCauseIsMended() {
        Solver solver = Model.oscillator().option("maxsteps", 10).solver("Dopri5");
        assertThatThrownBy(() -> solver.simulate(10)).hasMessageContaining("maxsteps");
        assertThat(solver.t()).isEqualTo(solver.getResult().finalTime());
        solver.setOption("maxsteps", 10_000);
        assertThat(solver.simulate(10).finalState()[0]).isCloseTo(Math.sin(10), within(1e-6));
    }

    @Test
    void theTimeLimitEndsAnEndlessRun() {
        Model.oscillator()
                .option("time_limit", 0.02)
                .option("maxsteps", Integer.MAX_VALUE)
                .option("store_rows", false)
                .run("Dopri5", 1e12)
                .ends(Status.TIME_LIMIT)
                .saying("time_limit");
    }

    @Test
    void theTimeLimitEndsAnEndlessSearchForEvents() {
        Model.ramp()
                .event((t, y, sw) -> 1)
                .option("max_event_interval", 1e-9)
                .option("inith", 1000)
                .option("time_limit", 0.02)
                .run("Dopri5", 1000)
                .ends(Status.TIME_LIMIT);
    }

    @Test
    void anInterruptEndsTheRunAtTheNextStepAndStaysSet() {
        Run run = Model.oscillator()
                .at(1, state -> Thread.currentThread().interrupt())
                .run("Dopri5", 100);
        assertThat(Thread.interrupted()).isTrue();
        run.ends(Status.INTERRUPTED).to(0.2).at(1);
    }

    @OnEverySolver
    void anExceptionFromTheRhsPassesThroughAndTheRowsStay(String name) {
        RuntimeException own = new ArithmeticException("from the model");
        Model model = new Model().state(1, (t, y, sw) -> {
            if (t > 0.5) {
                throw own;
            }
            return -y[0];
        });
        model.option("step_t", 0.4);
        Solver solver = model.solver(name);
        assertThatThrownBy(() -> solver.simulate(1)).isSameAs(own);
        Result kept = solver.getResult();
        assertThat(kept.finalTime()).isBetween(0.4, 0.502).isEqualTo(solver.t());
        assertThat(kept.finalState()[0]).isCloseTo(Math.exp(-kept.finalTime()), within(1e-3));
        assertThat(kept.statistics().get("nfcns")).isEqualTo(model.rhsCalls);
    }

    @Test
    void anExceptionFromAnyOtherCallbackPassesThrough() {
        RuntimeException own = new IllegalArgumentException("from the model");
        Runnable fail = () -> {
            throw own;
        };
        Model[] models = {
            Model.ramp().at(1, state -> fail.run()),
            Model.ramp().afterStep(state -> true, state -> fail.run()),
            Model.ball(0, 0.5).onAccumulation(state -> fail.run()),
            Model.ramp()
                    .event(
                            (t, y, sw) -> {
                                if (t > 1) {
                                    fail.run();
                                }
                                return 1;
                            },
                            NOTHING)
        };
        for (Model model : models) {
            Solver solver = model.solver("Dopri5");
            assertThatThrownBy(() -> solver.simulate(4)).isSameAs(own);
            assertThat(solver.getResult().size()).isGreaterThan(1);
        }
    }

    /** Writes only the first component of each output. */
    private static class Forgetful extends ExplicitProblem {
        private final int eventCount;

        Forgetful(int dimension, int eventCount) {
            super(new double[dimension], 0);
            this.eventCount = eventCount;
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = 1;
        }

        @Override
        public int stateEventCount() {
            return eventCount;
        }

        @Override
        public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
            g[0] = 1;
        }
    }

    @Test
    void eventFunctionsWithACountOfZeroAreReported() {
        assertThatThrownBy(() -> Solvers.create("Dopri5", new Forgetful(1, 0)).simulate(1))
                .hasMessageContaining("stateEventCount");
    }

    @OnEverySolver
    void anUnsetSlopeIsReported(String name) {
        Solver solver = Solvers.create(name, new Forgetful(2, 1));
        assertThatThrownBy(() -> solver.simulate(1)).hasMessageContainingAll("rhs", "y1", "set");
    }

    @Test
    void anUnsetEventFunctionIsReported() {
        assertThatThrownBy(() -> Solvers.create("Dopri5", new Forgetful(1, 2)).simulate(1))
                .hasMessageContainingAll("stateEvents", "g1", "set");
    }

    @Test
    void anInterruptEndsAnEndlessSearchForEvents() {
        Run run = Model.ramp()
                .event((t, y, sw) -> {
                    if (t > 1e-4) {
                        Thread.currentThread().interrupt();
                    }
                    return 1;
                })
                .option("max_event_interval", 1e-7)
                .option("inith", 1000)
                .run("Dopri5", 1000);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(run.ends(Status.INTERRUPTED).count("nstatefcns")).isLessThan(100_000);
    }
}
