package org.zerocross.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;
import org.zerocross.sensitivity.NoGradientException.Reason;
import org.zerocross.testmodels.Ball;

class NoGradientTest {
    private static void assertRefused(ExplicitProblem problem, double t, Reason reason, String words) {
        for (Mode mode : Mode.values()) {
            mode.assertRefused(problem, t, reason, words);
        }
    }

    /** A ball thrown up to a height of 1, at t = 1, below a ceiling. */
    private static Ball thrown(double ceiling) {
        return new Ball() {
            @Override
            protected void initialValues(double[] y0) {
                gravity.set(2);
                y0[1] = height.value();
            }

            @Override
            public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
                g[0] = y[0] - ceiling;
            }
        };
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1 - 1e-12, 1 + 1e-12})
    void grazingIsRefusedWhetherOrNotTheEventFires(double ceiling) {
        assertRefused(thrown(ceiling), 1.7, Reason.GRAZING, "grazes event 'g0'");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1 - 1e-3, 1 + 1e-3})
    void aNearThingStillHasAGradient(double ceiling) {
        Reruns.assertAgreement(() -> thrown(ceiling), 1.7);
    }

    /** Two clocks that reach their marks together. */
    private static class Race extends ExplicitProblem {
        final Parameter first = parameter("first", 1);
        final Parameter second = parameter("second", 1);

        Race() {
            super(new double[] {1, 0, 0}, 0, new boolean[2]);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = (sw[0] ? 2 : 0) + (sw[1] ? 3 : 0);
            yd[1] = 1;
            yd[2] = 1;
        }

        @Override
        public int stateEventCount() {
            return 2;
        }

        @Override
        public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
            g[0] = y[1] - first.value();
            g[1] = y[2] - second.value();
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {
            state.sw()[0] |= event.state(0) != 0;
            state.sw()[1] |= event.state(1) != 0;
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-11, -1e-11})
    void eventsWhoseOrderMattersMustNotCoincide(double gap) {
        Race race = new Race() {
            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                state.y()[0] += event.state(0) != 0 ? 1 : 0;
                state.y()[0] *= event.state(1) != 0 ? 2 : 1;
            }
        };
        race.second.set(1 + gap);

        assertRefused(race, 2, Reason.COINCIDENCE, "their order matters");
    }

    @Test
    void aKinkFromTheOrderOfSwitchesIsRefused() {
        Race race = new Race() {
            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                super.rhs(t, y, sw, yd);
                yd[0] = sw[0] && sw[1] ? 1 : 0;
            }
        };

        assertRefused(race, 2, Reason.COINCIDENCE, "their order matters");
    }

    @Test
    void independentEventsMayCoincideButHaveNoCommonTime() {
        for (Mode mode : Mode.values()) {
            assertThat(mode.of(new Race(), 0, 2).byParameters()).containsExactly(new double[] {-2, -3}, within(1e-7));
        }
        Derivatives race = Mode.tight("Dopri5", new Race()).forward(2);
        assertThatExceptionOfType(NoGradientException.class).isThrownBy(() -> race.eventTime(0));
    }

    @Test
    void anEventOnTheLastOutputTimeIsRefused() {
        assertRefused(new SwitchedDecay(), Math.log(2), Reason.COINCIDENCE, "output time");
    }

    @Test
    void anEventOnAnInnerOutputTimeIsRefused() {
        assertThatExceptionOfType(NoGradientException.class)
                .isThrownBy(() -> Mode.tight("Dopri5", new Ball()).forward(Math.sqrt(4 / 9.81), 1))
                .withMessageContaining("output time");
    }

    @Test
    void aStartOnTheSurfaceIsRefusedIfAChangeWouldAddAnEvent() {
        SwitchedDecay decay = new SwitchedDecay();
        decay.c.set(1);

        assertRefused(decay, 1, Reason.COINCIDENCE, "the start");
    }

    @Test
    void aBallMayBeThrownFromTheFloor() {
        Reruns.assertAgreement(
                () -> new Ball() {
                    @Override
                    protected void initialValues(double[] y0) {
                        y0[1] = height.value();
                    }
                },
                1);
    }

    @Test
    void accumulatingEventsAreRefused() {
        assertThatExceptionOfType(NoGradientException.class)
                .isThrownBy(() -> Sensitivity.of("Dopri5", new Ball()).forward(10))
                .satisfies(refusal -> assertThat(refusal.reason()).isEqualTo(Reason.ACCUMULATION))
                .satisfies(refusal -> assertThat(refusal.t()).isCloseTo(9 * Math.sqrt(4 / 9.81), within(1e-2)));
    }

    @Test
    void aJumpOfTheRhsWithoutAnEventIsRefused() {
        SwitchedDecay undeclared = new SwitchedDecay() {
            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                yd[0] = -(y[0] < c.value() ? 3 : k.value()) * y[0];
            }

            @Override
            public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
                g[0] = 1;
            }
        };

        assertRefused(undeclared, 1, Reason.NOT_SMOOTH, "Declare an event");
    }

    @Test
    void aJumpOfTheRhsAtAFixedTimeIsHarmless() {
        Reruns.assertAgreement(
                () -> new SwitchedDecay() {
                    @Override
                    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                        super.rhs(t, y, sw, yd);
                        yd[0] *= t < 0.3 ? 1 : 2;
                    }
                },
                1);
    }

    @Test
    void aHandlerOnAKinkIsRefused() {
        Ball capped = new Ball() {
            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                state.y()[1] *= -Math.min(0.8, restitution.value());
            }
        };

        assertRefused(capped, 1, Reason.NOT_SMOOTH, "'restitution'");
    }

    @Test
    void aStepEventThatActsIsRefused() {
        Ball polled = new Ball() {
            @Override
            public boolean stepEvents(SolverState state) {
                return state.y()[1] < -1;
            }
        };

        assertRefused(polled, 0.5, Reason.NOT_SMOOTH, "step event");
    }

    @Test
    void aMassMatrixIsRefused() {
        Ball heavy = new Ball() {
            @Override
            public double[][] massMatrix() {
                return new double[][] {{1, 0}, {0, 2}};
            }
        };
        assertRefused(heavy, 0.5, Reason.UNSUPPORTED, "mass matrix");
    }

    @Test
    void aRandomHandlerIsRefused() {
        Random random = new Random(1);
        Ball noisy = new Ball() {
            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                state.y()[1] *= -random.nextDouble(0.7, 0.9);
            }
        };

        assertRefused(noisy, 1, Reason.HIDDEN_STATE, "repeated");
    }

    @Test
    void aResultReadBackFromAListIsRefused() {
        Ball remembering = new Ball() {
            private final List<Double> speeds = new ArrayList<>();

            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                speeds.add(state.y()[1]);
                state.y()[1] = -restitution.value() * speeds.get(0);
            }
        };

        assertRefused(remembering, 2, Reason.HIDDEN_STATE, "'speeds'");
    }

    @Test
    void aValueCachedAtTheStartFollowsItsParameter() {
        Reruns.assertAgreement(
                () -> new Ball() {
                    private double cached;

                    @Override
                    public void onStart() {
                        cached = Math.sqrt(gravity.value());
                    }

                    @Override
                    public void handleEvent(SolverState state, EventInfo event) {
                        state.y()[1] *= -restitution.value() * cached / 3;
                    }
                },
                2);
    }
}
