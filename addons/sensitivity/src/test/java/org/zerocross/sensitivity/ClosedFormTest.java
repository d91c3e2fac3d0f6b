package org.zerocross.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;
import org.zerocross.Status;
import org.zerocross.testmodels.Ball;

class ClosedFormTest {
    static Stream<Arguments> solversAndModes() {
        return Stream.of("Dopri5", "Dop853", "Radau5", "Rodas5P", "Auto")
                .flatMap(solver -> Stream.of(Mode.values()).map(mode -> Arguments.of(solver, mode)));
    }

    @ParameterizedTest
    @MethodSource("solversAndModes")
    void aSwitchMovesWithItsParameters(String solver, Mode mode) {
        Gradient y = mode.of(Mode.tight(solver, new SwitchedDecay()).initialState(true), 0, 1);

        assertThat(y.value()).isCloseTo(4 * Math.exp(-3), within(1e-8));
        assertThat(y.by("k")).isCloseTo(-0.414117192810362, within(1e-8));
        assertThat(y.by("c")).isCloseTo(-0.796593093885823, within(1e-8));
        assertThat(y.byInitialState()).containsExactly(new double[] {12 * Math.exp(-3)}, within(1e-8));
    }

    @ParameterizedTest
    @EnumSource
    void theDefaultTolerancesGiveSixPlaces(Mode mode) {
        assertThat(mode.of(Sensitivity.of("Dopri5", new SwitchedDecay()), 0, 1).byParameters())
                .containsExactly(new double[] {-0.414117192810362, -0.796593093885823}, within(1e-6));
    }

    @Test
    void anEventTimeHasDerivatives() {
        Gradient time = Mode.tight("Dopri5", new SwitchedDecay())
                .initialState(true)
                .forward(1)
                .eventTime(0);

        assertThat(time.value()).isCloseTo(Math.log(2), within(1e-8));
        assertThat(time.byParameters()).containsExactly(new double[] {-Math.log(2), -2}, within(1e-8));
        assertThat(time.byInitialState()).containsExactly(new double[] {1}, within(1e-8));
    }

    @ParameterizedTest
    @MethodSource("solversAndModes")
    void aBallAfterFiveBounces(String solver, Mode mode) {
        double t = 3.85;
        DerivativeStructure gravity = new DerivativeStructure(3, 1, 1, 9.81);
        DerivativeStructure restitution = new DerivativeStructure(3, 1, 2, 0.8);
        DerivativeStructure bounce = new DerivativeStructure(3, 1, 0, 2.0)
                .multiply(2)
                .divide(gravity)
                .sqrt();
        DerivativeStructure speed = bounce.multiply(gravity).multiply(restitution);
        for (int i = 1; i < 5; i++) {
            bounce = bounce.add(speed.multiply(2).divide(gravity));
            speed = speed.multiply(restitution);
        }
        DerivativeStructure flight = bounce.negate().add(t);
        DerivativeStructure velocity = speed.subtract(gravity.multiply(flight));
        Sensitivity ball = Mode.tight(solver, new Ball());

        assertMatches(mode.of(ball, 0, t), speed.add(velocity).multiply(flight).divide(2));
        assertMatches(mode.of(ball, 1, t), velocity);
        assertMatches(ball.forward(t).eventTime(4), bounce);
        assertThat(ball.forward(t).events()).hasSize(5);
    }

    private static void assertMatches(Gradient actual, DerivativeStructure expected) {
        assertThat(actual.value()).isCloseTo(expected.getValue(), within(1e-7));
        assertThat(actual.by("height")).isCloseTo(expected.getPartialDerivative(1, 0, 0), within(1e-6));
        assertThat(actual.by("gravity")).isCloseTo(expected.getPartialDerivative(0, 1, 0), within(1e-6));
        assertThat(actual.by("restitution")).isCloseTo(expected.getPartialDerivative(0, 0, 1), within(1e-6));
    }

    @Test
    void theTimeOfTerminationEntersTheLoss() {
        Sensitivity drop = Mode.tight("Dopri5", new Ball() {
            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                state.terminate();
            }
        });
        double fall = Math.sqrt(2 * 2 / 9.81);
        Loss heightsAndTime = new Loss() {
            @Override
            public double atOutput(int index, double t, double[] y, double[] gradient) {
                gradient[0] = 1;
                return y[0];
            }

            @Override
            public double atTermination(double t, double[] y, double[] gradient) {
                gradient[2] = 1;
                return t;
            }
        };

        assertThat(drop.adjoint(heightsAndTime, 0.5, 1e6).byParameters())
                .containsExactly(new double[] {1 + fall / 4, -0.125 - fall / 9.81 / 2, 0}, within(1e-8));
        Derivatives forward = drop.forward(0.5, 1e6);
        assertThat(forward.status()).isEqualTo(Status.TERMINATED);
        assertThat(forward.t(1)).isCloseTo(fall, within(1e-9));
        assertThat(forward.y(1, 0).byParameters()).containsExactly(new double[3], within(1e-8));
        assertThat(forward.y(1, 1).by("height")).isCloseTo(-1 / fall, within(1e-8));
    }

    /** y' = -rate (y - level cos t), which forgets its start. */
    private static final class Relaxation extends ExplicitProblem {
        private final Parameter rate = parameter("rate", 50);
        private final Parameter level = parameter("level", 2);

        Relaxation() {
            super(new double[] {5}, 0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = -rate.value() * (y[0] - level.value() * Math.cos(t));
        }
    }

    @ParameterizedTest
    @CsvSource({"FORWARD,20000", "ADJOINT,20000", "FORWARD,16", "ADJOINT,16"})
    void aDissipativeSystemIsRightWithAndWithoutCheckpoints(Mode mode, int denseSteps) {
        DerivativeStructure rate = new DerivativeStructure(1, 1, 0, 50.0);
        DerivativeStructure response = rate.multiply(Math.cos(20))
                .add(Math.sin(20))
                .multiply(rate)
                .divide(rate.pow(2).add(1));

        Gradient y = mode.of(Mode.tight("Dopri5", new Relaxation()).denseSteps(denseSteps), 0, 20);

        assertThat(y.by("level")).isCloseTo(response.getValue(), within(1e-8));
        assertThat(y.by("rate")).isCloseTo(2 * response.getPartialDerivative(1), within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"1e-9,1", "1e9,1", "1,1e-9", "1,1e9", "1e-9,1e6", "1e9,1e-6"})
    void unitsDoNotMatter(double length, double time) {
        Ball ball = new Ball();
        ball.height.set(2 * length);
        ball.gravity.set(9.81 * length / time / time);
        Sensitivity scaled =
                Mode.tight("Dopri5", ball).option("atol", new double[] {1e-10 * length, 1e-10 * length / time});
        // After one bounce the velocity is (1 + e) sqrt(2 g h) - g t.
        double impact = Math.sqrt(2 * 9.81 * 2);

        for (Mode mode : Mode.values()) {
            Gradient velocity = mode.of(scaled, 1, time);
            assertThat(velocity.by("height")).isCloseTo(1.8 * impact / 4 / time, withinPercentage(1e-4));
            assertThat(velocity.by("gravity")).isCloseTo((0.9 * impact / 9.81 - 1) * time, withinPercentage(1e-4));
            assertThat(velocity.by("restitution")).isCloseTo(impact * length / time, withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @CsvSource({"FORWARD,0", "FORWARD,3", "ADJOINT,0", "ADJOINT,3"})
    void aTinyInitialValueFollowsItsParameter(Mode mode, double amount) {
        ExplicitProblem trace = new ExplicitProblem(new double[1], 0) {
            private final Parameter seed = parameter("seed", amount);

            @Override
            protected void initialValues(double[] y0) {
                y0[0] = 1e-23 * seed.value();
            }

            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                yd[0] = y[0];
            }
        };

        assertThat(mode.of(Mode.tight("Dopri5", trace).option("atol", 1e-35), 0, 1)
                        .by("seed"))
                .isCloseTo(1e-23 * Math.E, withinPercentage(1e-5));
    }

    @ParameterizedTest
    @EnumSource
    void aRunMayGoBackwardsInTime(Mode mode) {
        SwitchedDecay growth = new SwitchedDecay();
        growth.c.set(2);
        // y(-1) = c exp(3 (1 - ln(c) / k))
        double y = Math.exp(3) / 4;

        assertThat(mode.of(growth, 0, -1).byParameters())
                .containsExactly(new double[] {3 * Math.log(2) * y, -y}, within(1e-7));
    }

    @ParameterizedTest
    @EnumSource
    void fixedStepsServeToo(Mode mode) {
        Sensitivity fixed = Sensitivity.of("RungeKutta4", new SwitchedDecay()).option("h", 0.005);

        assertThat(mode.of(fixed, 0, 1).byParameters())
                .containsExactly(new double[] {-0.414117192810362, -0.796593093885823}, within(1e-7));
    }

    @Test
    void outputTimesMayRepeatAndIncludeTheStart() {
        Derivatives decay = Mode.tight("Dopri5", new SwitchedDecay()).forward(0, 0.25, 0.25, 0.5);

        assertThat(decay.size()).isEqualTo(4);
        for (int row = 0; row < 4; row++) {
            assertThat(decay.y(row, 0).by("k")).isCloseTo(-decay.t(row) * Math.exp(-decay.t(row)), within(1e-9));
        }
    }
}
