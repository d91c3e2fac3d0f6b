package org.zerocross.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.cli.Invocation.example;
import static org.zerocross.cli.Invocation.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.cli.Invocation;

class SensitivityFlagsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"forward", "adjoint"})
    void jsonMapsEachParameterToTheDerivativesOfTheFinalState(String mode) throws IOException {
        JsonNode byRestitution = Invocation.of(
                        "run",
                        example("BouncingBall"),
                        "--to=1",
                        "--param=restitution=0.5",
                        "--json",
                        "--sensitivity",
                        mode)
                .succeeded()
                .json()
                .at("/sensitivity/restitution");

        double fall = Math.sqrt(4 / 9.81);
        assertThat(byRestitution).hasSize(2);
        assertThat(byRestitution.get(0).asDouble()).isCloseTo(9.81 * fall * (1 - fall), within(1e-6));
        assertThat(byRestitution.get(1).asDouble()).isCloseTo(9.81 * fall, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"forward", "adjoint"})
    void theFinalStateOfATerminatedRunMovesWithItsEvent(String mode) throws IOException {
        Path stopping = model(folder, "yd[0] = -y[0];", """
                final Parameter c = parameter("c", 0.5);
                public int stateEventCount() { return 1; }
                public void stateEvents(double t, double[] y, boolean[] sw, double[] g) { g[0] = y[0] - c.value() * c.value(); }
                public void handleEvent(SolverState state, EventInfo event) { state.terminate(); }
                """);

        assertThat(Invocation.of("run", stopping, "--to=5", "--param=c=0.6173", "--sensitivity", mode)
                        .succeeded()
                        .out())
                .containsPattern("d y0 / d c +\\= 1\\.234(60000|59999)");
    }

    @Test
    void aRunWithoutAGradientFailsButKeepsItsResult() throws IOException {
        JsonNode json = Invocation.of("run", example("RestingBall"), "--to=8", "--json", "--sensitivity=adjoint")
                .failed(1, "No gradient", "accumulate")
                .json();

        assertThat(json.get("status").asText()).isEqualTo("COMPLETED");
        assertThat(json.has("sensitivity")).isFalse();
        assertThat(json.get("error").asText()).startsWith("No gradient");
    }

    @Test
    void aModelWithoutParametersAndAnUnknownModeAreBadInput() throws IOException {
        Path plain = model(folder, "yd[0] = -y[0];", "");

        Invocation.of("run", plain, "--to=1", "--sensitivity=forward").failed(2, "has no parameters");
        Invocation.of("run", plain, "--to=1", "--sensitivity=sideways").failed(2, "sideways");
    }
}
