package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.zerocross.Result;
import org.zerocross.SimulationException;
import org.zerocross.SolverState;
import org.zerocross.SparseMatrix;
import org.zerocross.Status;
import org.zerocross.testmodels.Dae;

/** Rectifiers and tanks whose currents and flows are algebraic variables. */
class SwitchedDaeTest {
    private static double mains(double t) {
        return 325 * Math.cos(100 * Math.PI * t);
    }

    /** The current at the end of a cycle is from the closed form of a conduction that starts at zero. */
    @OnDaeSolvers
    void aDiodesVoltageFollowsACoilsCurrentThroughAGigaohm(DaeSolver solver) {
        Dae rectifier = Dae.semiExplicit(1, 1, (t, y, sw, f) -> {
                    f[0] = (mains(t) - 10 * y[0] - y[1]) / 0.05;
                    f[1] = y[1] - (sw[0] ? 1e-5 : 1e9) * y[0];
                })
                .switches(true)
                .event((t, y, sw) -> y[0], Dae::flip);
        for (double tolerance : new double[] {1e-4, 1e-6, 1e-9}) {
            Result result = solver.on(rectifier, tolerance, tolerance).simulate(0.2);

            assertThat(result.events()).hasSize(20);
            assertThat(result.finalState()[0]).isCloseTo(14.78933417, within(100 * tolerance));
        }
    }

    /** The voltages are from SciPy's LSODA on the reduced ODE at 1e-12. */
    @OnDaeSolvers
    void anIdealDiodeChargesACapacitorInFewSteps(DaeSolver solver) {
        for (double[] resistanceAndVoltage : new double[][] {{1, 207.08454128}, {0.1, 207.19445515}}) {
            Dae rectifier = Dae.semiExplicit(1, 2, (t, y, sw, f) -> {
                        f[0] = (y[1] - y[0] / 100) / 1e-4;
                        f[1] = sw[0] ? y[2] : y[1];
                        f[2] = mains(t) - y[2] - resistanceAndVoltage[0] * y[1] - y[0];
                    })
                    .switches(true)
                    .event((t, y, sw) -> sw[0] ? y[1] : y[2], Dae::flip);

            Result result = solver.on(rectifier, 1e-7, 1e-7).simulate(0.105);

            assertThat(result.events()).hasSize(11);
            assertThat(result.finalState()[0]).isCloseTo(resistanceAndVoltage[1], within(1e-3));
            assertThat(result.statistics().get("nsteps")).isLessThan(3000);
        }
    }

    private static double diode(double voltage) {
        return 1e-9 * Math.expm1(voltage / 0.05) + 1e-6 * voltage;
    }

    /** While all diodes block, only their leaks fix the potential of the load. The reference is found as above. */
    @OnDaeSolvers
    void aBridgeChargesAFloatingCapacitor(DaeSolver solver) {
        SparseMatrix capacitor = SparseMatrix.of(new double[][] {{1e-3, -1e-3, 0}, {-1e-3, 1e-3, 0}, {0, 0, 0}});
        Dae bridge = new Dae(capacitor, (t, y, sw, f) -> {
            double load = (y[0] - y[1]) / 100;
            f[0] = diode(y[2] - y[0]) + diode(-y[0]) - load;
            f[1] = load - diode(y[1] - y[2]) - diode(y[1]);
            f[2] = (12 * Math.sin(100 * Math.PI * t) - y[2]) / 0.5 - diode(y[2] - y[0]) + diode(y[1] - y[2]);
        });
        for (double tolerance = 1e-3; tolerance > 5e-10; tolerance /= 10) {
            double[] y = solver.on(bridge, tolerance, tolerance).simulate(0.065).finalState();

            assertThat(y[0] - y[1]).isCloseTo(9.729151240, within(200 * tolerance));
        }
    }

    private static Dae leakingTank() {
        return Dae.semiExplicit(1, 1, (t, y, sw, f) -> {
                    f[0] = -1 - y[1];
                    f[1] = y[1] - Math.sqrt(y[0]);
                })
                .from(1, 0);
    }

    @OnDaeSolvers
    void aTankRunsDryAtTheEdgeOfItsEquationsDomain(DaeSolver solver) {
        Result result = solver.on(leakingTank().event((t, y, sw) -> y[0], SolverState::terminate))
                .simulate(3);

        assertThat(result.status()).isEqualTo(Status.TERMINATED);
        assertThat(result.finalTime()).isCloseTo(2 - 2 * Math.log(2), within(1e-6));
        assertThat(result.finalState()).containsExactly(new double[2], within(1e-8));
    }

    @OnDaeSolvers
    void aSurfaceBeyondThatEdgeIsNoEvent(DaeSolver solver) {
        Dae tank = leakingTank().event((t, y, sw) -> y[0] + 0.01, SolverState::terminate);

        assertThatThrownBy(() -> solver.on(tank).simulate(3)).isInstanceOf(SimulationException.class);
    }
}
