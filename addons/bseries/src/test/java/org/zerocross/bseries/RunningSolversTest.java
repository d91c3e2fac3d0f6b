package org.zerocross.bseries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the analysis says of a tableau is true of the solver that runs it. */
class RunningSolversTest {
    @ParameterizedTest
    @MethodSource("org.zerocross.bseries.BuiltInTableauxTest#solversWithATableau")
    void anExplicitSolverHasTheSeriesOfItsTableau(String solver) {
        assertSeries(
                solver,
                ButcherTableau.of(
                        Methods.builtIn(solver).a(), Methods.builtIn(solver).b()));
    }

    @Test
    void theImplicitSolversHaveTheSeriesOfTheirTextbookTableaux() {
        assertSeries("ImplicitEuler", Methods.IMPLICIT_EULER);
        assertThat(Analysis.of(Methods.RADAU_IIA).method().order()).isEqualTo(5);
        assertSeries("Radau5", Methods.RADAU_IIA);
    }

    /** A Rosenbrock method has no Butcher tableau. Its norms were computed apart from this code, to 120 digits. */
    @Test
    void rodas5PMeetsTheConditionsOfItsStepAndItsInterpolant() {
        assertThat(rodasErrorNorm(5, 1)).isCloseTo(1.151e-2, withinPercentage(0.05));
        assertThat(IntStream.rangeClosed(1, 20)
                        .mapToDouble(i -> rodasErrorNorm(4, i / 20.0))
                        .max()
                        .orElseThrow())
                .isCloseTo(1.895e-3, withinPercentage(0.05));
    }

    /** Asserts the conditions through an order, at s, and returns the principal error norm. */
    private static double rodasErrorNorm(int order, double s) {
        ToDoubleFunction<RootedTree> measured = RealStep.series("Rodas5P", order + 1, s);
        ToDoubleFunction<RootedTree> residual = tree -> measured.applyAsDouble(tree)
                - Math.pow(s, tree.order()) / tree.density().doubleValue();
        for (int n = 1; n <= order; n++) {
            assertThat(Trees.ROOTED.ofOrder(n)).allMatch(tree -> Math.abs(residual.applyAsDouble(tree)) < 1e-12);
        }
        return Trees.ROOTED.ofOrder(order + 1).stream()
                .mapToDouble(
                        tree -> residual.applyAsDouble(tree) / tree.symmetry().doubleValue())
                .reduce(0, Math::hypot);
    }

    private static void assertSeries(String solver, ButcherTableau tableau) {
        Analysis analysis = Analysis.of(tableau);
        int highest = analysis.method().order() + 1;
        ToDoubleFunction<RootedTree> measured = RealStep.series(solver, highest, 1);
        for (int order = 1; order <= highest; order++) {
            for (RootedTree tree : Trees.ROOTED.ofOrder(order)) {
                assertThat(measured.applyAsDouble(tree))
                        .as("%s", tree)
                        .isCloseTo(analysis.series().coefficient(tree).doubleValue(), within(1e-12));
            }
        }
    }
}
