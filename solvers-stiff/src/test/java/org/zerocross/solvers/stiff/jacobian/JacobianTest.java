package org.zerocross.solvers.stiff.jacobian;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.zerocross.Band;
import org.zerocross.ExplicitProblem;
import org.zerocross.Jacobian;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.Statistics;
import org.zerocross.runtime.Solvers;
import org.zerocross.solvers.stiff.Heat;
import org.zerocross.solvers.stiff.OnAdaptiveSolvers;
import org.zerocross.solvers.stiff.StiffCase;

class JacobianTest {
    @OnAdaptiveSolvers
    void theProblemsJacobianReplacesDifferences(String name) {
        Heat heat = Heat.dense(30);

        Result result = Solvers.create(name, heat).simulate(0.5);

        assertThat(result.finalState()).containsExactly(heat.exact(0.5), within(1e-5));
        assertThat(result.statistics().get("njacs")).isPositive().isEqualTo(heat.jacobianCalls);
        assertThat(result.statistics().get("nfcnjacs")).isZero();
    }

    @OnAdaptiveSolvers
    void denseDifferencesCostOneCallForEachComponent(String name) {
        assertDifferences(name, Heat.dense(30), 30);
    }

    @OnAdaptiveSolvers
    void bandedDifferencesCostOneCallForEachDiagonal(String name) {
        assertDifferences(name, Heat.banded(2000), 3);
        assertDifferences(name, new Heat(50, Optional.of(new Band(1, 4))), 6);
    }

    @OnAdaptiveSolvers
    void aBandWiderThanTheMatrixIsDense(String name) {
        assertDifferences(name, new Heat(30, Optional.of(new Band(Integer.MAX_VALUE, Integer.MAX_VALUE))), 30);
    }

    private static void assertDifferences(String name, Heat heat, int callsEach) {
        Solver solver = Solvers.create(name, heat);
        solver.setOption("usejac", false);

        Result result = solver.simulate(0.5, 1);

        Statistics counts = result.statistics();
        assertThat(result.finalState()).containsExactly(heat.exact(0.5), within(1e-5));
        assertThat(heat.jacobianCalls).isZero();
        assertThat(counts.get("nfcnjacs")).isPositive().isEqualTo(callsEach * counts.get("njacs"));
        assertThat(counts.get("nfcns")).isEqualTo(heat.rhsCalls);
    }

    @Test
    void radauKeepsItsJacobianAndItsFactors() {
        Statistics counts =
                Solvers.create("Radau5", Heat.banded(100)).simulate(0.5).statistics();

        assertThat(counts.get("njacs")).isOne();
        assertThat(counts.get("nlus")).isBetween(1L, counts.get("nsteps") - 1);
        assertThat(counts.get("nniters")).isGreaterThanOrEqualTo(counts.get("nsteps"));
    }

    @OnAdaptiveSolvers
    void theReportShowsTheLinearAlgebra(String name) {
        Solver solver = Solvers.create(name, StiffCase.HIRES.problem());
        Statistics counts = solver.simulate(300).statistics();
        ByteArrayOutputStream report = new ByteArrayOutputStream();

        solver.printStatistics(new PrintStream(report, true, UTF_8));

        assertThat(report.toString(UTF_8).lines().map(line -> line.strip().replaceAll(" +:", ":")))
                .contains(
                        "Number of Jacobian evaluations: " + counts.get("njacs"),
                        "Number of function eval. due to Jacobian eval.: " + counts.get("nfcnjacs"),
                        "Number of LU decompositions: " + counts.get("nlus"),
                        "Number of nonlinear iterations: " + counts.get("nniters"),
                        "Number of nonlinear convergence failures: " + counts.get("nnfails"));
    }

    @OnAdaptiveSolvers
    void anEntryOutsideTheBandIsNamed(String name) {
        Solver solver = Solvers.create(name, new Heat(50, Optional.of(new Band(0, 1))));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> solver.simulate(1))
                .withMessageContainingAll("(1, 0)", "band()");
    }

    @OnAdaptiveSolvers
    void differencesStandInForAJacobianThatIsNotFinite(String name) {
        Heat heat = new Heat(30, Optional.empty()) {
            @Override
            public boolean jacobian(double t, double[] y, boolean[] sw, Jacobian jacobian) {
                jacobian.set(0, 0, Double.NaN);
                return true;
            }
        };
        Solver solver = Solvers.create(name, heat);
        solver.set(Options.VERBOSITY, Options.Verbosity.QUIET);

        assertThat(solver.simulate(0.5).finalState()).containsExactly(heat.exact(0.5), within(1e-5));
    }

    @OnAdaptiveSolvers
    void differencesTurnBackAtTheEdgeOfTheDomain(String name) {
        ExplicitProblem full = ExplicitProblem.of(
                (t, y, yd) -> {
                    yd[0] = Math.pow(1 - y[0], 1.5);
                    yd[1] = -1e6 * (y[1] - y[0]);
                },
                StiffCase.of(1, 0),
                0);

        assertThat(Solvers.create(name, full).simulate(1).finalState())
                .containsExactly(StiffCase.of(1, 1), within(1e-6));
    }

    @OnAdaptiveSolvers
    void aDenseJacobianTooLargeForTheHeapIsRefused(String name) {
        Solver solver = Solvers.create(
                name, Heat.dense((int) Math.sqrt(Runtime.getRuntime().maxMemory() / 8.0)));
        solver.set(Options.STORE_ROWS, false);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> solver.simulate(1))
                .withMessageContainingAll("dense Jacobian", "heap", "band()");
    }
}
