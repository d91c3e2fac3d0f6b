package org.zerocross.bseries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.runtime.Solvers;

class BuiltInTableauxTest {
    private static final Map<String, Analysis> ANALYSES = new HashMap<>();

    static Stream<String> solversWithATableau() {
        return Solvers.registry().solvers().stream()
                .filter(solver -> solver.plugin() instanceof RungeKuttaPlugin)
                .map(SolverInfo::name);
    }

    @ParameterizedTest
    @MethodSource("solversWithATableau")
    void everyFormulaHasTheOrderThatItClaims(String solver) {
        Tableau tableau = Methods.builtIn(solver);
        List<Integer> claimed = new ArrayList<>(List.of(tableau.order()));
        tableau.embedded().forEach(embedded -> claimed.add(embedded.order()));
        claimed.add(tableau.interpolantOrder());
        assertThat(formulas(solver)).map(OrderConditions::order).isEqualTo(claimed);
    }

    /**
     * Formulas count from the step, over the embedded ones, to the interpolant. The figures were computed apart from
     * this code, from the published coefficients and to 120 digits; a residual of 0 is a proof in fractions.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
            Bosh3, 0, 0, 4.181e-02
            Bosh3, 1, 0, 2.946e-02
            Bosh3, 2, 0, 4.181e-02
            RungeKutta34, 0, 0, 1.450e-02
            RungeKutta34, 1, 0, 5.893e-02
            RungeKutta34, 2, 0, 9.021e-03
            Dopri5, 0, 0, 3.991e-04
            Dopri5, 1, 0, 1.183e-03
            Dopri5, 2, 0, 8.789e-04
            Tsit5, 0, 6.749e-83, 1.385e-04
            Tsit5, 1, 4.586e-77, 1.065e-03
            Tsit5, 2, 5.139e-17, 7.740e-04
            Vern7, 0, 0, 1.676e-05
            Vern7, 1, 0, 3.711e-04
            Vern7, 2, 6.100e-37, 1.676e-05
            Dopri8, 0, 6.498e-18, 4.507e-06
            Dopri8, 1, 6.372e-18, 2.880e-05
            Dopri8, 2, 1.211e-15, 7.278e-06
            Dop853, 0, 2.883e-29, 6.263e-06
            Dop853, 1, 4.666e-28, 1.480e-04
            Dop853, 2, 2.472e-29, 1.456e-02
            Dop853, 3, 3.089e-26, 3.832e-05
            Vern9, 0, 4.535e-60, 3.491e-07
            Vern9, 1, 2.588e-59, 4.246e-06
            Vern9, 2, 2.900e-36, 3.491e-07
            """)
    void agreesWithAnIndependentComputation(String solver, int formula, double residual, double errorNorm) {
        OrderConditions conditions = formulas(solver).get(formula);
        assertThat(conditions.isExact()).isEqualTo(residual == 0);
        assertThat(conditions.largestResidual()).isCloseTo(residual, withinPercentage(0.05));
        assertThat(conditions.principalErrorNorm()).isCloseTo(errorNorm, withinPercentage(0.05));
    }

    @ParameterizedTest
    @MethodSource("solversWithATableau")
    void realStepsStopDampingAtTheEndOfTheStabilityInterval(String solver) {
        double end = analysis(solver).realStabilityInterval();
        assertThat(Math.abs(RealStep.growth(solver, -0.9999 * end))).isLessThan(1);
        assertThat(Math.abs(RealStep.growth(solver, -1.0001 * end))).isGreaterThan(1);
    }

    private static List<OrderConditions> formulas(String solver) {
        Analysis analysis = analysis(solver);
        List<OrderConditions> formulas = new ArrayList<>(List.of(analysis.method()));
        formulas.addAll(analysis.embedded());
        formulas.add(analysis.interpolant().orElseThrow());
        return formulas;
    }

    private static Analysis analysis(String solver) {
        return ANALYSES.computeIfAbsent(solver, name -> Analysis.of(ButcherTableau.from(Methods.builtIn(name))));
    }
}
