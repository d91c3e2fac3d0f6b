package org.zerocross.solvers.stiff.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.OptionalDouble;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;
import org.zerocross.SimulationException;
import org.zerocross.SolverState;
import org.zerocross.Status;
import org.zerocross.runtime.Solvers;
import org.zerocross.solvers.stiff.OnAdaptiveSolvers;

class SubStepsTest {
    private static final double DAY = 86_400;

    /** After a day y0 is drawn from 0 to 1, and y1 adds up the square of its lag, which comes to 1/2. */
    private static class LateStep extends ExplicitProblem {
        private final double rate;

        LateStep(double rate) {
            super(new double[2], 0, new boolean[1]);
            this.rate = rate;
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            double lag = (sw[0] ? 1 : 0) - y[0];
            yd[0] = rate * lag;
            yd[1] = rate * lag * lag;
        }

        @Override
        public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
            return sw[0] ? OptionalDouble.empty() : OptionalDouble.of(DAY);
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {
            state.sw()[0] = true;
        }
    }

    @OnAdaptiveSolvers
    void aTransientThatTimeCannotResolveIsFollowedAllTheSame(String name) {
        for (double rate : new double[] {1e8, 1e9, 1e10, 1e11, 1e12, 1e15, 1e20}) {
            assertThat(Solvers.create(name, new LateStep(rate))
                            .simulate(DAY + 100)
                            .finalState())
                    .as("rate " + rate)
                    .containsExactly(new double[] {1, 0.5}, within(1e-4));
        }
    }

    @OnAdaptiveSolvers
    void anEventInsideSuchATransientSeesTheStateAtItsRoot(String name) {
        ExplicitProblem watched = new LateStep(1e15) {
            @Override
            public int stateEventCount() {
                return 1;
            }

            @Override
            public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
                g[0] = y[0] - 0.5;
            }

            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                super.handleEvent(state, event);
                if (event.state(0) != 0) {
                    state.terminate();
                }
            }
        };

        Result result = Solvers.create(name, watched).simulate(DAY + 100);

        assertThat(result.finalTime()).isCloseTo(DAY, within(1e-9));
        assertThat(result.finalState()).containsExactly(new double[] {0.5, 0.375}, within(1e-5));
    }

    @OnAdaptiveSolvers
    void anOscillationThatTimeCannotFollowEndsTheRun(String name) {
        ExplicitProblem ringing = ExplicitProblem.of(
                (t, y, yd) -> {
                    yd[0] = 1e11 * y[1];
                    yd[1] = -1e11 * y[0];
                },
                new double[] {1, 0},
                DAY);

        SimulationException failure = assertThrows(
                SimulationException.class, () -> Solvers.create(name, ringing).simulate(DAY + 1));

        assertThat(failure.status()).isEqualTo(Status.STEP_TOO_SMALL);
    }
}
