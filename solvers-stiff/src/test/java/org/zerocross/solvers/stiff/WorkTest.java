package org.zerocross.solvers.stiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.runtime.Solvers;

/** Tolerances and problems that are hard on a stiff solver. The counts are those of Radau in SciPy 1.17. */
class WorkTest {
    /** The second component, and in the end the first, is below these tolerances, and runs away if it turns negative. */
    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Auto"})
    void robertsonSurvivesEveryLooseTolerance(String name) {
        for (double tolerance = 1e-2; tolerance > 1e-6; tolerance *= 0.8) {
            Result result = run(name, StiffCase.ROBERTSON_TO_1E11.problem(), 1e11, tolerance, tolerance);

            assertThat(result.finalState()).containsExactly(StiffCase.ROBERTSON_TO_1E11.expected, within(tolerance));
        }
    }

    @ParameterizedTest
    @CsvSource({"1e2, 1e-6, 44", "1e2, 1e-10, 607", "1e4, 1e-8, 54", "1e6, 1e-8, 14", "1e6, 1e-10, 59", "1e9, 1e-8, 7"})
    void protheroRobinsonTakesAtMostThreeTimesSciPysSteps(double rate, double tolerance, int scipySteps) {
        for (String name : new String[] {"Radau5", "Rodas5P", "Auto"}) {
            ExplicitProblem problem = ExplicitProblem.of(StiffCase.protheroRobinson(-rate), StiffCase.of(0), 0);

            Result result = run(name, problem, 10, tolerance, tolerance);

            assertThat(result.finalState()[0]).as(name).isCloseTo(Math.sin(10), within(10 * tolerance));
            assertThat(result.statistics().get("nsteps")).as(name).isLessThanOrEqualTo(3L * scipySteps);
        }
    }

    /** The reference is SciPy's Radau at rtol 1e-9 and atol 1e-28. */
    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Rodas5P", "Auto"})
    void e5KeepsItsInvariantToTheEnd(String name) {
        double[] y = run(name, StiffCase.E5.problem(), 1e13, 1e-6, 1.7e-24).finalState();

        assertThat(y).containsExactly(StiffCase.of(0, 8.87e-23, 8.85e-23, 0), within(1.7e-24));
    }

    @Test
    void radau5FactorisesAboutAsOftenAsSciPy() {
        Result result = run("Radau5", StiffCase.VAN_DER_POL_SCALED.problem(), 2, 1e-8, 1e-8);

        // SciPy counts the real and the complex matrix apart, and has 1302.
        assertThat(result.statistics().get("nlus")).isLessThan(750);
    }

    @Test
    void autoGoesOverForADiodeThatIsStiffInBursts() {
        ExplicitProblem rectifier = ExplicitProblem.of(
                (t, y, yd) -> yd[0] =
                        (1e-12 * Math.expm1((10 * Math.sin(100 * Math.PI * t) - y[0]) / 0.026) - y[0] / 1e3) / 1e-5,
                StiffCase.of(0),
                0);

        Result auto = run("Auto", rectifier, 0.1, 1e-6, 1e-6);
        Result radau = run("Radau5", rectifier, 0.1, 1e-6, 1e-6);

        assertThat(auto.finalState()[0]).isCloseTo(radau.finalState()[0], within(1e-4));
        assertThat(auto.size()).isLessThan(3 * radau.size() / 2);
    }

    private static Result run(String name, ExplicitProblem problem, double tfinal, double rtol, double atol) {
        Solver solver = Solvers.create(name, problem);
        solver.set(Options.RTOL, rtol);
        solver.set(Options.ATOL, atol);
        return solver.simulate(tfinal);
    }
}
