package org.zerocross.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.cli.Invocation.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A capacitor that discharges through a resistor, with the current as an algebraic variable: v = exp(-t / r). */
class ImplicitModelTest {
    @TempDir
    Path folder;

    private Path circuit;

    @BeforeEach
    void writeTheCircuit() throws IOException {
        circuit = Files.writeString(folder.resolve("Circuit.java"), """
                import org.zerocross.*;
                public class Circuit extends ImplicitProblem {
                    final Parameter r = parameter("r", 2);
                    public Circuit() { super(new double[] {1, 0}, new double[2], 0); }
                    public boolean algebraic(int i) { return i == 1; }
                    public void res(double t, double[] y, double[] yd, boolean[] sw, double[] res) {
                        res[0] = yd[0] + y[1];
                        res[1] = y[0] - r.value() * y[1];
                    }
                }""");
    }

    @Test
    void runFindsASolverAndStartsFromConsistentValues() throws IOException {
        JsonNode json = Invocation.of("run", circuit, "--to=2", "--ncp=1", "--json")
                .succeeded()
                .json();

        assertThat(json.at("/rows/0/2").doubleValue()).isCloseTo(0.5, within(1e-9));
        assertThat(json.at("/y/0").doubleValue()).isCloseTo(Math.exp(-1), within(1e-5));
    }

    @Test
    void whatCannotTakeItSaysSo() {
        Invocation.of("run", circuit, "--to=2", "--solver=Dopri5").failed(2, "Radau5");
        Invocation.of("sweep", circuit, "--to=2", "--solver=Dopri5", "--param=r=1:2:2", "--csv=-")
                .failed(2, "Radau5");
        Invocation.of("run", circuit, "--to=2", "--sensitivity=forward").failed(2, "no gradients");
    }

    @Test
    void sweepTakesAMassMatrix() throws IOException {
        Path heavy = model(folder, "yd[0] = -y[0];", """
                final Parameter mass = parameter("mass", 1);
                public double[][] massMatrix() { return new double[][] {{mass.value()}}; }""");

        String out = Invocation.of("sweep", heavy, "--to=2", "--param=mass=4", "--csv=-")
                .succeeded()
                .out();

        assertThat(Double.parseDouble(out.lines().toList().get(1).split(",", -1)[3]))
                .isCloseTo(Math.exp(-0.5), within(1e-5));
    }

    @Test
    void compareTriesOnlyTheSolversThatFit() {
        assertThat(Invocation.of("compare", circuit, "--to=2", "--budget=0.5")
                        .succeeded()
                        .out())
                .contains("Radau5", "Recommendation")
                .doesNotContain("Dopri5");
    }

    @Test
    void fitFindsItsParameter() throws IOException {
        Path data =
                Files.writeString(folder.resolve("data.csv"), "t,y0\n1," + Math.exp(-0.25) + "\n2," + Math.exp(-0.5));

        JsonNode json = Invocation.of("fit", circuit, "--data", data, "--fit=r=3", "--json")
                .succeeded()
                .json();

        assertThat(json.at("/parameters/r/value").doubleValue()).isCloseTo(4, within(1e-5));
    }
}
