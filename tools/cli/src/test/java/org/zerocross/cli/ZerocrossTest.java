package org.zerocross.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.output.BrokenOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--help",
                "solvers",
                "trees 3",
                "classpath",
                "run MODEL --to=1 --json",
                "run MODEL --to=1 --ncp=1000000000",
                "run MODEL --to=1 --ncp=1000000000 --csv=-",
                "sweep MODEL --to=1 --param=k=1:2:1000000000 --csv=-"
            })
    @Timeout(60)
    void aFailedWriteToStandardOutputFailsTheCommandAtOnce(String line) {
        String[] args =
                line.replace("MODEL", Invocation.example("Decay").toString()).split(" ");

        Invocation.printingTo(BrokenOutputStream.INSTANCE, (Object[]) args)
                .failed(1, "Cannot write to standard output");
    }
}
