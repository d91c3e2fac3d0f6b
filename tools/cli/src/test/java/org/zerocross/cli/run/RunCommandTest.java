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
import java.util.stream.IntStream;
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

        assertThat(run.json().fieldNames())
                .toIterable()
                .containsExactly("status", "t", "y", "events", "statistics", "names");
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
            --to -1                         | give --set backward=true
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
            --to 1 --plot a.png --window 3  | 0:10
            --to 1 --plot a.png --window 2: | outside the run
            --to 1 --set atol=1,2,3         | length 3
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

    @Test
    void aDashSendsTheCsvAloneToStandardOutputWhateverIsStored() throws IOException {
        Path noisy = model(folder, "yd[0] = 0;", "public void onStart() { System.out.println(\"hello\"); }");

        Invocation run = Invocation.of("run", noisy, "--to=1", "--ncp=4", "--csv", "-", "--set=store_rows=false");

        assertThat(run.succeeded().out()).isEqualTo("t,y0\n0.0,1.0\n0.25,1.0\n0.5,1.0\n0.75,1.0\n1.0,1.0\n");
        assertThat(run.err()).contains("hello", "COMPLETED");
        Invocation.of("run", noisy, "--to=1", "--csv=-", "--json").failed(2, "both need standard output");
    }

    @Test
    void aLongPrintedTableLosesNoRow() {
        String out =
                Invocation.of("run", DECAY, "--to=1", "--ncp=25000").succeeded().out();

        assertThat(out.lines().takeWhile(line -> !line.isEmpty()))
                .hasSize(25_002)
                .doesNotHaveDuplicates();
    }

    @Test
    void jsonNamesTheStatesAndHasTheRowsOfNcp() throws IOException {
        JsonNode json = Invocation.of("run", BALL, "--to=0.5", "--ncp=2", "--json")
                .succeeded()
                .json();

        assertThat(json.get("names")).hasToString("[\"height\",\"velocity\"]");
        assertThat(json.get("columns")).hasToString("[\"t\",\"height\",\"velocity\"]");
        assertThat(json.get("rows")).hasSize(3);
        assertThat(json.at("/rows/1/2").doubleValue()).isCloseTo(-9.81 * 0.25, within(1e-12));
    }

    @Test
    void ofManyEventsTheFirstAndLastTwentyAreListed() throws IOException {
        Path ticks = model(folder, "yd[0] = 1;", """
                public java.util.OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
                    return java.util.OptionalDouble.of(Math.floor(t) + 1);
                }""");

        String out = Invocation.of("run", ticks, "--to=107").succeeded().out();

        assertThat(out.lines().filter(line -> line.endsWith("time event")).map(line -> line.split(" +")[3]))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 107)
                        .filter(t -> t <= 20 || t > 87)
                        .mapToObj(t -> t + ".0")
                        .toList());
        assertThat(out).contains("67 more");
    }

    @Test
    void aNameWithACommaCanBePlottedInAWindow() throws IOException {
        Path grid = model(folder, "yd[0] = 1;", "public String stateName(int i) { return \"x[0,1]\"; }");
        Path svg = folder.resolve("grid.svg");

        Invocation.of("run", grid, "--to=1", "--plot", svg, "--phase", "x[0,1],x[0,1]")
                .succeeded();
        Invocation.of("run", BALL, "--to=3", "--plot", svg, "--window=:0.5").succeeded();
        assertThat(svg).content().doesNotContain("impact");
        Invocation.of("run", grid, "--to=1", "--plot", svg, "--states", "x[0,1]")
                .succeeded();
        assertThat(svg).content().contains("x[0,1]");
    }

    @Test
    void aRepeatedColumnNameIsReported() throws IOException {
        Path clock = model(folder, "yd[0] = 1;", "public String stateName(int i) { return \"t\"; }");

        assertThat(Invocation.of("run", clock, "--to=1", "--csv=-").succeeded().err())
                .contains("warning", "more than one column is named 't'");
    }

    @Test
    void aBoundIsListedWhenItHoldsAndWhenItReleases() throws IOException {
        Path tank = model(folder, "yd[0] = t - 3;", "public double lowerBound(int i) { return -1.5; }");

        JsonNode events = Invocation.of("run", tank, "--to=4", "--json")
                .succeeded()
                .json()
                .get("events");

        assertThat(events.findValues("held")).hasToString("[{\"y0\":1}, {\"y0\":-1}]");
        assertThat(events.at("/0/t").doubleValue()).isCloseTo(1, within(1e-6));
        assertThat(Invocation.of("run", tank, "--to=4").out())
                .containsSubsequence("y0 (held at its bound)", "y0 (released)");
    }

    @Test
    void aSlideIsListedWhenItBeginsAndWhenItStops() throws IOException {
        Path relay = Files.writeString(folder.resolve("Relay.java"), """
                import org.zerocross.*;
                public class Relay extends ExplicitProblem {
                    public Relay() { super(new double[] {1}, 0, new boolean[1]); }
                    public void rhs(double t, double[] y, boolean[] sw, double[] yd) { yd[0] = t + (sw[0] ? -3 : 3); }
                    public int stateEventCount() { return 1; }
                    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) { g[0] = y[0]; }
                    public Surface surface(int event) { return Surface.selecting(0); }
                }""");

        JsonNode events = Invocation.of("run", relay, "--to=4", "--json")
                .succeeded()
                .json()
                .get("events");

        assertThat(events.findValues("sliding")).hasToString("[{\"g0\":1}, {\"g0\":-1}]");
        assertThat(events.at("/1/t").doubleValue()).isCloseTo(3, within(1e-6));
        assertThat(Invocation.of("run", relay, "--to=4").out())
                .containsSubsequence("g0 (begins to slide)", "g0 (stops sliding)");
    }
}
