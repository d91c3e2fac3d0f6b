package org.zerocross.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.cli.Invocation.example;
import static org.zerocross.cli.Invocation.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zerocross.cli.Invocation;

class RunCommandTest {
    private static final Path DECAY = example("Decay");
    private static final Path BALL = example("BouncingBall");

    @TempDir
    Path folder;

    @Test
    void printsTheFinalStateTheEventsAndTheStatistics() {
        Invocation run = Invocation.of("run", BALL, "--to", 3).succeeded();

        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .containsSubsequence("COMPLETED at t = 3.0", "height", "velocity", "t = 0.63855085", "impact (falling)")
                .containsPattern("Number of state events +: 3");
    }

    @Test
    void jsonIsOneObjectEvenIfTheModelPrints() throws IOException {
        Path noisy = model(folder, "yd[0] = -y[0];", "public void onStart() { System.out.println(\"hello\"); }");

        Invocation run = Invocation.of("run", noisy, "--to", 1, "--json").succeeded();

        assertThat(run.json().fieldNames()).toIterable().containsExactly("status", "t", "y", "events", "statistics");
        assertThat(run.err()).contains("hello");
    }

    @Test
    void theSolverItsOptionsAndTheParametersTakeEffect() throws IOException {
        JsonNode json = Invocation.of(
                        "run", DECAY, "--to=1", "--solver=expliciteuler", "--set=h=0.25", "--param=k=2", "--json")
                .succeeded()
                .json();

        assertThat(json.at("/y/0").doubleValue()).isEqualTo(4 * Math.pow(1 - 2 * 0.25, 4));
        assertThat(json.at("/statistics/nsteps").intValue()).isEqualTo(4);
    }

    @Test
    void csvHoldsTheRowsAndKeepsNamesAsText() throws IOException {
        Path named = model(folder, "yd[0] = -y[0];", "public String stateName(int i) { return \"=a,b\"; }");
        Path csv = folder.resolve("rows.csv");

        Invocation.of("run", named, "--to", 1, "--ncp", 4, "--csv", csv).succeeded();

        List<String> lines = Files.readAllLines(csv);
        assertThat(lines).hasSize(6).startsWith("t,\"'=a,b\"", "0.0,1.0");
        assertThat(lines.get(3)).startsWith("0.5,");
        assertThat(Double.parseDouble(lines.get(3).substring(4))).isCloseTo(Math.exp(-0.5), within(1e-5));
    }

    @Test
    void aGermanLocaleChangesNothing() {
        Object[] args = {"run", BALL, "--to", 2.5, "--ncp", 4, "--set", "rtol=2.5e-7"};
        String usual = Invocation.of(args).succeeded().out();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(Invocation.of(args).out()).isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aCompileErrorNamesTheFileAndLine() throws IOException {
        Invocation.of("run", model(folder, "yd[0] = speed;", ""), "--to", 1)
                .failed(2, "My model.java:4: error", "speed");
    }

    @Test
    void anExceptionInTheModelNamesItsLine() throws IOException {
        Invocation.of("run", model(folder, "yd[0] = y[t > 0.5 ? 1 : 0];", ""), "--to", 1)
                .failed(1, "ArrayIndexOutOfBoundsException", "My model.java:4, in rhs");
    }

    @Test
    void aFaultyNameIsRefusedBeforeTheRun() throws IOException {
        Path nameless = model(folder, "yd[0] = 1;", "public String stateName(int i) { return null; }");
        Invocation.of("run", nameless, "--to", 1).failed(2, "stateName(0) returned null");

        Path tooFew = model(folder, "yd[0] = 1;", "public String stateName(int i) { return (new String[0])[i]; }");
        Invocation.of("run", tooFew, "--to", 1).failed(2, "stateName(0) threw", "My model.java:5");
    }

    @Test
    void aFileWithoutAModelIsRefused() throws IOException {
        Path plain = Files.writeString(folder.resolve("Plain.java"), "public class Plain {}");

        Invocation.of("run", plain, "--to", 1).failed(2, "holds no model");
        Invocation.of("run", folder.resolve("Absent.java"), "--to", 1).failed(2, "Absent.java does not exist");
    }

    @Test
    void aFailedRunStillDeliversWhatItReached() throws IOException {
        Path csv = folder.resolve("rows.csv");
        Path png = folder.resolve("ball.png");

        Invocation run = Invocation.of("run", BALL, "--to", 9, "--json", "--csv", csv, "--plot", png)
                .failed(1, "impact");

        assertThat(run.json().get("status").asText()).isEqualTo("EVENT_ACCUMULATION");
        assertThat(run.json().get("t").doubleValue()).isCloseTo(9 * Math.sqrt(4 / 9.81), within(1e-3));
        assertThat(Files.readAllLines(csv)).hasSizeGreaterThan(20);
        assertThat(ImageIO.read(png.toFile())).isNotNull();
    }

    @Test
    void thePhasePlaneHasTheNamedStatesOnItsAxes() {
        Path svg = folder.resolve("phase.svg");

        Invocation.of("run", BALL, "--to", 3, "--plot", svg, "--phase", "velocity,height")
                .succeeded();

        assertThat(svg).content().contains("<desc>velocity, height, impact</desc>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --to NaN                        | not a finite number
            --to 1,5                        | not a finite number
            --to -1                         | backward
            --ncp 3                         | --to
            --to 1 --ncp -3                 | ncp
            --to 1 --ncp 2000000000         | ncp
            --to 1 --solver Dopri6          | Dopri5
            --to 1 --set rtl=1e-8           | rtol
            --to 1 --set rtol=-1            | rtol
            --to 1 --set rtol               | NAME=VALUE
            --to 1 --param q=1              | no parameter 'q'
            --to 1 --param k=fast           | --param k
            --to 1 --plugins nowhere        | nowhere does not exist
            --to 1 --plot a.gif             | .png or .svg
            --to 1 --plot nowhere/a.png     | no folder nowhere
            --to 1 --plot a.png --states z  | no state 'z'
            --to 1 --plot a.png --phase y0  | two states
            --to 1 --phase y0,y0            | need --plot
            """)
    void badInputIsExplainedAndLeavesTheOutputFileAlone(String arguments, String explanation) throws IOException {
        Path csv = Files.writeString(folder.resolve("rows.csv"), "precious");
        Stream<Object> args = Stream.concat(Stream.of("run", DECAY, "--csv", csv), Stream.of(arguments.split(" ")));

        assertThat(Invocation.of(args.toArray()).failed(2, explanation).out()).isEmpty();
        assertThat(csv).hasContent("precious");
    }

    @Test
    void theModelIsNotOverwritten() throws IOException {
        Path file = model(folder, "yd[0] = 1;", "");

        Invocation.of("run", file, "--to", 1, "--csv", file).failed(2, "also uses it");
    }
}
