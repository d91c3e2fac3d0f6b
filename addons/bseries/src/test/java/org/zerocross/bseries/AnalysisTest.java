package org.zerocross.bseries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisTest {
    @Test
    void provesTheOrderOfImplicitMethodsInFractions() {
        OrderConditions lobatto = Analysis.of(Methods.LOBATTO_IIIB, 0).method();
        assertThat(lobatto.order()).isEqualTo(4);
        assertThat(lobatto.isExact()).isTrue();
        assertThat(lobatto.largestResidual()).isZero();
    }

    @Test
    void decimalsMeetTheirOrderOnlyToATolerance() {
        OrderConditions gauss = Analysis.of(Methods.GAUSS).method();
        assertThat(gauss.order()).isEqualTo(4);
        assertThat(gauss.isExact()).isFalse();
        assertThat(gauss.largestResidual()).isStrictlyBetween(0.0, 1e-16);
        assertThat(Analysis.of(Methods.GAUSS, 0).method().order()).isEqualTo(1);
    }

    @Test
    void namesTheFailingConditionsByTree() {
        OrderConditions midpoint = Analysis.of(Methods.MIDPOINT).method();
        assertThat(midpoint.failures(2)).isEmpty();
        assertThat(midpoint.failures(3))
                .map(failure -> failure.tree() + " " + failure.residual())
                .containsExactly("[[[]]] -1/6", "[[],[]] -1/12");
        assertThat(midpoint.principalErrorNorm()).isCloseTo(Math.hypot(1.0 / 6, 1.0 / 24), within(1e-15));
    }

    @Test
    void anInterpolantCannotExceedItsDegree() {
        ButcherTableau linear = Methods.HEUN.withInterpolant(List.of(), List.of(List.of("1/2"), List.of("1/2")));
        ButcherTableau quadratic =
                Methods.HEUN.withInterpolant(List.of(), List.of(Methods.row("1 -1/2"), Methods.row("0 1/2")));
        assertThat(Analysis.of(linear).interpolant().orElseThrow().order()).isEqualTo(1);
        assertThat(Analysis.of(quadratic).interpolant().orElseThrow().order()).isEqualTo(2);
    }

    @Test
    void findsTheRealStabilityInterval() {
        assertThat(interval(Methods.EULER)).isCloseTo(2, within(1e-12));
        // The real root of x^3 - 4 x^2 + 12 x - 24.
        assertThat(interval(Methods.RK4)).isCloseTo(2.785293563405282, within(1e-12));
        // The theta method: 2 / (1 - 2 theta).
        assertThat(interval(Methods.tableau("1/4", "1"))).isCloseTo(4, within(1e-12));
        assertThat(interval(Methods.IMPLICIT_EULER)).isInfinite();
        assertThat(interval(Methods.LOBATTO_IIIA)).isInfinite();
        assertThat(interval(Methods.GAUSS)).isInfinite();
    }

    @Test
    void theIntervalGoesOnWhereTheFactorOnlyTouchesOne() {
        // 1 - x + x^2 / 8 is a Chebyshev polynomial, -1 at x = 4 and 1 at x = 8.
        assertThat(Analysis.of(Methods.tableau("0; 1/8", "0 1"), 0).realStabilityInterval())
                .isCloseTo(8, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x", "1/0", "1/2/3", "0,5", "NaN", "1e999999999"})
    void refusesTextThatIsNoNumber(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ButcherTableau.of(List.of(List.of(text)), List.of("1")))
                .withMessageContaining("'" + text + "'");
    }

    @Test
    void refusesWrongLengthsAndTolerances() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Methods.tableau("0; 1", "1"))
                .withMessage("2 stages need as many weights, not 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Methods.tableau("0 0", "1"))
                .withMessageStartingWith("Row 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Analysis.of(Methods.EULER, Double.NaN))
                .withMessageContaining("0 to 1e-7");
    }

    private static double interval(ButcherTableau tableau) {
        return Analysis.of(tableau).realStabilityInterval();
    }
}
