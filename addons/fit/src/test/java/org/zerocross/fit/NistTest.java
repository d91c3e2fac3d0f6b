package org.zerocross.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With default options and from both of NIST's starts. */
class NistTest {
    private static final double FIVE_DIGITS_IN_PERCENT = 1e-4;
    private static final double THREE_DIGITS_IN_PERCENT = 1e-2;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Misra1a",
                "Misra1b",
                "Misra1c",
                "Misra1d",
                "BoxBOD",
                "DanWood",
                "Rat42",
                "Rat43",
                "Eckerle4",
                "MGH10",
                "Lanczos2",
                "Lanczos3",
                "Kirby2"
            })
    void certifiedValuesAndStandardErrorsAreReproduced(String name) {
        NistProblem problem = new NistProblem(name);
        for (int start = 1; start <= 2; start++) {
            FitResult result = problem.fit(problem.model(), start).run();

            assertCertifiedValues(problem, result);
            for (String b : result.parameters()) {
                assertThat(result.standardError(b))
                        .isCloseTo(problem.numbers(b)[3], withinPercentage(THREE_DIGITS_IN_PERCENT));
            }
            assertThat(result.sumOfSquares())
                    .isCloseTo(problem.numbers("squares")[0], withinPercentage(THREE_DIGITS_IN_PERCENT));
        }
    }

    /** Its residuals, of 1e-13, are below the solver's error, so its standard errors are out of reach. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theValuesOfLanczos1AreReproduced(int start) {
        NistProblem problem = new NistProblem("Lanczos1");

        assertCertifiedValues(problem, problem.fit(problem.model(), start).run());
    }

    private static void assertCertifiedValues(NistProblem problem, FitResult result) {
        assertThat(result.warnings()).isEmpty();
        assertThat(result.converged()).isTrue();
        for (String b : result.parameters()) {
            assertThat(result.value(b)).isCloseTo(problem.numbers(b)[2], withinPercentage(FIVE_DIGITS_IN_PERCENT));
        }
    }
}
