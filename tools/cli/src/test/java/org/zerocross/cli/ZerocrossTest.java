package org.zerocross.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ZerocrossTest {
    @Test
    void withoutACommandItShowsTheUsage() {
        Invocation.of().failed(2, "Usage: zerocross", "run", "solvers");
    }

    @Test
    void aMisspeltCommandGetsASuggestion() {
        Invocation.of("solver").failed(2, "zerocross solvers");
    }

    @Test
    void solversListsWhatIsInstalled() {
        assertThat(Invocation.of("solvers").succeeded().out())
                .containsPattern("Dopri5 +5 +adaptive")
                .containsPattern("RungeKutta4 +4 +fixed");
    }

    @Test
    void solversDescribesOneByName() {
        assertThat(Invocation.of("solvers", "dopri5").succeeded().out()).contains("state_events", "beta = 0.04");
    }

    @Test
    void theClassPathHasTheLibraryAndNotTheTool() {
        assertThat(Invocation.of("classpath").succeeded().out())
                .hasLineCount(1)
                .contains("runtime", "solvers-dopri", "pf4j")
                .doesNotContain("picocli");
    }
}
