package org.zerocross.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.zerocross.Crossing;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Impulse;
import org.zerocross.Parameter;
import org.zerocross.SolverState;
import org.zerocross.Surface;
import org.zerocross.runtime.Solvers;
import org.zerocross.sensitivity.NoGradientException.Reason;
import org.zerocross.testmodels.Ball;

/** Solid surfaces, selecting ones and bounds: the gradient is right, or refused with the reason. */
class SurfacesTest {
    private static class SolidBall extends Ball {
        @Override
        public Surface surface(int event) {
            return Surface.SOLID;
        }
    }

    /** Leaves its switch to the runtime, which turns it on above the level. */
    private static class Selected extends SwitchedDecay {
        @Override
        public Surface surface(int event) {
            return Surface.selecting(0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = -(sw[0] ? k.value() : 3) * y[0];
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {}
    }

    /** Is filled from empty, and drains by Torricelli's law. */
    private static class Tank extends ExplicitProblem {
        final Parameter inflow = parameter("inflow", 1);
        final Parameter drain = parameter("drain", 0.5);

        Tank() {
            super(new double[1], 0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = inflow.value() - drain.value() * Math.sqrt(y[0]);
        }

        @Override
        public double lowerBound(int component) {
            return 0;
        }

        @Override
        public double upperBound(int component) {
            return 2;
        }
    }

    @ParameterizedTest
    @CsvSource({"Dopri5,1e-6", "Dop853,1e-10", "Radau5,1e-8"})
    void aSolidFloorGivesTheBouncesOfAnOpenOne(String solver, double tolerance) {
        double[] expected = Reruns.byParameters(Ball::new, 0, 3.85);
        Sensitivity solid = Sensitivity.of(solver, new SolidBall())
                .option("rtol", tolerance)
                .option("atol", tolerance);

        for (Mode mode : Mode.values()) {
            assertThat(mode.of(solid, 0, 3.85).byParameters()).containsExactly(expected, within(1e-6));
        }
    }

    @Test
    void theHandlerOfASolidIsNeverReplayedInsideIt() {
        Reruns.assertAgreement(
                () -> new SolidBall() {
                    @Override
                    public void handleEvent(SolverState state, EventInfo event) {
                        state.y()[1] *= state.y()[0] >= 0 ? -restitution.value() : Double.NaN;
                    }
                },
                2);
    }

    @Test
    void anImpactPassesThroughBodiesThatTouch() {
        Reruns.assertAgreement(
                () -> new ExplicitProblem(new double[] {-1, 1, 2, 0, 0, 0}, 0) {
                    private final Parameter speed = parameter("speed", 1.3);
                    private final Parameter drag = parameter("drag", 0.2);

                    @Override
                    protected void initialValues(double[] y0) {
                        y0[3] = speed.value();
                    }

                    @Override
                    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                        Arrays.setAll(yd, i -> i < 3 ? y[i + 3] : -drag.value() * y[i]);
                    }

                    @Override
                    public int stateEventCount() {
                        return 2;
                    }

                    @Override
                    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
                        Arrays.setAll(g, i -> y[i + 1] - y[i] - 1);
                    }

                    @Override
                    public Surface surface(int event) {
                        return Surface.SOLID;
                    }

                    @Override
                    public void handleEvent(SolverState state, EventInfo event) {
                        int left = event.state(0) != 0 ? 3 : 4;
                        double passed = state.y()[left];
                        state.y()[left] = state.y()[left + 1];
                        state.y()[left + 1] = passed;
                    }
                },
                2);
    }

    @ParameterizedTest
    @EnumSource
    void restOnASolidIsRefused(Mode mode) {
        SolidBall dead = new SolidBall();
        dead.restitution.set(0);

        mode.assertRefused(dead, 1, Reason.ACCUMULATION, "accumulate");
    }

    @ParameterizedTest
    @EnumSource
    void aSelectingSurfaceIsCrossedWhateverTheHandlerHears(Crossing heard) {
        Selected decay = new Selected() {
            @Override
            public Crossing crossing(int event) {
                return heard;
            }

            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                state.y()[0] /= 2;
            }
        };
        // y(1) = c exp(-3 (1 + ln(c) / k))
        double y = 4 * Math.exp(-3) / (heard == Crossing.RISING ? 1 : 2);

        for (Mode mode : Mode.values()) {
            assertThat(mode.of(decay, 0, 1).byParameters())
                    .containsExactly(new double[] {-3 * Math.log(2) * y, -4 * y}, within(1e-8));
        }
    }

    @Test
    void anImpulseMayJumpOverASelectingSurface() {
        Reruns.assertAgreement(
                () -> {
                    Selected decay = new Selected();
                    decay.scheduleImpulses(
                            List.of(new Impulse(1, 0, 1), new Impulse(1.2, 0, -0.8), new Impulse(1.5, 0, 1)));
                    return decay;
                },
                2.5);
    }

    @ParameterizedTest
    @EnumSource
    void aStartOnASelectingSurfaceIsRefusedIfAChangeWouldMoveIt(Mode mode) {
        Selected decay = new Selected();
        decay.c.set(1);

        mode.assertRefused(decay, 1, Reason.COINCIDENCE, "zero at the start");
    }

    @ParameterizedTest
    @EnumSource
    void slidingIsRefused(Mode mode) {
        Selected relay = new Selected() {
            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                yd[0] = sw[0] ? -k.value() : 1;
            }
        };

        mode.assertRefused(relay, 1, Reason.UNSUPPORTED, "slide along 'g0'");
    }

    @ParameterizedTest
    @CsvSource({"FORWARD,20000", "ADJOINT,20000", "FORWARD,16", "ADJOINT,16"})
    void aRunMayLeaveABoundAndStayClearOfIt(Mode mode, int denseSteps) {
        assertThat(mode.of(Mode.tight("Dopri5", new Tank()).denseSteps(denseSteps), 0, 2)
                        .byParameters())
                .containsExactly(Reruns.byParameters(Tank::new, 0, 2), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"FORWARD,20000", "ADJOINT,20000", "FORWARD,16", "ADJOINT,16"})
    void aDecayMayReachItsBoundThroughTheSolversError(Mode mode, int denseSteps) {
        ExplicitProblem chain = new ExplicitProblem(new double[] {1, 0}, 0) {
            private final Parameter fast = parameter("fast", 30);
            private final Parameter slow = parameter("slow", 1);

            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                yd[0] = -fast.value() * y[0];
                yd[1] = fast.value() * y[0] - slow.value() * y[1];
            }

            @Override
            public double lowerBound(int component) {
                return 0;
            }
        };
        // y1 = a exp(-b t) / (a - b), once the first has gone.
        double[] expected = {-Math.exp(-3) / 841, Math.exp(-3) * (30.0 / 841 - 90.0 / 29)};

        assertThat(Solvers.create("Dopri5", chain).simulate(3).events()).anyMatch(event -> event.held(0) > 0);
        assertThat(mode.of(Sensitivity.of("Dopri5", chain).denseSteps(denseSteps), 1, 3)
                        .byParameters())
                .containsExactly(expected, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource
    void aBoundThatActsIsRefused(Mode mode) {
        Tank flooded = new Tank();
        flooded.inflow.set(0.5);
        flooded.scheduleImpulses(List.of(new Impulse(1, 0, 5)));

        mode.assertRefused(new Tank(), 10, Reason.UNSUPPORTED, "a bound holds 'y0' back");
        mode.assertRefused(flooded, 2, Reason.UNSUPPORTED, "'y0' is put back within a bound");
    }
}
