package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.runtime.Solvers;
import org.zerocross.testmodels.Console;
import org.zerocross.testmodels.Decay;

/** Finding an installed solver by its name. */
class SolverLookupTest {
    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "tr-TR", "ar-EG"})
    void anyLetterCaseWorksInAnyLocale(String language) {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            for (String name : new String[] {"DOPRI5", "dopri5"}) {
                assertThat(Console.during(Solvers.create(name, new Decay())::printStatistics)
                                .out())
                        .contains(": Dopri5");
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void anUnknownSolverIsAnsweredWithTheNearestName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solvers.create("Dorpi5", new Decay()))
                .withMessageContainingAll("Dorpi5", "Dopri5");
    }
}
