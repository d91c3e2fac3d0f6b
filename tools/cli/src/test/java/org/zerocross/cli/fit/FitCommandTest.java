package org.zerocross.cli.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.cli.Invocation.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zerocross.cli.Invocation;

class FitCommandTest {
    /** The points (0, 1), (1, 3), (2, 4), (3, 8): their regression line is 0.7 + 2.2 t, with a sum of squares of 1.8. */
    private static final String POINTS = "Trial 7/Time;Y0/0;1/1;3/1,5;/2;4/3;8";

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeAStraightLine() throws IOException {
        model = model(folder, "yd[0] = slope.value() * drive.value(t);", """
                final Parameter start = parameter("start", 0), slope = parameter("slope", 1);
                final Input drive = input("drive", 1);
                { output("double", (t, y, sw) -> 2 * y[0]); }
                protected void initialValues(double[] y) { y[0] = start.value(); }
                """);
    }

    private Path table(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
    }

    private Invocation fit(String data, Object... more) throws IOException {
        return Invocation.of(Stream.concat(Stream.of("fit", model, "--data", table("data.csv", data)), Stream.of(more))
                .toArray());
    }

    @Test
    void itGivesTheValuesAndErrorsOfLinearRegression() throws IOException {
        Path svg = folder.resolve("fit.svg");

        Invocation fit = fit(POINTS, "--fit", "start=5", "slope=-1", "--json", "--plot", svg)
                .succeeded();

        JsonNode json = fit.json();
        assertThat(json.at("/parameters/start/value").doubleValue()).isCloseTo(0.7, within(1e-7));
        assertThat(json.at("/parameters/slope/value").doubleValue()).isCloseTo(2.2, within(1e-7));
        assertThat(json.at("/parameters/slope/standard_error").doubleValue())
                .isCloseTo(Math.sqrt(0.9 / 5), within(1e-6));
        assertThat(json.at("/correlations/start/slope").doubleValue()).isCloseTo(-1.5 / Math.sqrt(3.5), within(1e-6));
        assertThat(json.get("sum_of_squares").doubleValue()).isCloseTo(1.8, within(1e-7));
        assertThat(fit.err()).contains("sum of squares").doesNotContain("warning");
        assertThat(svg).content().contains("y0");
    }

    @Test
    void oneFlagTakesSeveralNamesWithOrWithoutAStartAlsoBeforeTheModel() throws IOException {
        Invocation fit = Invocation.of("fit", "--fit", "start", "slope", model, "--data", table("data.csv", POINTS));

        assertThat(fit.succeeded().out()).containsPattern("slope +2\\.(2000|1999)");
    }

    @Test
    void aStateThatABoundHoldsIsFittedAndTheWarningAsksNothingOfTheUser() throws IOException {
        model = model(folder, "yd[0] = -draw.value();", """
                final Parameter draw = parameter("draw", 0.3), floor = parameter("floor", 0.1);
                public double lowerBound(int i) { return floor.value(); }
                """);

        Invocation fit = fit("t,y0/0.5,0.75/1,0.5/3,0.2/4,0.2", "--fit", "draw", "floor", "--json");

        assertThat(fit.succeeded().json().at("/parameters/draw/value").doubleValue())
                .isCloseTo(0.5, within(1e-7));
        assertThat(fit.json().at("/parameters/floor/value").doubleValue()).isCloseTo(0.2, within(1e-7));
        assertThat(fit.err().strip()).endsWith("a bound holds 'y0' back, which is not differentiated.");
    }

    @Test
    void aFailureAtTheStartIsBlamedOnTheStartingValues() throws IOException {
        model = model(folder, "yd[0] = k.value() * y[0] * y[0];", "final Parameter k = parameter(\"k\", 1);");

        fit("t,y0/1,0.5/3,0.25", "--fit=k=1").failed(1, "starting values of --fit", "stopped Mine at t = ");
    }

    @Test
    void aBoundHoldsAndAFixedParameterStays() throws IOException {
        Invocation fit = fit(POINTS, "--fit=slope", "--bounds=slope=:1.5", "--param=start=1", "--json");

        assertThat(fit.succeeded().json().at("/parameters/slope/value").doubleValue())
                .isEqualTo(1.5);
        assertThat(fit.json().get("sum_of_squares").doubleValue()).isCloseTo(0.25 + 0 + 6.25, within(1e-7));
    }

    @Test
    void weightsComeFromANumberOrAColumn() throws IOException {
        // The weighted mean of 1, 4 and 14 / 2, the last of which counts 2 * 2 times its weight.
        Invocation fit = fit(
                "t,y0,w,double/1,1,3,/2,4,1,14",
                "--fit=start=0",
                "--param=slope=0",
                "--weight=y0=w",
                "--weight=Double=0.5",
                "--json");

        assertThat(fit.succeeded().json().at("/parameters/start/value").doubleValue())
                .isCloseTo((3 * 1 + 4 + 2 * 7) / 6.0, within(1e-7));
    }

    @Test
    void inputsAndImpulsesDriveTheFittedModel() throws IOException {
        Path drive = table("drive.csv", "t,drive/0,0/1,2/3,2");
        Path doses = table("doses.csv", "t,y0/0,1/2.5,10");

        Invocation fit =
                fit("t,y0/0.5,1/2,7/3,23", "--fit=slope=1", "--input", drive, "--hold=drive", "--impulses", doses);

        assertThat(fit.succeeded().out()).containsPattern("slope +(3|2\\.99999)");
        fit("t,y0/4,1", "--fit=slope=1", "--input", drive).failed(2, "drive.csv: row 4", "up to 4.0");
    }

    @Test
    void oneFileMayHoldInputsBesideMeasurementsOrImpulses() throws IOException {
        Path same = folder.resolve("./data.csv");
        Path schedule = table("schedule.csv", "t,y0,drive/0,1,0/1,,2/2.5,10,/3,,2");

        Invocation logged =
                fit("t,Drive,y0,w/0,0,0,1/1,2,3,1/3,2,15,1", "--fit=slope", "--input", same, "--weight=y0=w");
        Invocation dosed =
                fit("t,y0/2,7/3,23", "--fit=slope", "--input", schedule, "--hold=drive", "--impulses", schedule);

        assertThat(List.of(logged, dosed))
                .allSatisfy(fit -> assertThat(fit.succeeded().out()).containsPattern("slope +(3\\.00000|2\\.99999)"));
        fit("t,drive,y0/0,0,0/1,2,3", "--fit=slope").failed(2, "'drive' is no state or output");
        fit("t,drive,y0,wnd/0,0,0,1/1,2,3,1", "--fit=slope", "--input", same).failed(2, "'wnd' is no");
        fit("t,y0/0,0/1,3", "--fit=slope", "--impulses", same).failed(2, "files of their own");
    }

    @Test
    void threeDecimalsBetweenSemicolonsAreReadWithAWarning() throws IOException {
        String data = "t;y0/1;1,125/2;2,250/3;3,375";

        Invocation fit = fit(data, "--fit=slope", "--json").succeeded();

        assertThat(fit.json().at("/parameters/slope/value").doubleValue()).isCloseTo(1.125, within(1e-7));
        assertThat(fit.err()).contains("commas are read as decimal marks");
        assertThat(fit(data, "--fit=slope", "--decimal=comma").succeeded().err())
                .doesNotContain("warning");
        fit(data.replace(';', '\t'), "--fit=slope").failed(2, "ambiguous");
    }

    @Test
    void dataBeforeTheInitialTimeAreFittedBackwardsAndAnEmptyColumnIsNoObstacle() throws IOException {
        Invocation fit = fit("t,y0,double/-2,-6,/-1,-3,", "--fit=slope", "--json", "--plot", folder.resolve("fit.png"));

        assertThat(fit.succeeded().json().at("/parameters/slope/value").doubleValue())
                .isCloseTo(3, within(1e-7));
    }

    @Test
    void aFitThatIsCutShortReportsWhereItGotAndFails() throws IOException {
        Invocation fit =
                fit(POINTS, "--fit=slope=100", "--max-iterations=0", "--json").failed(1, "warning");

        assertThat(fit.json().get("converged").booleanValue()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --fit slop=1                       | t,y0/1,1       | Did you mean 'slope'
            --fit slope=1                      | t,y1/1,1       | 'y1' is no state or output
            --fit slope=1                      | t,y0/-1,1/1,1  | row 2: the time -1.0 is before
            --fit slope=1 --param slope=2      | t,y0/1,1       | both --fit and --param
            --fit slope=1 --bounds start=0:1   | t,y0/1,1       | not among those of --fit
            --fit slope=1 --bounds slope=2:3   | t,y0/1,1       | slope
            --fit slope=1 --weight double=2    | t,y0/1,1       | no table measures double
            --fit slope=1 --weight y0=w        | t,y0,w/1,1,    | row 2: y0 needs a weight
            """)
    void badInputIsExplained(String arguments, String data, String message) throws IOException {
        assertThat(fit(data, (Object[]) arguments.split(" ")).failed(2, message).out())
                .isEmpty();
    }
}
