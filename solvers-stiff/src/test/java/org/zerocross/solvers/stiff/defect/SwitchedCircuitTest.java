package org.zerocross.solvers.stiff.defect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;
import org.zerocross.Rhs;
import org.zerocross.Solver;
import org.zerocross.runtime.Solvers;
import org.zerocross.solvers.stiff.OnAdaptiveSolvers;

class SwitchedCircuitTest {
    private static final List<String> SOLVERS = List.of("Radau5", "Rodas5P", "Bdf", "Auto");

    /** The coil's current at the end of each cycle, from the closed form of a conduction that starts at zero. */
    private static final double CURRENT_AFTER_A_CYCLE = 14.789334;

    @ParameterizedTest
    @EnumSource
    void everySwitchingIsOneEventAndTheStateIsRight(Circuit circuit) {
        for (double ratio : new double[] {1e9, 1e12, 1e13, 1e14}) {
            SwitchedSystem system = circuit.with(ratio);
            Trial trial = new Trial(system);
            for (String name : SOLVERS) {
                for (double tolerance : new double[] {1e-3, 1e-6, 1e-10}) {
                    Result result = trial.run(name, system.withEvents(), tolerance);

                    String run = name + " at the ratio " + ratio + " and the tolerance " + tolerance;
                    assertThat(trial.error(result, tolerance)).as(run).isLessThan(100);
                    assertThat(result.statistics().get("nstateevents")).as(run).isEqualTo(trial.switchings());
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void switchingsThatAreOnlyKinksLeaveTheStateRight(Circuit circuit) {
        for (double ratio : new double[] {1e10, 1e12, 1e13, 1e14}) {
            SwitchedSystem system = circuit.with(ratio);
            Trial trial = new Trial(system);
            for (String name : SOLVERS) {
                for (double tolerance : new double[] {1e-3, 3e-4, 1e-4, 1e-5, 1e-6}) {
                    assertThat(trial.error(trial.run(name, system.withKinks(), tolerance), tolerance))
                            .as(name + " at the ratio " + ratio + " and the tolerance " + tolerance)
                            .isLessThan(100);
                }
            }
        }
    }

    @OnAdaptiveSolvers
    void aRectifiedCoilHasTwoEventsInEachOfFiftyCycles(String name) {
        Result result = Solvers.create(
                        name, Circuit.HALF_WAVE_INTO_COIL.with(1e14).withEvents())
                .simulate(1);

        assertThat(result.events()).hasSize(100);
        assertThat(result.finalState()[0]).isCloseTo(CURRENT_AFTER_A_CYCLE, within(1e-4));
    }

    @OnAdaptiveSolvers
    void aRectifiedCoilWithNoEventConductsInEachOfFiftyCycles(String name) {
        Result result = Solvers.create(
                        name, Circuit.HALF_WAVE_INTO_COIL.with(1e14).withKinks())
                .simulate(1, 50);

        for (int cycle = 2; cycle <= 50; cycle++) {
            assertThat(result.y(cycle, 0)).as("cycle " + cycle).isCloseTo(CURRENT_AFTER_A_CYCLE, within(1e-4));
        }
    }

    @OnAdaptiveSolvers
    void aDiodeIsSeenToBlockThoughEachStepIsShort(String name) {
        SwitchedSystem system = Circuit.HALF_WAVE_INTO_CAPACITOR.with(1e14);
        Trial trial = new Trial(system);
        for (double tolerance = 9e-4; tolerance > 2e-4; tolerance *= 0.9) {
            Solver solver = Solvers.create(name, system.withKinks());
            solver.setOption("maxh", 1.4e-4);

            assertThat(trial.error(trial.run(solver, tolerance), tolerance))
                    .as("at the tolerance %s", tolerance)
                    .isLessThan(100);
        }
    }

    @OnAdaptiveSolvers
    void aPeakDetectorWithNoEventIsRechargedByEachShortPulse(String name) {
        double omega = 100 * Math.PI;
        for (double holdTime : new double[] {0.03, 0.1, 0.3}) {
            Rhs detector = (t, y, yd) -> {
                double drop = 10 * Math.sin(omega * t) - y[0];
                yd[0] = drop * (drop > 0 ? 1e8 : 1e-6) - y[0] / holdTime;
            };
            Result result = Solvers.create(name, ExplicitProblem.of(detector, new double[1], 0))
                    .simulate(0.6, 30);

            // The diode blocks once the source falls faster than the load discharges the capacitor.
            double blocking = Math.PI - Math.atan(omega * holdTime);
            double held = 10 * Math.sin(blocking) * Math.exp((blocking - 2 * Math.PI) / (omega * holdTime));
            for (int cycle = 1; cycle <= 30; cycle++) {
                assertThat(result.y(cycle, 0))
                        .as("cycle %d with a hold time of %s", cycle, holdTime)
                        .isCloseTo(held, within(1e-3));
            }
        }
    }
}
