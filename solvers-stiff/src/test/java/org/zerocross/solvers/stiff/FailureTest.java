package org.zerocross.solvers.stiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.SimulationException;
import org.zerocross.Solver;
import org.zerocross.Status;
import org.zerocross.runtime.Solvers;

class FailureTest {
    @Test
    void aSingularMatrixHalvesAFixedStep() {
        Solver solver =
                Solvers.create("ImplicitEuler", ExplicitProblem.of((t, y, yd) -> yd[0] = 2 * y[0], StiffCase.of(1), 0));
        solver.set(Options.H, 0.5);

        Result result = solver.simulate(0.5);

        assertThat(result.t(1)).isEqualTo(0.25);
        assertThat(result.finalState()[0]).isCloseTo(4, within(1e-9));
        assertThat(result.statistics().get("nnfails")).isPositive();
    }

    @Test
    void aNewtonFailureShortensTheStep() {
        Solver solver = Solvers.create("Radau5", StiffCase.ROBERTSON.problem());
        solver.set(Options.ATOL, StiffCase.ROBERTSON.atol);
        solver.set(Options.INITH, 1e4);

        Result result = solver.simulate(StiffCase.ROBERTSON.tfinal);

        assertThat(result.t(1)).isLessThan(1);
        assertThat(result.statistics().get("nnfails")).isPositive();
        assertThat(StiffCase.ROBERTSON.error(result.finalState())).isLessThan(100);
    }

    /** Robertson's second component is below these tolerances, and has an unstable negative equilibrium. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-3, 1e-4})
    void theRetryAfterANewtonFailureAvoidsASpuriousRoot(double tolerance) {
        Solver solver = Solvers.create("Radau5", StiffCase.ROBERTSON.problem());
        solver.set(Options.RTOL, tolerance);
        solver.set(Options.ATOL, tolerance);

        assertThat(solver.simulate(StiffCase.ROBERTSON.tfinal).finalState())
                .containsExactly(StiffCase.ROBERTSON.expected, within(tolerance));
    }

    @Test
    void equationsWithNoSolutionEndTheRunAndSaySo() {
        Solver solver = Solvers.create(
                "Radau5", ExplicitProblem.of((t, y, yd) -> yd[0] = y[0] > 0 ? -1 : 1, StiffCase.of(1), 0));
        solver.set(Options.MINH, 1e-3);

        SimulationException failure = assertThrows(SimulationException.class, () -> solver.simulate(2));

        assertThat(failure.status()).isEqualTo(Status.STEP_TOO_SMALL);
        assertThat(failure).hasMessageContainingAll("do not converge", "'y0'");
        assertThat(failure.partialResult().finalTime()).isCloseTo(1, within(2e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Rodas5P", "Bdf", "Auto", "ImplicitEuler"})
    void aBlowUpEndsTheRunNearItsTime(String name) {
        Solver solver = Solvers.create(name, ExplicitProblem.of((t, y, yd) -> yd[0] = y[0] * y[0], StiffCase.of(1), 0));

        SimulationException failure = assertThrows(SimulationException.class, () -> solver.simulate(2));

        assertThat(failure.status()).isEqualTo(Status.STEP_TOO_SMALL);
        assertThat(failure.partialResult().finalTime()).isCloseTo(1, within(name.equals("ImplicitEuler") ? 0.1 : 1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Rodas5P", "Bdf", "Auto", "ImplicitEuler"})
    void aNanNamesItsComponent(String name) {
        ExplicitProblem problem = ExplicitProblem.of(
                (t, y, yd) -> {
                    yd[0] = -1e6 * (y[0] - y[1]);
                    yd[1] = t <= 0.505 ? 1 : Double.NaN;
                },
                new double[2],
                0);

        SimulationException failure = assertThrows(
                SimulationException.class, () -> Solvers.create(name, problem).simulate(1));

        assertThat(failure.status()).isEqualTo(Status.NOT_FINITE);
        assertThat(failure).hasMessageContaining("'y1'");
        assertThat(failure.partialResult().finalState()[1]).isCloseTo(0.505, within(1e-6));
    }
}
