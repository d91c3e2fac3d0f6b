package org.zerocross.solvers.stiff.switching;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.Statistics;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;
import org.zerocross.kernels.Tableaux;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.runtime.Solvers;
import org.zerocross.solvers.stiff.StiffCase;

class AutoTest {
    /** Follows sin t, and is stiff only around t = 10. */
    private static ExplicitProblem stiffInTheMiddle() {
        return ExplicitProblem.of(
                (t, y, yd) -> yd[0] = -1e6 * Math.exp(-(t - 10) * (t - 10)) * (y[0] - Math.sin(t)) + Math.cos(t),
                StiffCase.of(0),
                0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-6, 1e-10})
    void aProblemThatIsNotStiffGetsTheStepsOfDopri5(double tolerance) {
        ExplicitProblem vanDerPol = ExplicitProblem.of(StiffCase.vanDerPol(1, 1), StiffCase.of(2, 0), 0);
        Solver auto = Solvers.create("Auto", vanDerPol);
        Solver explicit = SolverInfo.of(new RungeKuttaPlugin("Explicit", "Dormand-Prince 5(4)") {
                    @Override
                    protected Tableau createTableau() {
                        return Tableaux.dormandPrince54();
                    }
                })
                .create(vanDerPol);
        for (Solver solver : new Solver[] {auto, explicit}) {
            solver.set(Options.RTOL, tolerance);
            solver.set(Options.ATOL, tolerance);
            solver.simulate(100);
        }

        assertThat(auto.y()).containsExactly(explicit.y());
        assertThat(auto.getStatistics().get("nfcns"))
                .isEqualTo(explicit.getStatistics().get("nfcns"));
        assertThat(auto.getStatistics().get("nswitches")).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Radau5", "Rodas5P", "Bdf"})
    void goesOverAndComesBack(String method) {
        Solver solver = Solvers.create("Auto", stiffInTheMiddle());
        solver.setOption("stiff_method", method);
        solver.setOption("interpolation_limit", 1);

        Result result = solver.simulate(30, 300);

        Statistics counts = result.statistics();
        assertThat(counts.get("nswitches")).isEqualTo(2);
        assertThat(counts.get("nstiffsteps")).isBetween(1L, counts.get("nsteps") - 1);
        assertThat(counts.get("nsteps")).isLessThan(300);
        assertThat(counts.get("nniters") > 0).isEqualTo(!method.equals("Rodas5P"));
        for (int row = 0; row < result.size(); row++) {
            assertThat(result.y(row, 0)).isCloseTo(Math.sin(result.t(row)), within(1e-4));
        }
    }

    @Test
    void takesBdfForALargeProblemAndRadau5ForASmallOne() {
        assertThat(rod(200, "automatic")).containsExactly(rod(200, "bdf")).isNotEqualTo(rod(200, "radau5"));
        assertThat(rod(50, "automatic")).containsExactly(rod(50, "radau5")).isNotEqualTo(rod(50, "bdf"));
    }

    private static double[] rod(int n, String method) {
        Solver solver = Solvers.create(
                "Auto",
                ExplicitProblem.of(
                        (t, y, yd) -> Arrays.setAll(
                                yd, i -> 1 + n * n * ((i > 0 ? y[i - 1] : 0) - 2 * y[i] + (i < n - 1 ? y[i + 1] : 0))),
                        new double[n],
                        0));
        solver.setOption("stiff_method", method);
        return solver.simulate(1).finalState();
    }

    @Test
    void aResetRepeatsTheRun() {
        Solver solver = Solvers.create("Auto", stiffInTheMiddle());
        Result first = solver.simulate(10);

        solver.reset();
        Result second = solver.simulate(10);

        assertThat(second.finalState()).containsExactly(first.finalState());
        assertThat(second.size()).isEqualTo(first.size());
    }

    @Test
    void goesOverWhenNoExplicitStepIsShortEnough() {
        ExplicitProblem late =
                ExplicitProblem.of((t, y, yd) -> yd[0] = -1e15 * (y[0] - 1), StiffCase.of(1 + 1e-7), 1e3);

        assertThat(Solvers.create("Auto", late).simulate(2e3).finalState()[0]).isCloseTo(1, within(1e-9));
    }

    @Test
    void staysExplicitWithoutAWarningWhereADenseMatrixWouldCostMore() {
        double[] ones = new double[1000];
        Arrays.fill(ones, 1);
        ExplicitProblem mild = ExplicitProblem.of((t, y, yd) -> Arrays.setAll(yd, i -> -4 * (i + 1) * y[i]), ones, 0);
        ByteArrayOutputStream warnings = new ByteArrayOutputStream();
        PrintStream err = System.err;
        System.setErr(new PrintStream(warnings, true, UTF_8));
        try {
            Result result = Solvers.create("Auto", mild).simulate(1, 1);

            assertThat(result.finalState()[0]).isCloseTo(Math.exp(-4), within(1e-6));
            assertThat(result.statistics().get("nswitches")).isZero();
        } finally {
            System.setErr(err);
        }
        assertThat(warnings.toString(UTF_8)).doesNotContain("stiff");
    }

    @Test
    void goesOverAtAnyCostBeforeItRunsOutOfSteps() {
        Solver solver =
                Solvers.create("Auto", ExplicitProblem.of(StiffCase.protheroRobinson(-1e4), StiffCase.of(0), 0));
        solver.set(Options.MAXH, 1e-3);
        solver.set(Options.MAXSTEPS, 2000);

        assertThat(solver.simulate(1).finalState()[0]).isCloseTo(Math.sin(1), within(1e-6));
    }
}
