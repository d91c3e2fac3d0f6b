package org.zerocross.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.zerocross.Crossing;
import org.zerocross.EventInfo;
import org.zerocross.Parameter;
import org.zerocross.SolverState;
import org.zerocross.testmodels.Ball;

/** Handlers as people write them, with no thought of gradients. */
class HandlersTest {
    @Test
    void aHandlerMayClampTheStateAndTestItsDirection() {
        Reruns.assertAgreement(
                () -> new Ball() {
                    @Override
                    public void handleEvent(SolverState state, EventInfo event) {
                        if (state.y()[0] <= 0 && state.y()[1] < 0) {
                            state.y()[0] = 0;
                            state.y()[1] = restitution.value() * Math.abs(state.y()[1]);
                        }
                    }
                },
                3);
    }

    @Test
    void aFloorMayMove() {
        Reruns.assertAgreement(
                () -> new Ball() {
                    private final Parameter amplitude = parameter("amplitude", 0.05);

                    @Override
                    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
                        g[0] = y[0] - amplitude.value() * Math.sin(5 * t);
                    }

                    @Override
                    public void handleEvent(SolverState state, EventInfo event) {
                        double floor = 5 * amplitude.value() * Math.cos(5 * state.t());
                        state.y()[1] = floor - restitution.value() * (state.y()[1] - floor);
                    }
                },
                3);
    }

    @Test
    void aHandlerMayCountItsCalls() {
        Reruns.assertAgreement(
                () -> new Ball() {
                    private int bounces;

                    @Override
                    public void handleEvent(SolverState state, EventInfo event) {
                        state.y()[1] *= -Math.pow(restitution.value(), ++bounces);
                        if (bounces == 3) {
                            state.terminate();
                        }
                    }
                },
                10);
    }

    @Test
    void aHandlerMayComeToRest() {
        Reruns.assertAgreement(
                () -> new Ball() {
                    private boolean resting;

                    @Override
                    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                        yd[0] = y[1];
                        yd[1] = resting ? 0 : -gravity.value();
                    }

                    @Override
                    public void handleEvent(SolverState state, EventInfo event) {
                        resting = Math.abs(state.y()[1]) < 0.1;
                        state.y()[0] = 0;
                        state.y()[1] *= resting ? 0 : -restitution.value();
                    }
                },
                10);
    }

    @Test
    void theRhsMayReadWhatAHandlerStored() {
        Reruns.assertAgreement(
                () -> new Ball() {
                    private double lastBounce;
                    private final double[] lastSpeed = {0};

                    @Override
                    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                        super.rhs(t, y, sw, yd);
                        yd[1] += 0.2 * lastSpeed[0] * Math.exp(lastBounce - t);
                    }

                    @Override
                    public void handleEvent(SolverState state, EventInfo event) {
                        lastBounce = state.t();
                        lastSpeed[0] = state.y()[1];
                        super.handleEvent(state, event);
                    }
                },
                2.5);
    }

    @Test
    void aHandlerMayChangeAParameter() {
        Reruns.assertAgreement(
                () -> new Ball() {
                    @Override
                    public void handleEvent(SolverState state, EventInfo event) {
                        super.handleEvent(state, event);
                        gravity.set(gravity.value() * restitution.value());
                    }
                },
                3);
    }

    @Test
    void aScratchArrayIsHarmless() {
        Reruns.assertAgreement(
                () -> new Ball() {
                    private final double[] force = new double[1];

                    @Override
                    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                        force[0] = -gravity.value() - 0.1 * y[1] * Math.abs(y[1]);
                        yd[0] = y[1];
                        yd[1] = force[0];
                    }
                },
                2);
    }

    @Test
    void aStateEventMayStartATimer() {
        Reruns.assertAgreement(
                () -> new SwitchedDecay() {
                    private final Parameter delay = parameter("delay", 0.2);
                    private double due = Double.NaN;

                    @Override
                    public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
                        return Double.isNaN(due) ? OptionalDouble.empty() : OptionalDouble.of(due);
                    }

                    @Override
                    public void handleEvent(SolverState state, EventInfo event) {
                        due = event.isStateEvent() ? state.t() + delay.value() : Double.NaN;
                        state.y()[0] += event.isTimeEvent() ? 0.4 : 0;
                    }
                },
                2.1);
    }

    /** Adds c to y at each time event. */
    private abstract static class Dosed extends SwitchedDecay {
        final Parameter period = parameter("period", 0.3);

        @Override
        public Crossing crossing(int event) {
            return Crossing.RISING;
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {
            state.y()[0] += c.value();
        }
    }

    @Test
    void aScheduleMayCountFromTheLastEvent() {
        Reruns.assertAgreement(
                () -> new Dosed() {
                    @Override
                    public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
                        return OptionalDouble.of(t + period.value() * y[0]);
                    }
                },
                2);
    }

    @Test
    void aScheduleMayBeWorkedOutFromTheTime() {
        Reruns.assertAgreement(
                () -> new Dosed() {
                    @Override
                    public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
                        return OptionalDouble.of((Math.floor(t / period.value() + 1e-9) + 1) * period.value());
                    }
                },
                2);
        Reruns.assertAgreement(
                () -> new Dosed() {
                    @Override
                    public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
                        return t < period.value() ? OptionalDouble.of(period.value()) : OptionalDouble.empty();
                    }
                },
                2);
    }

    @Test
    void aFixedTimeEventMayFallOnTheLastOutput() {
        Reruns.assertAgreement(
                () -> new Dosed() {
                    @Override
                    public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
                        return OptionalDouble.of(Math.floor(t * 2) / 2 + 0.5);
                    }
                },
                2);
    }

    @Test
    void theRhsMayTestForAnEventInPlaceOfASwitch() {
        Reruns.assertAgreement(
                () -> new SwitchedDecay() {
                    @Override
                    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                        yd[0] = -(y[0] <= c.value() ? 3 : k.value()) * y[0];
                    }
                },
                1);
    }

    @ParameterizedTest
    @EnumSource
    void aLogIsHarmlessAndLeftAsItWasFound(Mode mode) {
        List<Double> log = new ArrayList<>(List.of(-1.0));
        Ball logging = new Ball() {
            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                log.add(state.t());
                super.handleEvent(state, event);
            }
        };

        assertThat(mode.of(logging, 0, 3).byParameters())
                .containsExactly(Reruns.byParameters(Ball::new, 0, 3), within(1e-6));
        assertThat(log).containsExactly(-1.0);
        assertThat(logging.getParameters()).map(Parameter::value).containsExactly(2.0, 9.81, 0.8);
    }

    @ParameterizedTest
    @EnumSource
    void anIteratedEventMovesWithItsCause(Mode mode) {
        SwitchedDecay chain = new SwitchedDecay() {
            @Override
            public int stateEventCount() {
                return 2;
            }

            @Override
            public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
                g[0] = sw[0] ? 1 : y[0] - c.value();
                g[1] = sw[0] ? 1 : -1;
            }

            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                state.sw()[0] = true;
                state.y()[0] *= event.state(1) > 0 ? 2 : 1;
            }
        };

        assertThat(mode.of(Mode.tight("Dopri5", chain).option("event_iteration", true), 0, 1)
                        .byParameters())
                .containsExactly(new double[] {2 * -0.414117192810362, 2 * -0.796593093885823}, within(1e-7));
    }
}
