package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.acceptance.DaeSolver.assertNear;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zerocross.EventInfo;
import org.zerocross.Result;
import org.zerocross.SimulationException;
import org.zerocross.SparseMatrix;
import org.zerocross.testmodels.Dae;
import org.zerocross.testmodels.Dae.Form;

/**
 * DAEs with closed forms, and from the Test Set for IVP Solvers of F. Mazzia and C. Magherini with its references. Those
 * of Robertson's reaction are from SciPy's Radau on the reduced ODE at rtol 1e-12.
 */
class PublishedDaeTest {
    /** At t = 3, by Jacobi's elliptic functions. */
    private static final double[] PENDULUM = {-0.17665178992, -0.98427340974, -4.3253686745, 0.77629255334, 28.967166449
    };

    private static double[] of(double... values) {
        return values;
    }

    private static Dae robertson() {
        return Dae.semiExplicit(2, 1, (t, y, sw, f) -> {
                    f[0] = -0.04 * y[0] + 1e4 * y[1] * y[2];
                    f[1] = 0.04 * y[0] - 1e4 * y[1] * y[2] - 3e7 * y[1] * y[1];
                    f[2] = y[0] + y[1] + y[2] - 1;
                })
                .from(1, 0, 0);
    }

    @OnDaeSolvers
    void robertsonWithItsConservationLaw(DaeSolver solver) {
        Result result = solver.on(robertson(), 1e-8, 1e-12).simulate(1e5, of(0.4, 40, 4000));

        double[] allowed = {2e-6, 1e-10, 2e-6};
        assertNear(result.y(1), of(0.98517211386, 3.386395379e-05, 0.014794022185), allowed);
        assertNear(result.y(2), of(0.71582706872, 9.1855347646e-06, 0.28416374575), allowed);
        assertNear(result.y(3), of(0.18320225778, 8.9423712528e-07, 0.81679684799), allowed);
        assertNear(result.finalState(), of(0.017865921142, 7.2747514684e-08, 0.98213400611), allowed);
    }

    @OnDaeSolvers
    void robertsonOverALongSpan(DaeSolver solver) {
        double[] y = solver.on(robertson(), 1e-8, 1e-12).simulate(4e8).finalState();

        assertNear(y, of(5.2077021036e-06, 2.0830915594e-11, 0.99999479228), 1e-9, 1e-12, 1e-9);
    }

    /** M is singular with no zero row and has tiny entries, and the exponentials overflow on a long step. */
    @OnDaeSolvers
    void transistorAmplifier(DaeSolver solver) {
        SparseMatrix.Builder mass = SparseMatrix.builder(8).add(2, 2, -2e-6).add(5, 5, -4e-6);
        for (int node = 0; node < 8; node += 3) {
            double c = 1e-6 * (1 + 2 * node / 3.0);
            mass.add(node, node, -c)
                    .add(node, node + 1, c)
                    .add(node + 1, node, c)
                    .add(node + 1, node + 1, -c);
        }
        Dae amplifier = new Dae(mass.build(), (t, y, sw, f) -> {
                    f[0] = (y[0] - 0.1 * Math.sin(200 * Math.PI * t)) / 1000;
                    for (int base = 1; base < 7; base += 3) {
                        double current = 1e-6 * (Math.exp((y[base] - y[base + 1]) / 0.026) - 1);
                        f[base] = (2 * y[base] - 6) / 9000 + 0.01 * current;
                        f[base + 1] = y[base + 1] / 9000 - current;
                        f[base + 2] = (y[base + 2] - 6) / 9000 + 0.99 * current;
                    }
                    f[7] = y[7] / 9000;
                })
                .from(0, 3, 3, 6, 3, 3, 6, 0);

        double[] expected = {
            -0.00556214501, 3.00652247, 2.84995879, 2.92642254, 2.70461787, 2.76183778, 4.77092763, 1.23699587
        };
        for (double tolerance : of(1e-7, 1e-9)) {
            double[] y =
                    solver.on(amplifier, tolerance, tolerance).simulate(0.2).finalState();

            assertThat(y).containsExactly(expected, within(1000 * tolerance));
        }
    }

    /** The square roots are NaN where a trial step makes y[1] negative. */
    @OnDaeSolvers
    void akzoNobel(DaeSolver solver) {
        Dae reactor = Dae.semiExplicit(5, 1, (t, y, sw, f) -> {
                    double r1 = 18.7 * Math.pow(y[0], 4) * Math.sqrt(y[1]);
                    double r2 = 0.58 * y[2] * y[3];
                    double r3 = 0.58 / 34.4 * y[0] * y[4];
                    double r4 = 0.09 * y[0] * y[3] * y[3];
                    double r5 = 0.42 * y[5] * y[5] * Math.sqrt(y[1]);
                    f[0] = -2 * r1 + r2 - r3 - r4;
                    f[1] = -0.5 * r1 - r4 - 0.5 * r5 + 3.3 * (0.9 / 737 - y[1]);
                    f[2] = r1 - r2 + r3;
                    f[3] = -r2 + r3 - 2 * r4;
                    f[4] = r2 - r3 + r5;
                    f[5] = 115.83 * y[0] * y[3] - y[5];
                })
                .from(0.444, 0.00123, 0, 0.007, 0, 0.35999964);

        assertNear(
                solver.on(reactor, 1e-8, 1e-10).simulate(180).finalState(),
                of(
                        0.115079492066,
                        0.00120383147157,
                        0.161156288741,
                        0.000365615642125,
                        0.0170801088526,
                        0.00487353131031),
                1e-6,
                1e-7,
                1e-6,
                1e-7,
                1e-6,
                1e-6);
    }

    @OnDaeSolvers
    void pendulumOfIndexOne(DaeSolver solver) {
        double[] y = solver.on(Dae.pendulum(1), 1e-9, 1e-9).simulate(3).finalState();

        assertThat(y).containsExactly(PENDULUM, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "2, MASS_MATRIX, 1e-5, 3e-5",
        "2, RESIDUAL, 1e-5, 3e-5",
        "3, MASS_MATRIX, 1e-4, 1e-3",
        "3, RESIDUAL, 1e-4, 1e-3"
    })
    void pendulumOfAHigherIndex(int index, Form form, double motion, double tension) {
        for (String name : new String[] {"Radau5", "Auto"}) {
            Result result = new DaeSolver(name, form)
                    .on(Dae.pendulum(index), 1e-9, 1e-9)
                    .simulate(3);

            assertNear(result.finalState(), PENDULUM, motion, motion, motion, motion, tension);
        }
    }

    /** M is regular, not symmetric, and has a zero on its diagonal. The solution is cos t, sin t and cos^2 t. */
    @OnDaeSolvers
    void fullMassMatrix(DaeSolver solver) {
        SparseMatrix mass = SparseMatrix.of(new double[][] {{0, 2, 1}, {1, 3, 0}, {-1, 0.5, 4}});
        Dae circle = new Dae(mass, (t, y, sw, f) -> {
                    double stiff = -1e4 * (y[2] - y[0] * y[0]) - 2 * y[0] * y[1];
                    f[0] = 2 * y[0] + stiff;
                    f[1] = -y[1] + 3 * y[0];
                    f[2] = y[1] + 0.5 * y[0] + 4 * stiff;
                })
                .from(1, 0, 1);

        Result result = solver.on(circle).simulate(2, 4);

        for (int row = 0; row <= 4; row++) {
            double cosine = Math.cos(0.5 * row);
            assertNear(result.y(row), of(cosine, Math.sin(0.5 * row), cosine * cosine), 1e-6);
        }
    }

    /** An undamped Newton iteration diverges on the arc tangent. The solution has y[0] = 1 / (1 + t). */
    @OnDaeSolvers
    void guessesThatAreFarOff(DaeSolver solver) {
        Dae decay = Dae.semiExplicit(1, 2, (t, y, sw, f) -> {
                    f[0] = -y[2];
                    f[1] = Math.atan(y[1] - 2 * y[0]);
                    f[2] = y[2] - 0.25 * y[1] * y[1];
                })
                .from(1, 5, -7)
                .guessing(9, 9, 9);

        Result result = solver.on(decay).simulate(2);

        assertNear(result.y(0), of(1, 2, 1), 1e-8);
        assertNear(result.finalState(), of(1.0 / 3, 2.0 / 3, 1.0 / 9), 1e-6);
    }

    /** Piecewise exponential. The handler only flips the switch, so the algebraic variable must jump. */
    @OnDaeSolvers
    void aRelayChangesTheConstraint(DaeSolver solver) {
        Dae relay = Dae.semiExplicit(1, 1, (t, y, sw, f) -> {
                    f[0] = y[1] - y[0];
                    f[1] = y[1] - (sw[0] ? 3 - 0.5 * y[0] : 0.5 * y[0]);
                })
                .switches(true)
                .event((t, y, sw) -> y[0] - (sw[0] ? 1.5 : 1), Dae::flip);

        Result result = solver.on(relay).simulate(4);

        assertNear(result.y(0), of(0, 3), 1e-8);
        assertThat(result.events().stream().mapToDouble(EventInfo::t).toArray())
                .containsExactly(
                        of(0.92419624075, 1.735126457, 2.1972245773, 3.0081547936, 3.4702529139), within(1e-5));
        for (int k = 0; k < 5; k++) {
            EventInfo event = result.events().get(k);
            assertThat(event.state(0)).isEqualTo(k % 2 == 0 ? 1 : -1);
            assertNear(DaeSolver.rowAfter(event, result), k % 2 == 0 ? of(1.5, 0.75) : of(1, 2.5), 1e-6);
        }
        assertNear(result.finalState(), of(1.150954462, 0.57547723098), 1e-5);
    }

    @OnDaeSolvers
    void aDifferentialVariableIsNotMovedToMakeAStartConsistent(DaeSolver solver) {
        Dae outside = Dae.semiExplicit(1, 1, (t, y, sw, f) -> {
                    f[0] = -y[0];
                    f[1] = y[0] * y[0] + y[1] * y[1] - 1;
                })
                .from(2, 0.5);

        assertThatThrownBy(() -> solver.on(outside).simulate(1))
                .isInstanceOf(SimulationException.class)
                .hasMessageContaining("consistent");
    }
}
