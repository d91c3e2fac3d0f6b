package org.zerocross.solvers.stiff.bdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.zerocross.Band;
import org.zerocross.ExplicitProblem;
import org.zerocross.ImplicitProblem;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.Sparsity;
import org.zerocross.Statistics;
import org.zerocross.runtime.Solvers;
import org.zerocross.solvers.stiff.Heat;
import org.zerocross.solvers.stiff.StiffCase;
import org.zerocross.testmodels.Console;
import org.zerocross.testmodels.Dae;

class BdfTest {
    private static Solver bdf(Problem problem, double tolerance) {
        Solver solver = Solvers.create("Bdf", problem);
        solver.set(Options.RTOL, tolerance);
        solver.set(Options.ATOL, tolerance);
        return solver;
    }

    @ParameterizedTest
    @EnumSource
    void meetsTheToleranceOnTheStandardProblems(StiffCase problem) {
        Solver solver = bdf(problem.problem(), StiffCase.RTOL);
        solver.set(Options.ATOL, problem.atol);

        assertThat(problem.error(solver.simulate(problem.tfinal).finalState())).isLessThan(100);
    }

    @Test
    void aLargeSmoothProblemTakesAboutOneEvaluationAStepAndFewFactorisations() {
        Heat heat = Heat.banded(500);

        Result result = bdf(heat, 1e-8).simulate(0.5, 1);

        Statistics counts = result.statistics();
        assertThat(result.finalState()).containsExactly(heat.exact(0.5), within(1e-7));
        assertThat(counts.get("nfcns")).isLessThan(counts.get("nsteps") * 4 / 3);
        assertThat(counts.get("nlus")).isLessThan(counts.get("nsteps") / 4);
        assertThat(counts.get("njacs")).isOne();
    }

    /** The second component is below these tolerances, and runs away if it turns negative. */
    @Test
    void robertsonSurvivesLooseTolerances() {
        for (double tolerance : new double[] {1e-2, 3e-3, 1e-3, 3e-4, 1e-4, 3e-5}) {
            double[] y =
                    bdf(StiffCase.ROBERTSON.problem(), tolerance).simulate(1e5).finalState();

            assertThat(y).containsExactly(StiffCase.ROBERTSON.expected, within(10 * tolerance));
        }
    }

    @Test
    void theOldJacobianOfALargeDaeIsNotTakenForAKink() {
        int cells = 2000;
        Sparsity.Builder pattern = Sparsity.builder(2 * cells);
        for (int i = 0; i < cells; i++) {
            pattern.add(i, i).add(i, cells + i).add(cells + i, i);
            for (int j = Math.max(i - 1, 0); j <= Math.min(i + 1, cells - 1); j++) {
                pattern.add(cells + i, cells + j);
            }
        }
        Dae field = Dae.semiExplicit(cells, cells, (t, y, sw, f) -> {
                    for (int i = 0, k = cells; i < cells; i++, k++) {
                        double curvature = (i > 0 ? y[k - 1] : 3) - 2 * y[k] + (i < cells - 1 ? y[k + 1] : 3);
                        f[i] = 1 + Math.sin(t + 0.01 * i) + y[i] * y[i] * y[k] - 4 * y[i];
                        f[k] = 3 * y[i] - y[i] * y[i] * y[k] + 200 * curvature;
                    }
                })
                .from(DoubleStream.generate(() -> 1).limit(2L * cells).toArray())
                .sparse(pattern.build());
        Solver solver = bdf(field.as(Dae.Form.MASS_MATRIX), 1e-5);

        assertThat(Console.during(() -> solver.simulate(3, 1)).err()).isEmpty();
    }

    @Test
    void eachLowerMaxordTakesMoreSteps() {
        long previous = 0;
        for (int order = 5; order >= 1; order--) {
            Solver solver = bdf(Heat.banded(10), 1e-7);
            solver.setOption("maxord", order);
            long steps = solver.simulate(0.5, 1).statistics().get("nsteps");
            assertThat(steps).isGreaterThan(previous);
            previous = steps;
        }
    }

    @Test
    void aParabolaFarBelowTheToleranceIsExactFromTheFirstStep() {
        ExplicitProblem hop = ExplicitProblem.of(
                (t, y, yd) -> {
                    yd[0] = y[1];
                    yd[1] = -2;
                },
                StiffCase.of(0, 1e-6),
                0);

        assertThat(bdf(hop, 1e-3).simulate(1e-6, 2).y(1, 0)).isCloseTo(0.25e-12, within(1e-20));
    }

    @Test
    void stepsCutToASliverDoNotSpoilTheHistory() {
        Heat heat = Heat.banded(20);
        long whole = bdf(heat, 1e-8).simulate(0.5).statistics().get("nsteps");
        Solver solver = bdf(heat, 1e-8);
        long steps = 0;
        for (double t : new double[] {0.1, 0.1 + 1e-13, 0.2, 0.2 + 1e-9, 0.5}) {
            steps += solver.simulate(t).statistics().get("nsteps");
        }

        assertThat(solver.y()).containsExactly(heat.exact(0.5), within(1e-7));
        assertThat(steps).isLessThan(whole + 25);
    }

    /** Each current is 0 while its diode blocks, and grows as (t - 1)^2 / 2 once the source has turned at t = 1. */
    private static ExplicitProblem diodes(int count) {
        return new ExplicitProblem(new double[count], 0) {
            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                Arrays.setAll(yd, i -> t - 1 - (y[i] < 0 ? 1e12 * y[i] : 0));
            }

            @Override
            public Optional<Band> band() {
                return Optional.of(new Band(0, 0));
            }
        };
    }

    @Test
    void aKinkIsNoticedAtOnceWhenEveryStepIsChecked() {
        Solver large = bdf(diodes(200), 1e-6);
        large.setOption("check_interval", 1);

        assertThat(large.simulate(3).finalState()[0]).isCloseTo(2, within(1e-4));
        assertThat(bdf(diodes(1), 1e-6).simulate(3).finalState()[0]).isCloseTo(2, within(1e-4));
    }

    @Test
    void withSampledChecksAKinkIsPassedRightlyOrWithAWarning() {
        Solver solver = bdf(diodes(200), 1e-6);

        String warnings = Console.during(() -> solver.simulate(3)).err();

        assertThat(Math.abs(solver.y()[0] - 2) < 1e-4 || warnings.contains("check_interval"))
                .as("y = %s", solver.y()[0])
                .isTrue();
    }

    /** The root of z^3 + z = 10 sin t, whose slope changes thirtyfold. */
    private static Dae cubicConstraint() {
        return Dae.semiExplicit(2, 1, (t, y, sw, f) -> {
                    f[0] = y[1];
                    f[1] = -y[0];
                    f[2] = y[2] * y[2] * y[2] + y[2] - 10 * y[0];
                })
                .from(0, 1, 3);
    }

    @ParameterizedTest
    @EnumSource
    void aConstraintThatOneIterationMissedIsRegained(Dae.Form form) {
        Solver solver = bdf(cubicConstraint().as(form), 1e-2);
        solver.setOption("check_interval", 1000);

        assertThat(solver.simulate(6.5 * Math.PI).finalState()).containsExactly(StiffCase.of(1, 0, 2), within(0.2));
    }

    @ParameterizedTest
    @EnumSource
    void suppressAlgSparesTheStepsThatAnAlgebraicVariableAsksFor(Dae.Form form) {
        Dae dae = Dae.semiExplicit(1, 1, (t, y, sw, f) -> {
                    f[0] = -y[0];
                    f[1] = y[1] - Math.sin(50 * t);
                })
                .from(1, 0);
        Solver suppressing = bdf(dae.as(form), 1e-6);
        suppressing.set(Options.SUPPRESS_ALG, true);

        Result result = suppressing.simulate(2);

        assertThat(result.finalState()).containsExactly(StiffCase.of(Math.exp(-2), Math.sin(100)), within(1e-5));
        assertThat(2 * result.size())
                .isLessThan(bdf(dae.as(form), 1e-6).simulate(2).size());
    }

    /** y' = -y in disguise, with the equations in reverse order. */
    @Test
    void aSparseResidualMayBeNonlinearInTheSlopeAndInAnyOrder() {
        double[] ones = new double[120];
        Arrays.fill(ones, 1);
        ImplicitProblem problem = new ImplicitProblem(ones, new double[120], 0) {
            @Override
            public void res(double t, double[] y, double[] yd, boolean[] sw, double[] r) {
                Arrays.setAll(r, i -> Math.sinh(yd[119 - i]) + Math.sinh(y[119 - i]));
            }

            @Override
            public Optional<Sparsity> sparsity() {
                return Optional.of(Sparsity.detect());
            }
        };

        assertThat(bdf(problem, 1e-8).simulate(2).finalState()[7]).isCloseTo(Math.exp(-2), within(1e-6));
    }
}
