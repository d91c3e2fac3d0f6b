package org.zerocross.solvers.stiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.ImplicitProblem;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.SolverState;
import org.zerocross.runtime.Solvers;

/** What the one-step methods do with a DAE. The published cases are among the acceptance tests. */
class DaeTest {
    /** y0 = 1 / (1 + t), and y1 is algebraic: a fast wave that nothing depends on. */
    private static ExplicitProblem decayBesideAWave() {
        return new ExplicitProblem(StiffCase.of(1, 0), 0) {
            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] f) {
                f[0] = -2 * y[0] * y[0];
                f[1] = y[1] - y[0] * Math.sin(50 * t);
            }

            @Override
            public double[][] massMatrix() {
                return new double[][] {{2, 0}, {0, 0}};
            }
        };
    }

    /** The same y0, from a residual that is not linear in the derivative. */
    private static ImplicitProblem cubicInTheSlope() {
        return new ImplicitProblem(StiffCase.of(1), StiffCase.of(-1), 0) {
            @Override
            public void res(double t, double[] y, double[] yd, boolean[] sw, double[] r) {
                r[0] = yd[0] + Math.pow(yd[0], 3) + y[0] * y[0] + Math.pow(y[0], 6);
            }
        };
    }

    @OnAdaptiveSolvers
    void anAlgebraicVariableIsAccurateBetweenSteps(String name) {
        Result result = Solvers.create(name, decayBesideAWave()).simulate(1, 200);

        for (int row = 0; row < result.size(); row++) {
            double t = result.t(row);
            assertThat(result.y(row))
                    .containsExactly(StiffCase.of(1 / (1 + t), Math.sin(50 * t) / (1 + t)), within(1e-4));
        }
    }

    @OnAdaptiveSolvers
    void aLooseToleranceLetsNoStepLeapOverASwingOfAnAlgebraicVariable(String name) {
        for (double tfinal = 1; tfinal < 4; tfinal += 0.5) {
            Solver solver = Solvers.create(name, decayBesideAWave());
            solver.set(Options.RTOL, 1e-3);
            solver.set(Options.ATOL, 1e-3);

            Result result = solver.simulate(tfinal, 400);

            for (int row = 0; row < result.size(); row++) {
                assertThat(result.y(row, 1)).isCloseTo(result.y(row, 0) * Math.sin(50 * result.t(row)), within(0.15));
            }
        }
    }

    @OnAdaptiveSolvers
    void suppressAlgLeavesTheStepsToTheDifferentialVariables(String name) {
        Solver suppressing = Solvers.create(name, decayBesideAWave());
        suppressing.set(Options.SUPPRESS_ALG, true);

        Result few = suppressing.simulate(3);
        Result many = Solvers.create(name, decayBesideAWave()).simulate(3);

        assertThat(few.finalState()[0]).isCloseTo(0.25, within(1e-5));
        assertThat(few.size()).isLessThan(many.size() / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Rodas5P"})
    void aMassMatrixGivesTheStepsOfTheSameEquationSolvedForItsSlope(String name) {
        assertThat(withFixedSteps(name, decayBesideAWave())).isCloseTo(withFixedSteps(name, decay()), within(1e-10));
    }

    @Test
    void soDoesAResidual() {
        assertThat(withFixedSteps("Radau5", cubicInTheSlope()))
                .isCloseTo(withFixedSteps("Radau5", decay()), within(1e-12));
    }

    private static ExplicitProblem decay() {
        return ExplicitProblem.of((t, y, yd) -> yd[0] = -y[0] * y[0], StiffCase.of(1), 0);
    }

    private static double withFixedSteps(String name, Problem problem) {
        Solver solver = Solvers.create(name, problem);
        solver.set(Options.H, 0.25);
        return solver.simulate(1).finalState()[0];
    }

    @Test
    void autoTakesRadau5WhereTheChosenMethodDoesNotFit() {
        Solver auto = Solvers.create("Auto", cubicInTheSlope());
        auto.setOption("stiff_method", "rodas5p");

        Result result = auto.simulate(3);

        assertThat(result.finalState()[0]).isCloseTo(0.25, within(1e-5));
        assertThat(result.statistics().get("nstiffsteps"))
                .isEqualTo(result.statistics().get("nsteps"));
    }

    @OnAdaptiveSolvers
    void aTransientThatTimeCannotResolveIsFollowedInADaeToo(String name) {
        ExplicitProblem charging = new ExplicitProblem(new double[2], 0, new boolean[1]) {
            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] f) {
                f[0] = y[1];
                f[1] = (sw[0] ? 5 : 0) - y[0] - y[1];
            }

            @Override
            public double[][] massMatrix() {
                return new double[][] {{1e-12, 0}, {0, 0}};
            }

            @Override
            public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
                return sw[0] ? OptionalDouble.empty() : OptionalDouble.of(1e5);
            }

            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                state.sw()[0] = true;
            }
        };

        assertThat(Solvers.create(name, charging).simulate(2e5).finalState())
                .containsExactly(StiffCase.of(5, 0), within(1e-6));
    }
}
