package org.zerocross.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.cli.Invocation.example;
import static org.zerocross.cli.Invocation.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zerocross.cli.Invocation;

class SweepCommandTest {
    private static final String PARAMETERS = "final Parameter a = parameter(\"a\", 1), b = parameter(\"b\", 0);";

    @TempDir
    Path folder;

    private Path csv;

    @BeforeEach
    void writeAnEarlierResult() throws IOException {
        csv = Files.writeString(folder.resolve("out.csv"), "precious");
    }

    private Invocation sweep(Path model, Object... more) {
        return Invocation.of(Stream.concat(Stream.of("sweep", model, "--csv", csv), Stream.of(more))
                .toArray());
    }

    private static double lastState(String row) {
        String[] cells = row.split(",", -1);
        return Double.parseDouble(cells[cells.length - 3]);
    }

    @Test
    void aGridGivesARowForEveryCombination() throws IOException {
        Path model = model(folder, "yd[0] = a.value() + b.value() * t;", PARAMETERS);

        sweep(model, "--to=2", "--param=b=0.1:0.3:3", "--param=a=1:2:2").succeeded();

        List<String> rows = Files.readAllLines(csv);
        assertThat(rows).hasSize(7).startsWith("b,a,status,t,y0,events,first_event_time");
        assertThat(rows.get(2)).startsWith("0.1,2.0,COMPLETED,2.0,");
        assertThat(rows.stream()
                        .skip(1)
                        .mapToDouble(SweepCommandTest::lastState)
                        .toArray())
                .containsExactly(new double[] {3.2, 5.2, 3.4, 5.4, 3.6, 5.6}, within(1e-12));
    }

    @Test
    void aTableIsRunWithTheChosenSolverAndOptions() throws IOException {
        Path table =
                Files.writeString(folder.resolve("in.csv"), "Rates\r\nK;\r\n0,5;\r\n1;\r\n", StandardCharsets.UTF_16);

        sweep(example("Decay"), "--to=1", "--params", table, "--solver=ExplicitEuler", "--set=h=0.5")
                .succeeded();

        assertThat(Files.readAllLines(csv)).endsWith("0.5,COMPLETED,1.0,2.25,0,", "1.0,COMPLETED,1.0,1.0,0,");
    }

    @Test
    void theHeaderKeepsNamesApartAndAsText() throws IOException {
        Path model = model(folder, "yd[0] = 0;", "{ parameter(\"y0\", 1); parameter(\"+a,b\", 1); }");

        sweep(model, "--to=1", "--param=y0=2", "--param=+a,b=3").succeeded();

        assertThat(Files.readAllLines(csv))
                .containsExactly(
                        "param_y0,\"'+a,b\",status,t,y0,events,first_event_time", "2.0,3.0,COMPLETED,1.0,1.0,0,");
    }

    @Test
    void theFileIsTheSameForAnyNumberOfThreads() throws IOException {
        Path ball = example("BouncingBall");
        sweep(ball, "--to=3", "--param=restitution=0.7:0.9:3000", "--set=num_threads=1")
                .succeeded();
        List<String> onOne = Files.readAllLines(csv);

        sweep(ball, "--to=3", "--param=restitution=0.7:0.9:3000", "--set=num_threads=5")
                .succeeded();

        assertThat(Files.readAllLines(csv)).hasSize(3001).isEqualTo(onOne);
    }

    @Test
    void membersThatFailGetTheirRowsAndAFailingExitCode() throws IOException {
        Path model = model(
                folder,
                "yd[0] = Math.sqrt(a.value() - 1.5) + 0 / ((int) a.value() - 2);",
                PARAMETERS + "protected void initialValues(double[] y) { y[0] = 1 / a.value(); }");

        sweep(model, "--to=1", "--param=a=0:3:4")
                .failed(1, "a=2.0: The model threw ArithmeticException", "1 COMPLETED, 2 EXCEPTION, 1 NOT_FINITE");

        List<String> rows = Files.readAllLines(csv);
        assertThat(rows.subList(1, 4))
                .containsExactly("0.0,EXCEPTION,,,,", "1.0,NOT_FINITE,0.0,1.0,0,", "2.0,EXCEPTION,0.0,0.5,0,");
        assertThat(lastState(rows.get(4))).isCloseTo(1 / 3.0 + Math.sqrt(1.5), within(1e-12));
    }

    @Test
    @Timeout(60)
    void rowsReachTheFileAsTheyComeAndSurviveAnInterrupt() throws IOException, InterruptedException {
        Path model = model(folder, "yd[0] = 0;", PARAMETERS + """
                public void onStart() {
                    while (a.value() > 3 && !Thread.currentThread().isInterrupted()) {
                        java.util.concurrent.locks.LockSupport.park();
                    }
                }""");
        Invocation[] outcome = new Invocation[1];
        Thread command = new Thread(() -> outcome[0] = sweep(model, "--to=1", "--param=a=1:100:100"));
        command.start();
        while (Files.readAllLines(csv).size() < 4 && command.isAlive()) {
            Thread.sleep(10);
        }

        command.interrupt();
        command.join();

        outcome[0].failed(1, "Interrupted after 3 of 100 members");
        assertThat(Files.readAllLines(csv)).hasSize(4).endsWith("3.0,COMPLETED,1.0,1.0,0,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --to 1                                 | either --param
            --to 1 --param k=1 --label id          | no table has a column
            --to 1 --params absent.csv             | absent.csv does not exist
            --to 1 --param k=1 --decimal comma     | --decimal
            --to 1 --param q=1:2:3                 | no parameter 'q'
            --to 1 --param k=1:2                   | FROM:TO:COUNT
            --to 1 --param k=1:2:0.1               | whole number
            --to 1 --param k=1:2:1e12              | at most
            --to 1 --param k=1 --param k=2         | twice
            --to 1 --param k=1 --set rtl=1         | rtol
            --to 1 --param k=1 --set num_threads=0 | num_threads
            --to 1 --param k=1 --set atol=1,2,3    | length 3
            --to -1 --param k=1:2:3                | backward
            """)
    void badInputIsExplainedAndLeavesTheOutputFileAlone(String arguments, String explanation) {
        sweep(example("Decay"), (Object[]) arguments.split(" ")).failed(2, explanation);

        assertThat(csv).hasContent("precious");
    }

    @Test
    void theTableOfValuesIsNotOverwritten() {
        sweep(example("Decay"), "--to=1", "--params", csv).failed(2, "also uses it");

        assertThat(csv).hasContent("precious");
    }

    @Test
    void labelsAreCarriedAsTextAndATableCombinesWithFlags() throws IOException {
        Path model = model(folder, "yd[0] = 0;", PARAMETERS + "public void onStart() { a.value(); b.value(); }");
        Path table = Files.writeString(folder.resolve("in.csv"), "Case;a;status\n=1+1;0,5;old\nwet, cold;2;\n");

        sweep(model, "--to=1", "--params", table, "--param=b=3:4:2").succeeded();

        assertThat(Files.readAllLines(csv))
                .containsExactly(
                        "a,b,Case,label_status,status,t,y0,events,first_event_time",
                        "0.5,3.0,'=1+1,old,COMPLETED,1.0,1.0,0,",
                        "0.5,4.0,'=1+1,old,COMPLETED,1.0,1.0,0,",
                        "2.0,3.0,\"wet, cold\",,COMPLETED,1.0,1.0,0,",
                        "2.0,4.0,\"wet, cold\",,COMPLETED,1.0,1.0,0,");
    }

    @Test
    void aRowEndsWithTheNumberOfEventsAndTheTimeOfTheFirst() throws IOException {
        sweep(example("BouncingBall"), "--to=3", "--param=restitution=0.8").succeeded();

        String[] cells = Files.readAllLines(csv).get(1).split(",", -1);
        assertThat(cells[5]).isEqualTo("3");
        assertThat(Double.parseDouble(cells[6])).isCloseTo(Math.sqrt(4 / 9.81), within(1e-9));
    }
}
