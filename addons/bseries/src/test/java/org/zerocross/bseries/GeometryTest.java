package org.zerocross.bseries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures are those of pybs, except that Euler's method is conjugate symplectic to order 1, where pybs has 2. */
class GeometryTest {
    private static final int LIMIT = 8;

    static Stream<Arguments> methods() {
        return Stream.of(
                arguments("Euler", series(Methods.EULER), "1, 1, 1, 1"),
                arguments("midpoint", series(Methods.MIDPOINT), "3, 2, 3, 2"),
                arguments("Heun", series(Methods.HEUN), "3, 3, 3, 2"),
                arguments("trapezoidal", series(Methods.TRAPEZOIDAL), "at least 8, 2, at least 4, 2"),
                arguments(
                        "implicit midpoint",
                        series(Methods.IMPLICIT_MIDPOINT),
                        "at least 8, at least 8, at least 4, 2"),
                arguments("RK4", series(Methods.RK4), "5, 4, 4, 4"),
                arguments("Lobatto IIIA", series(Methods.LOBATTO_IIIA), "at least 8, 4, 6, 4"),
                arguments("Lobatto IIIB", series(Methods.LOBATTO_IIIB), "at least 8, 4, 4, 4"),
                arguments("Gauss", series(Methods.GAUSS), "at least 8, at least 8, at least 8, 4"),
                arguments(
                        "average vector field",
                        BSeries.of(GeometryTest::averageVectorField),
                        "at least 8, 2, at least 4, at least 8"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("methods")
    void findsHowFarEachPropertyHolds(String name, BSeries series, String expected) {
        assertThat(List.of(
                        series.symmetry(LIMIT),
                        series.symplecticity(LIMIT),
                        series.conjugateSymplecticity(LIMIT),
                        series.energyPreservation(LIMIT)))
                .hasToString("[" + expected + "]");
    }

    /** Lobatto IIIA of order p is conjugate symplectic to p + 2 and no further. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-14, 1e-7})
    void neitherRoundingNorALooseToleranceChangesConjugacy(double tolerance) {
        ButcherTableau fourStageLobatto = Methods.tableau(
                "0; 0.1103005664791649 0.1896994335208351 -0.03390736422914388 0.01030056647916491;"
                        + " 0.07303276685416842 0.4505740308958106 0.2269672331458316 -0.02696723314583158;"
                        + " 1/12 5/12 5/12 1/12",
                "1/12 5/12 5/12 1/12");
        assertThat(Analysis.of(fourStageLobatto, tolerance).series().conjugateSymplecticity(12))
                .hasToString("8");
    }

    @Test
    void givesTheModifiedEquationInFractions() {
        assertThat(modifiedEquation(Methods.EULER)).isEqualTo("[1, -1/2, 1/3, 1/6, -1/4, -1/6, -1/12, 0]");
        assertThat(modifiedEquation(Methods.IMPLICIT_MIDPOINT)).isEqualTo("[1, 0, 1/12, -1/12, 0, 0, 0, 0]");
    }

    @Test
    void anInconsistentMethodHasNoModifiedEquation() {
        assertThatIllegalStateException()
                .isThrownBy(() -> series(Methods.tableau("0", "2")).symmetry(4))
                .withMessageContaining("sum to 2");
    }

    private static String modifiedEquation(ButcherTableau tableau) {
        return IntStream.rangeClosed(1, 8)
                .mapToObj(Trees.ROOTED::withIndex)
                .map(series(tableau)::modifiedEquation)
                .toList()
                .toString();
    }

    private static BSeries series(ButcherTableau tableau) {
        return Analysis.of(tableau).series();
    }

    private static Coefficient averageVectorField(RootedTree tree) {
        return Coefficient.parse("1/" + averageVectorFieldDenominator(tree));
    }

    private static long averageVectorFieldDenominator(RootedTree tree) {
        return tree.children().stream()
                .mapToLong(GeometryTest::averageVectorFieldDenominator)
                .reduce(tree.children().size() + 1, Math::multiplyExact);
    }
}
