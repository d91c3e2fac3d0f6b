package org.zerocross.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    void aRefusedJarIsListedAndCostsNoOtherCommandMoreThanAWarning(@TempDir Path plugins) throws IOException {
        Files.writeString(plugins.resolve("torn.jar"), "not a jar");

        Invocation listing = Invocation.of("solvers", "--plugins", plugins).succeeded();
        Invocation run = Invocation.of("--plugins", plugins, "run", Invocation.example("Decay"), "--to=1", "--json");

        assertThat(listing.out()).containsSubsequence("Dopri5", "Refused:", "torn.jar");
        assertThat(listing.err()).isEmpty();
        assertThat(run.succeeded().json().get("status").asText()).isEqualTo("COMPLETED");
        assertThat(run.err()).contains("warning", "torn.jar");
    }

    @Test
    void theClassPathHasTheLibraryAndNotTheTool() {
        assertThat(Invocation.of("classpath").succeeded().out())
                .hasLineCount(1)
                .contains("runtime", "solvers-dopri", "pf4j")
                .doesNotContain("picocli");
    }
}
