package org.zerocross.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zerocross.cli.Invocation.model;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What shows only in a process of its own: the size of the heap, and signals. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class ProcessTest {
    @TempDir
    Path folder;

    private ProcessBuilder zerocross(String heap, Object... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Zerocross.class.getName()));
        Stream.of(args).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command).redirectError(folder.resolve("err").toFile());
    }

    @Test
    void rowsAndEventsThatWouldNotFitTheHeapReachCsvJsonAndPlot() throws Exception {
        Path ticks = model(folder, "yd[0] = 1;", """
                public java.util.OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
                    return java.util.OptionalDouble.of(Math.floor(t) + 1);
                }""");
        Path csv = folder.resolve("rows.csv");
        Path json = folder.resolve("run.json");
        Path png = folder.resolve("run.png");

        Process run = zerocross("40m", "run", ticks, "--to=6e5", "--ncp=600000", "--json", "--csv", csv, "--plot", png)
                .redirectOutput(json.toFile())
                .start();

        assertThat(run.waitFor()).as(Files.readString(folder.resolve("err"))).isZero();
        try (Stream<String> rows = Files.lines(csv);
                JsonParser parser = new JsonFactory().createParser(json.toFile())) {
            assertThat(rows.count()).isEqualTo(2 + 2 * 600_000);
            int events = 0;
            while (parser.nextToken() != null) {
                events += parser.currentToken() == JsonToken.VALUE_TRUE ? 1 : 0;
            }
            assertThat(events).isEqualTo(600_000);
        }
        assertThat(png).isNotEmptyFile();
        assertThat(folder).isDirectoryNotContaining("glob:**/zerocross*");
    }

    @Test
    void aSignalInAnEndlessRhsSaysWhereItWasAndKeepsTheRows() throws Exception {
        Path stuck = model(folder, "yd[0] = 1; if (t > 0.55) { System.out.println(); while (true) {} }", "");
        Path csv = folder.resolve("rows.csv");
        Process run = zerocross("96m", "run", stuck, "--to=1", "--solver=ExplicitEuler", "--set=h=0.25", "--csv", csv)
                .start();
        try {
            assertThat(run.getInputStream().read()).isEqualTo('\n');
            run.toHandle().destroy();
            assertThat(run.waitFor()).isNotZero();
        } finally {
            run.destroyForcibly();
        }

        assertThat(folder.resolve("err")).content().contains("Interrupted at t = 0.", "My model.java:4, in rhs");
        assertThat(Files.readAllLines(csv)).startsWith("t,y0", "0.0,1.0", "0.25,1.25", "0.5,1.5");
    }
}
