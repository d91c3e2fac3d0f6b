package org.zerocross.acceptance;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.acceptance.DaeSolver.assertNear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.EventInfo;
import org.zerocross.ImplicitProblem;
import org.zerocross.Result;
import org.zerocross.SimulationException;
import org.zerocross.Solver;
import org.zerocross.SolverState;
import org.zerocross.Status;
import org.zerocross.runtime.Solvers;
import org.zerocross.testmodels.Dae;
import org.zerocross.testmodels.Dae.Form;

class DaeEventsTest {
    private static final double[] TOLERANCES = {1e-3, 1e-6, 1e-9};

    /** The time that a pendulum of length 1 takes from level to the bottom: K(1/2) / sqrt(g). */
    private static final double QUARTER_SWING = 1.8540746773013719 / Math.sqrt(9.81);

    private static double[] times(Result result) {
        return result.events().stream().mapToDouble(EventInfo::t).toArray();
    }

    /** y[0] = sin t, and y[2] is the algebraic variable with y[2]^3 + y[2] = 10 y[0]. */
    private static Dae oscillator() {
        return Dae.semiExplicit(2, 1, (t, y, sw, f) -> {
                    f[0] = y[1];
                    f[1] = -y[0];
                    f[2] = y[2] * y[2] * y[2] + y[2] - 10 * y[0];
                })
                .from(0, 1, 3);
    }

    @OnDaeSolvers
    void aCrossingOfAnAlgebraicVariableFiresOnceAndIsSeenAtConsistentValues(DaeSolver solver) {
        for (double tolerance : TOLERANCES) {
            List<double[]> seen = new ArrayList<>();
            Dae dae = oscillator()
                    .event((t, y, sw) -> y[2] - 1, state -> seen.add(state.y().clone()));

            Result result = solver.on(dae, tolerance, tolerance).simulate(30);

            assertThat(result.events()).hasSize(10);
            for (int k = 0; k < 10; k++) {
                int sign = k % 2 == 0 ? 1 : -1;
                assertThat(result.events().get(k).t())
                        .isCloseTo(k * PI + sign * Math.asin(0.2), within(300 * tolerance));
                assertThat(sign * seen.get(k)[2] - sign).isBetween(0.0, 1e-12);
                assertThat(seen.get(k)[0]).isCloseTo(0.2, within(1e-12));
            }
        }
    }

    @OnDaeSolvers
    void aHandlerThatChangesADifferentialVariableTakesTheAlgebraicOnesAlong(DaeSolver solver) {
        Result result = solver.on(oscillator().at(1, state -> state.y()[0] = 3)).simulate(2);

        assertNear(DaeSolver.rowAfter(result.events().get(0), result), new double[] {3, cos(1), 3}, 1e-6);
        assertThat(result.finalState()[0]).isCloseTo(3 * cos(1) + cos(1) * sin(1), within(1e-6));
    }

    @OnDaeSolvers
    void anEquationMayJumpAtATimeEventOnEitherSideOfIt(DaeSolver solver) {
        Dae steps = Dae.semiExplicit(1, 1, (t, y, sw, f) -> {
            f[0] = y[1];
            f[1] = y[1] - (t > 0 ? 1 : 0) - (t >= 1 ? 2 : 0) - (t > 2 ? 4 : 0) - (t >= 3 ? 8 : 0);
        });

        Result result = solver.on(steps.at(1, state -> {}).at(2, state -> {})).simulate(3);

        assertThat(result.finalState()[0]).isCloseTo(1 + 3 + 7, within(1e-6));
    }

    @OnDaeSolvers
    void aHandlerThatLeavesNoSolutionEndsTheRunAtTheStateBeforeIt(DaeSolver solver) {
        Dae circle = Dae.semiExplicit(1, 1, (t, y, sw, f) -> {
            f[0] = -y[0];
            f[1] = y[0] * y[0] + y[1] * y[1] - 1;
        });
        Solver run = solver.on(circle.from(0.5, 1).at(1, state -> state.y()[0] = 2));

        assertThatExceptionOfType(SimulationException.class)
                .isThrownBy(() -> run.simulate(2))
                .withMessageContainingAll("t = 1.0", "no consistent values", "equation 1");
        assertThat(run.y()[0]).isCloseTo(0.5 * exp(-1), within(1e-6));
    }

    /** A sine drives a resistor and an inductor through an ideal diode. While that blocks, the index is 2. */
    @ParameterizedTest
    @EnumSource
    void theIndexMayChangeWithTheMode(Form form) {
        Dae rectifier = Dae.semiExplicit(1, 1, (t, y, sw, f) -> {
                    f[0] = sin(t) - y[0] - y[1];
                    f[1] = sw[0] ? y[1] : y[0];
                })
                .indices(1, 2)
                .switches(true)
                .event((t, y, sw) -> sw[0] ? y[0] : y[1], Dae::flip);
        // The root of sin t - cos t + exp(-t).
        double off = 3.940733135692915;

        for (double tolerance : TOLERANCES) {
            Result result = new DaeSolver("Radau5", form)
                    .on(rectifier, tolerance, tolerance)
                    .simulate(18);

            assertNear(times(result), new double[] {off, 2 * PI, off + 2 * PI, 4 * PI, off + 4 * PI}, 30 * tolerance);
            assertNear(DaeSolver.rowAfter(result.events().get(0), result), new double[] {0, sin(off)}, 30 * tolerance);
        }
    }

    /** The ideal diode joins a sine to a capacitor and its load. While it conducts, the index is 2. */
    @ParameterizedTest
    @EnumSource
    void aPeakDetectorLeavesItsSurfaceWithNoSlope(Form form) {
        Dae detector = Dae.semiExplicit(1, 2, (t, y, sw, f) -> {
                    f[0] = y[1] - y[0] / 10;
                    f[1] = sin(t) - y[0] - y[2];
                    f[2] = sw[0] ? y[2] : y[1];
                })
                .indices(1, 2, 1)
                .switches(true)
                .event((t, y, sw) -> sw[0] ? y[1] : y[2], Dae::flip);
        double off = PI - Math.atan(10);

        for (double tolerance : TOLERANCES) {
            double[] times = times(new DaeSolver("Radau5", form)
                    .on(detector, tolerance, tolerance)
                    .simulate(30));

            assertThat(times).hasSize(9);
            for (int k = 0; k < 9; k += 2) {
                assertThat(times[k]).isCloseTo(off + k * PI, within(1e-7));
            }
            assertThat(sin(times[1])).isCloseTo(sin(off) * exp((off - times[1]) / 10), within(30 * tolerance));
        }
    }

    /** Two ideal diodes, one for each half of a sine, charge a battery through a small resistance. */
    @OnDaeSolvers
    void anIdealDiodeSwitchesOnceAlthoughItsCurrentMagnifiesAnyErrorInItsVoltage(DaeSolver solver) {
        Dae bridge = Dae.semiExplicit(1, 4, (t, y, sw, f) -> {
            f[0] = y[1] + y[3];
            for (int k = 0; k < 2; k++) {
                f[1 + 2 * k] = (1 - 2 * k) * 10 * sin(t) - 5 - 0.01 * y[1 + 2 * k] - y[2 + 2 * k];
                f[2 + 2 * k] = y[(sw[k] ? 2 : 1) + 2 * k];
            }
        });
        for (int diode : new int[] {0, 1}) {
            bridge.event(
                    (t, y, sw) -> y[(sw[diode] ? 1 : 2) + 2 * diode], state -> state.sw()[diode] = !state.sw()[diode]);
        }
        double[] expected = IntStream.range(0, 12)
                .mapToDouble(k -> (k / 2) * PI + (k % 2 == 0 ? 1 : 5) * PI / 6)
                .toArray();

        for (double tolerance : TOLERANCES) {
            Result result = solver.on(bridge.switches(false, false), tolerance, tolerance)
                    .simulate(6 * PI);

            assertNear(times(result), expected, 1e-10);
            assertNear(
                    new double[] {result.finalState()[0]},
                    new double[] {600 * (10 * Math.sqrt(3) - 10 * PI / 3)},
                    100 * tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, MASS_MATRIX", "2, RESIDUAL", "3, MASS_MATRIX", "3, RESIDUAL"})
    void aPendulumThatHitsAWallGetsTheTensionOfItsNewSpeed(int index, Form form) {
        Dae pendulum = Dae.pendulum(index).event((t, y, sw) -> y[0], state -> {
            state.y()[2] *= -0.5;
            state.y()[3] *= -0.5;
        });

        Result result = new DaeSolver("Radau5", form).on(pendulum, 1e-8, 1e-8).simulate(3);

        assertThat(result.events()).hasSize(3);
        assertThat(result.events().get(0).t()).isCloseTo(QUARTER_SWING, within(1e-5));
        for (int k = 0; k < 3; k++) {
            double speedSquared = 2 * 9.81 * Math.pow(0.25, k + 1);
            double[] expected = {0, -1, Math.sqrt(speedSquared), 0, speedSquared + 9.81};
            assertNear(DaeSolver.rowAfter(result.events().get(k), result), expected, 1e-4);
        }
    }

    /** The tension is -3 g y, so it passes 1.5 g at y = -1/2: twice on each swing. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aMultiplierFiresOnceAtEachCrossing(int index) {
        for (double tolerance : new double[] {1e-4, 1e-6, 1e-9}) {
            List<Double> heights = new ArrayList<>();
            Dae pendulum =
                    Dae.pendulum(index).event((t, y, sw) -> y[4] - 1.5 * 9.81, state -> heights.add(state.y()[1]));

            new DaeSolver("Radau5", Form.MASS_MATRIX)
                    .on(pendulum, tolerance, tolerance)
                    .simulate(8 * QUARTER_SWING);

            assertThat(heights).hasSize(8).allSatisfy(y -> assertThat(y).isCloseTo(-0.5, within(Math.sqrt(tolerance))));
        }
    }

    @OnDaeSolvers
    void bouncesThatAccumulateAreReported(DaeSolver solver) {
        Dae ball = Dae.semiExplicit(2, 1, (t, y, sw, f) -> {
                    f[0] = y[1];
                    f[1] = -9.81;
                    f[2] = y[2] - 2 * y[0];
                })
                .from(2, 0, 0)
                .event((t, y, sw) -> y[2], state -> state.y()[1] *= -0.8);

        assertThatExceptionOfType(SimulationException.class)
                .isThrownBy(() -> solver.on(ball).simulate(10))
                .satisfies(failure -> {
                    assertThat(failure.status()).isEqualTo(Status.EVENT_ACCUMULATION);
                    assertThat(failure.partialResult().finalTime()).isCloseTo(9 * Math.sqrt(4 / 9.81), within(1e-3));
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Bdf"})
    void anEventFunctionAndAHandlerCanReadTheDerivative(String name) {
        List<Double> slopes = new ArrayList<>();
        ImplicitProblem extrema = new ImplicitProblem(new double[2], new double[2], 0) {
            @Override
            public void res(double t, double[] y, double[] yd, boolean[] sw, double[] r) {
                r[0] = yd[0] - cos(t);
                r[1] = y[1] - exp(y[0]) - 0.5 * t;
            }

            @Override
            public boolean algebraic(int component) {
                return component == 1;
            }

            @Override
            public int stateEventCount() {
                return 2;
            }

            @Override
            public void stateEvents(double t, double[] y, double[] yd, boolean[] sw, double[] g) {
                g[0] = yd[0] - 0.5;
                g[1] = yd[1] - 0.5;
            }

            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                slopes.add(state.yd()[event.state(0) != 0 ? 0 : 1]);
            }
        };

        Result result = Solvers.create(name, extrema).simulate(9);

        double[] inSixthsOfPi = {2, 3, 9, 10, 14, 15};
        assertNear(
                times(result), Arrays.stream(inSixthsOfPi).map(k -> k * PI / 6).toArray(), 1e-6);
        assertThat(slopes).allSatisfy(slope -> assertThat(slope).isCloseTo(0.5, within(1e-6)));
    }
}
