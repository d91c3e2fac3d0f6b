package org.zerocross.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.runtime.TableauSolver.DOPRI5;
import static org.zerocross.testmodels.Model.NOTHING;

import org.junit.jupiter.api.Test;
import org.zerocross.ExplicitProblem;
import org.zerocross.Solver;
import org.zerocross.Status;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Run;

/** Promises 1, 11 and 12: awkward spans, and runs that fail promptly, say why and keep their rows. */
class FailureTest {
    @Test
    void aHandlerThatWritesNanFailsAtTheStateBeforeIt() {
        Model.ramp()
                .at(1, state -> state.y()[0] = Double.NaN)
                .run(DOPRI5, 2)
                .ends(Status.NOT_FINITE)
                .saying("y0")
                .at(1)
                .withState(1);
    }

    @Test
    void maxstepsCountsFromTheLastEvent() {
        Run run = Model.oscillator()
                .option("maxsteps", 100)
                .run(DOPRI5, 100)
                .ends(Status.TOO_MANY_STEPS)
                .saying("maxsteps");
        assertThat(run.count("nsteps") + run.count("nerrfails")).isEqualTo(100);
        Model.oscillator()
                .option("maxsteps", 100)
                .event((t, y, sw) -> y[0])
                .run(DOPRI5, 100)
                .completes();
    }

    @Test
    void aFailedRunCanGoOnOnceItsCauseIsMended() {
        Solver solver = Model.oscillator().option("maxsteps", 10).solver(DOPRI5);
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
                .run(DOPRI5, 1e12)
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
                .run(DOPRI5, 1000)
                .ends(Status.TIME_LIMIT);
    }

    @Test
    void anInterruptEndsTheRunAtTheNextStepAndStaysSet() {
        Run run = Model.oscillator()
                .at(1, state -> Thread.currentThread().interrupt())
                .run(DOPRI5, 100);
        assertThat(Thread.interrupted()).isTrue();
        run.ends(Status.INTERRUPTED).to(0.2).at(1);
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
            Solver solver = model.solver(DOPRI5);
            assertThatThrownBy(() -> solver.simulate(4)).isSameAs(own);
            assertThat(solver.getResult().size()).isGreaterThan(1);
        }
    }

    /** Writes only the first event function. */
    private static class Forgetful extends ExplicitProblem {
        private final int eventCount;

        Forgetful(int eventCount) {
            super(new double[1], 0);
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
        assertThatThrownBy(() -> DOPRI5.create(new Forgetful(0)).simulate(1)).hasMessageContaining("stateEventCount");
    }

    @Test
    void anUnsetEventFunctionIsReported() {
        assertThatThrownBy(() -> DOPRI5.create(new Forgetful(2)).simulate(1))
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
                .run(DOPRI5, 1000);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(run.ends(Status.INTERRUPTED).count("nstatefcns")).isLessThan(100_000);
    }
}
