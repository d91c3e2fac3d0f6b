package org.zerocross.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableauTest {
    private static Tableau.Builder heun() {
        return Tableau.ofOrder(2).stage("1").weights("1/2", "0.5");
    }

    private static void assertRefused(Tableau.Builder builder, String fault) {
        assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining(fault);
    }

    @Test
    void namesARowOfTheWrongLength() {
        assertRefused(heun().stage("1"), "stage 3 needs 2 coefficients, not 1");
        assertRefused(heun().weights("1"), "the weights need 2 entries");
    }

    @Test
    void namesARowWithTheWrongSum() {
        assertRefused(heun().nodes("0", "1/2"), "the sum of stage 2 is 1.0, not 0.5");
        assertRefused(heun().embedded(1, "1", "1"), "the sum of the embedded weights is 2.0");
        assertRefused(heun().interpolantOrder(1).polynomial("1/2").polynomial("1"), "polynomial 2");
    }

    @Test
    void refusesAStageOutsideTheStep() {
        assertRefused(Tableau.ofOrder(1).stage("3/2").weights("1", "0"), "outside the step");
    }

    @ParameterizedTest
    @ValueSource(strings = {"one", "1/0", "1,5", "1/2/3", "NaN"})
    void quotesACoefficientThatIsNoNumber(String text) {
        assertRefused(Tableau.ofOrder(2).stage(text).weights("1/2", "1/2"), text);
    }

    @Test
    void reusesTheLastStageOnlyIfItIsTheSolution() {
        assertThat(Tableaux.dormandPrince54().scheme().fsal).isTrue();
        assertThat(heun().build().scheme().fsal).isFalse();
    }

    @Test
    void findsTheStabilityBoundariesOfTheTextbooks() {
        assertThat(heun().build().scheme().stabilityBoundary()).isCloseTo(2, within(0.011));
        assertThat(Tableaux.dormandPrince54().scheme().stabilityBoundary()).isCloseTo(3.3066, within(0.011));
    }
}
