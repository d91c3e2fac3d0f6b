package org.zerocross.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.cli.Invocation.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zerocross.cli.Invocation;

class InputFlagsTest {
    @TempDir
    Path folder;

    /** The volume is 1 plus the integral of the inflow, so every answer is an area under the table. */
    private Path tank;

    @BeforeEach
    void writeATank() throws IOException {
        tank = model(folder, "yd[0] = gain.value() * inflow.value(t) - leak.value(t);", """
                final Parameter gain = parameter("gain", 1);
                final Input inflow = input("inflow", 0), leak = input("leak", 0);
                { output("level", (t, y, sw) -> y[0] / 2); }
                public String stateName(int i) { return "volume"; }
                """);
    }

    private Path table(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
    }

    private Invocation invoke(String command, Object... more) {
        return Invocation.of(
                Stream.concat(Stream.of(command, tank), Stream.of(more)).toArray());
    }

    @Test
    void aShortPulseCountsWhetherLinearOrHeldAndLogsNoEvent() throws IOException {
        Path pulse = table("pulse.csv", "Time;INFLOW/0;0/500;0/500,5;8/502;0/1000;0");

        JsonNode linear = invoke("run", "--to=1000", "--input", pulse, "--json")
                .succeeded()
                .json();
        JsonNode held = invoke("run", "--to=1000", "--input", pulse, "--hold=Inflow", "--json")
                .succeeded()
                .json();

        assertThat(linear.at("/y/0").doubleValue()).isCloseTo(1 + 8, within(1e-9));
        assertThat(held.at("/y/0").doubleValue()).isCloseTo(1 + 12, within(1e-9));
        assertThat(held.at("/outputs/level").doubleValue()).isCloseTo(6.5, within(1e-9));
        assertThat(held.get("events")).isEmpty();
    }

    @Test
    void aGapIsBridgedWithAWarning() throws IOException {
        Path both = table("both.csv", "t,inflow,leak/0,0,1/1,,1/2,4,1");

        Invocation run = invoke("run", "--to=2", "--input", both, "--json").succeeded();

        assertThat(run.json().at("/y/0").doubleValue()).isCloseTo(1 + 4 - 2, within(1e-9));
        assertThat(run.err()).contains("row 3: inflow has no value");
    }

    @Test
    void impulsesAreAddedFromTheStartAndOutputsFollowThem() throws IOException {
        Path doses = table("doses.csv", "t,Volume,note/0,2,first/1,3,/1,1,/1.5,,none/9,100,after the end");

        Invocation run = invoke("run", "--to=2", "--ncp=1", "--impulses", doses, "--csv=-")
                .succeeded();

        assertThat(run.out().lines())
                .containsExactly(
                        "t,volume,level", "0.0,1.0,0.5", "0.0,3.0,1.5", "1.0,3.0,1.5", "1.0,7.0,3.5", "2.0,7.0,3.5");
        assertThat(run.err())
                .containsPattern("t = 1.0 +impulse")
                .containsPattern("level += 3.5")
                .contains("'note'");
    }

    @Test
    void everyMemberOfASweepGetsTheTablesAndItsOutputs() throws IOException {
        Path flow = table("flow.csv", "t,inflow/0,1/2,1");
        Path doses = table("doses.csv", "t,volume/1,5");

        Invocation sweep = invoke(
                "sweep",
                "--to=2",
                "--param=gain=1:2:2",
                "--input",
                flow,
                "--impulses",
                doses,
                "--solver=ExplicitEuler",
                "--set=h=0.5",
                "--csv=-");

        assertThat(sweep.succeeded().out().lines())
                .containsExactly(
                        "gain,status,t,volume,level,events,first_event_time",
                        "1.0,COMPLETED,2.0,8.0,4.0,1,1.0",
                        "2.0,COMPLETED,2.0,10.0,5.0,1,1.0");
    }

    @Test
    void anOutputThatThrowsFailsItsOwnMemberAlone() throws IOException {
        tank = model(folder, "yd[0] = 0;", """
                final Parameter n = parameter("n", 0);
                { output("share", (t, y, sw) -> 6 / (int) (n.value() - t)); }""");

        Invocation sweep = invoke("sweep", "--to=1", "--param=n=1:3:2", "--csv=-");

        assertThat(sweep.failed(1, "n=1.0", "My model.java:6").out())
                .contains("\n1.0,EXCEPTION,1.0,1.0,NaN,")
                .endsWith("3.0,COMPLETED,1.0,1.0,3.0,0,\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --input FILE               | t,inflow/0,1/1,1     | row 3: the input inflow ends at t = 1.0
            --input FILE               | t,inflow/0,/1,1/2,1  | row 3: the input inflow begins at t = 1.0
            --input FILE               | t,inflow,leak/0,1/2,1 | leak has no values
            --input FILE --input FILE  | t,inflow/0,1/2,1     | already gives the input inflow
            --input FILE --hold leak   | t,inflow/0,1/2,1     | --hold leak: no table
            --input FILE --hold inflw  | t,inflow/0,1/2,1     | 'inflw' is no input
            --input FILE --csv FILE    | t,inflow/0,1/2,1     | also uses it
            --impulses FILE            | t,level/0,1          | 'level' is no state
            --impulses FILE            | t,volume/0,NA        | row 2, column 2
            --param inflow=1           | t                    | --input
            """)
    void aTableThatDoesNotFitIsRefused(String arguments, String lines, String message) throws IOException {
        Path file = table("table.csv", lines);
        Stream<Object> args =
                Stream.of(("--to=2 " + arguments).split(" ")).map(word -> word.equals("FILE") ? file : word);

        invoke("run", args.toArray()).failed(2, message);
    }
}
