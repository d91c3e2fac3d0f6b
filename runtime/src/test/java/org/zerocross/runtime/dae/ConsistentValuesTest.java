package org.zerocross.runtime.dae;

import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.ImplicitProblem;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.SimulationException;
import org.zerocross.Solver;
import org.zerocross.SparseMatrix;
import org.zerocross.Sparsity;
import org.zerocross.Status;
import org.zerocross.testmodels.Dae;
import org.zerocross.testmodels.Dae.Form;

class ConsistentValuesTest {
    private static Result start(Dae dae, Form form) {
        return Frozen.on(dae.as(form)).simulate(1);
    }

    private static void assertRefused(Problem problem, String... words) {
        assertThatExceptionOfType(SimulationException.class)
                .isThrownBy(() -> Frozen.on(problem).simulate(1))
                .withMessageContaining("no consistent values were found")
                .withMessageContainingAll(words)
                .satisfies(failure -> {
                    assertThat(failure.status()).isEqualTo(Status.INCONSISTENT);
                    assertThat(failure.partialResult().finalState()).isEqualTo(problem.getY0());
                });
    }

    @Test
    void farGuessesGiveWayToValuesAndRatesThatFitTheDifferentialVariables() {
        Dae dae = Dae.semiExplicit(1, 2, (t, y, sw, f) -> {
            f[0] = -y[2];
            f[1] = atan(y[1] - 2 * y[0]);
            f[2] = y[2] - 0.25 * y[1] * y[1] - sin(3 * t);
        });

        Result result = start(dae.from(1, 5, -7).guessing(9, 9, 9), Form.RESIDUAL);

        assertThat(result.y(0)).containsExactly(new double[] {1, 2, 1}, within(1e-14));
        assertThat(result.yd(0)).containsExactly(new double[] {-1, -2, 1}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-50, 0, 5, 18, 500})
    void aDiodeIsSolvedFromAnyGuessEvenOneThatOverflows(double guess) {
        double current = 1e-14 * (exp(0.7 / 0.026) - 1);
        Dae diode = Dae.semiExplicit(1, 1, (t, y, sw, f) -> {
            f[0] = -1e-14 * exp(y[1] / 0.026) / 1e-12;
            f[1] = (y[0] - y[1]) / 1000 - 1e-14 * (exp(y[1] / 0.026) - 1);
        });

        assertThat(start(diode.from(0.7 + 1000 * current, guess), Form.MASS_MATRIX)
                        .y(0, 1))
                .isCloseTo(0.7, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -3})
    void aGuessMayBeSingularOrOutsideTheDomain(double guess) {
        Dae dae = Dae.semiExplicit(1, 2, (t, y, sw, f) -> {
            f[0] = 0;
            f[1] = y[1] * y[1] * y[1] - y[0];
            f[2] = sqrt(y[2]) - y[1];
        });

        assertThat(start(dae.from(8, guess, guess), Form.RESIDUAL).y(0))
                .containsExactly(new double[] {8, 2, 4}, within(1e-12));
    }

    @Test
    void aResidualMayBeNonlinearInTheDerivative() {
        Problem problem = new ImplicitProblem(new double[] {10}, new double[] {-30}, 0) {
            @Override
            public void res(double t, double[] y, double[] yd, boolean[] sw, double[] r) {
                r[0] = yd[0] * yd[0] * yd[0] + yd[0] - y[0];
            }
        };

        assertThat(Frozen.on(problem).simulate(1).yd(0)[0]).isCloseTo(2, within(1e-13));
    }

    /** A capacitor of 1 pF between two nodes, each with a resistor to a source. */
    private static Dae floatingCapacitor() {
        SparseMatrix mass = SparseMatrix.of(new double[][] {{1e-12, -1e-12}, {-1e-12, 1e-12}});
        return new Dae(mass, (t, y, sw, f) -> {
            f[0] = (5 - y[0]) / 1000;
            f[1] = -y[1] / 3000;
        });
    }

    @Test
    void whereTheMassMatrixIsSingularItsProductWithTheStateIsKept() {
        assertThat(start(floatingCapacitor().from(1, 0), Form.MASS_MATRIX).y(0))
                .containsExactly(new double[] {4, 3}, within(1e-13));
    }

    @Test
    void aResidualMayHaveASingularPartInTheRatesWithNoAlgebraicVariable() {
        Result result = start(floatingCapacitor().from(4, 3), Form.RESIDUAL);

        assertThat(result.y(0)).containsExactly(4, 3);
        assertThat(result.yd(0)).containsExactly(new double[] {0.25e9, -0.75e9}, within(1e3));
    }

    @Test
    void randomSingularMassMatricesKeepTheirProduct() {
        SplittableRandom random = new SplittableRandom(18);
        for (int trial = 0; trial < 50; trial++) {
            int size = random.nextInt(2, 8);
            double[][] rows = new double[size][size];
            for (int rank = random.nextInt(1, size); rank > 0; rank--) {
                double[] v = random.doubles(size, -1, 1).toArray();
                IntStream.range(0, size * size).forEach(k -> rows[k / size][k % size] += v[k / size] * v[k % size]);
            }
            SparseMatrix mass = SparseMatrix.of(rows);
            double[] solution = random.doubles(size, -1, 1).toArray();
            double[] guess = random.doubles(size, -1, 1).toArray();
            double[] drive = new double[size];
            mass.multiply(random.doubles(size, -1, 1).toArray(), drive);
            Dae dae = new Dae(mass, (t, y, sw, f) -> Arrays.setAll(f, i -> drive[i] + Math.sinh(solution[i] - y[i])));

            double[] y = start(dae.from(guess), Form.MASS_MATRIX).y(0);
            Result residualForm = start(dae.from(y), Form.RESIDUAL);

            double[] change = new double[size];
            mass.multiply(
                    IntStream.range(0, size).mapToDouble(i -> y[i] - guess[i]).toArray(), change);
            assertThat(change).containsExactly(new double[size], within(1e-12));
            mass.multiply(residualForm.yd(0), change);
            Arrays.setAll(change, i -> change[i] - drive[i] - Math.sinh(solution[i] - y[i]));
            assertThat(change).containsExactly(new double[size], within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theTensionOfAPendulumFollowsFromItsHiddenConstraints(int index) {
        Dae pendulum = Dae.pendulum(index).from(0.6, -0.8, 1.6, 1.2, -40);

        Result result = start(pendulum, Form.RESIDUAL);

        double tension = 4 + 9.81 * 0.8;
        assertThat(result.y(0)).containsExactly(new double[] {0.6, -0.8, 1.6, 1.2, tension}, within(1e-7));
        double[] rates = {1.6, 1.2, -0.6 * tension, 0.8 * tension - 9.81, -3 * 9.81 * 1.2};
        assertThat(result.yd(0)).containsExactly(rates, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e6})
    void aConstraintThatMovesIsDifferentiatedOnItsOwnScaleOfTime(double frequency) {
        Dae driven = Dae.semiExplicit(2, 1, (t, y, sw, f) -> {
            f[0] = y[1];
            f[1] = y[2];
            f[2] = y[0] - (1 - cos(frequency * t));
        });

        Result result = Frozen.on(driven.indices(1, 2, 3).as(Form.MASS_MATRIX)).simulate(1e3);

        assertThat(result.y(0, 2) / (frequency * frequency)).isCloseTo(1, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource
    void anEquationWithoutARootIsNamed(Form form) {
        Dae dae = Dae.semiExplicit(1, 2, (t, y, sw, f) -> {
            f[0] = -100 * y[0];
            f[1] = y[1] - 1000;
            f[2] = y[0] * y[0] + y[2] * y[2] - 1;
        });

        assertRefused(dae.from(2, 0, 0.5).as(form), "largest residual is 3", "in equation 2");
    }

    @ParameterizedTest
    @EnumSource
    void anIndexHigherThanDeclaredIsNamed(Form form) {
        assertRefused(Dae.pendulum(2).indices(1, 1, 1, 1, 1).as(form), "index is 2", "declared 1", "equation 4");
        assertRefused(Dae.pendulum(3).indices(1, 1, 1, 1, 2).as(form), "index is 3", "declared 2", "equation 4");
    }

    @ParameterizedTest
    @EnumSource
    void differentialVariablesAreNotMovedOntoAConstraint(Form form) {
        assertRefused(Dae.pendulum(3).from(1.1, 0, 0, 0, 0).as(form), "0.21", "in equation 4");
        assertRefused(Dae.pendulum(3).from(1, 0, 1, 0, 0).as(form), "time derivative of equation 4");
    }

    @Test
    void aVariableThatWasNotDeclaredAlgebraicIsNotAGuess() {
        Dae dae = Dae.semiExplicit(1, 1, (t, y, sw, f) -> {
                    f[0] = -y[0];
                    f[1] = y[1] - 2 * y[0];
                })
                .declaring(component -> false);

        assertThat(start(dae.from(1, 2), Form.RESIDUAL).y(0)).containsExactly(1, 2);
        assertRefused(dae.from(1, 0).as(Form.RESIDUAL), "equation 1", "algebraic(1)");
    }

    @Test
    void equationsThatLeaveAVariableOpenAreSingular() {
        Dae dae = Dae.semiExplicit(1, 1, (t, y, sw, f) -> {
            f[0] = -y[0];
            f[1] = 0;
        });

        assertRefused(dae.as(Form.MASS_MATRIX), "singular", "equation 1");
    }

    @Test
    void withoutMakeConsistentTheValuesStayAsGiven() {
        Solver solver = Frozen.on(
                Dae.pendulum(1).from(1, 0, 0, 0, 7).guessing(1, 2, 3, 4, 5).as(Form.RESIDUAL));
        solver.setOption("make_consistent", false);

        Result result = solver.simulate(1);

        assertThat(result.y(0)).containsExactly(1, 0, 0, 0, 7);
        assertThat(result.yd(0)).containsExactly(1, 2, 3, 4, 5);
    }

    /** A chain of floating capacitors, whose mass matrix has no zero row, and an algebraic variable at each node. */
    @ParameterizedTest
    @EnumSource
    void aLargeSparseSystemTakesFewEvaluations(Form form) {
        int nodes = 5000;
        SparseMatrix.Builder mass = SparseMatrix.builder(2 * nodes);
        Sparsity.Builder pattern = Sparsity.builder(2 * nodes);
        for (int i = 0; i < nodes; i++) {
            int partner = i ^ 1;
            mass.add(i, i, 1).add(i, partner, -1);
            pattern.add(i, i).add(i, partner).add(i, nodes + i).add(nodes + i, nodes + i);
            pattern.add(nodes + i, nodes + (i + 1) % nodes).add(nodes + i, nodes + (i + nodes - 1) % nodes);
        }
        Dae chain = new Dae(mass.build(), (t, y, sw, f) -> {
            for (int i = 0; i < nodes; i++) {
                double z = y[nodes + i];
                f[i] = z - y[i];
                f[nodes + i] = y[nodes + (i + 1) % nodes] - 2 * z + y[nodes + (i + nodes - 1) % nodes] + 8 - z * z * z;
            }
        });
        double[] guess = new double[2 * nodes];
        Arrays.setAll(guess, i -> i < nodes ? 2 : 3 + sin(i));

        Result result = start(chain.from(guess).sparse(pattern.build()), form);

        assertThat(Arrays.stream(result.y(0)).map(y -> Math.abs(y - 2)).max().orElseThrow())
                .isLessThan(1e-12);
        assertThat(result.statistics().get("nfcns")).isLessThan(500);
    }

    @Test
    void aBadDeclarationIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> start(Dae.pendulum(3).indices(1, 1, 1, 1, 4), Form.MASS_MATRIX))
                .withMessageContaining("differentiationIndex(4)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> start(Dae.pendulum(1).from(1, 0), Form.MASS_MATRIX))
                .withMessageContainingAll("has 5 rows", "2 components");
    }

    @ParameterizedTest
    @EnumSource
    void anEquationThatIsLeftUnsetIsNamed(Form form) {
        assertThatExceptionOfType(SimulationException.class)
                .isThrownBy(() -> start(Dae.semiExplicit(1, 1, (t, y, sw, f) -> f[0] = 1), form))
                .withMessageContainingAll("[1]", "before writing it");
    }
}
