package org.zerocross.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.zerocross.cli.Invocation.model;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.cli.Invocation;

class ModelCompilerTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private static double finalValue(Path model, Object... more) throws IOException {
        Stream<Object> args = Stream.concat(Stream.of("run", model, "--to=1", "--json"), Stream.of(more));
        return Invocation.of(args.toArray()).succeeded().json().at("/y/0").doubleValue();
    }

    @Test
    void aModelUsesTheFilesBesideItAndIsNotTroubledByOthers() throws IOException {
        write("Rates.java", "\ufeffclass Rates { static double slope() { return 2 * units.Si.KILO; } }");
        write("units/Si.java", "package units; public class Si { public static double KILO = 1000; }");
        write("Draft.java", "not Java yet");

        assertThat(finalValue(model(folder, "yd[0] = Rates.slope();", ""))).isCloseTo(2001, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/lab/tanks", "anywhere"})
    void aModelInAPackageMayExtendAnotherModel(String place) throws IOException {
        write(place + "/Tank.java", """
                package lab.tanks;
                public class Tank extends org.zerocross.ExplicitProblem {
                    public Tank() { super(new double[] {0}, 0); }
                    double inflow() { return 1; }
                    public void rhs(double t, double[] y, boolean[] sw, double[] yd) { yd[0] = inflow(); }
                }""");
        write(
                place.startsWith("src") ? "src/lab/Pump.java" : "anywhere/lab/Pump.java",
                "package lab; public class Pump { public static double rate = 3; }");
        Path fast = write(
                place + "/Fast.java",
                "package lab.tanks; public class Fast extends Tank { double inflow() { return lab.Pump.rate; } }");

        assertThat(finalValue(fast)).isCloseTo(3, within(1e-12));
    }

    @Test
    void aFaultInAFileBesideTheModelNamesThatFile() throws IOException {
        Path model = model(folder, "yd[0] = Rates.slope();", "");
        write("Rates.java", "class Rates {\n static double slope() { return steep; } }");
        Invocation.of("run", model, "--to=1").failed(2, "Rates.java:2: error");

        write("Rates.java", "class Rates {\n static double slope() { throw new IllegalStateException(); } }");
        Invocation.of("run", model, "--to=1").failed(1, "Rates.java:2, in slope", "My model.java:4, in rhs");
    }

    @Test
    void aModelUsesItsOwnJarEvenOfALibraryThatTheToolHas() throws IOException {
        String name = "org/apache/commons/csv/CSVFormat";
        Path source = write(
                "elsewhere/" + name + ".java",
                "package org.apache.commons.csv; public class CSVFormat { public static double slope() { return 4; } }");
        Path jar = Files.createDirectory(folder.resolve("lib")).resolve("rates.jar");
        tool("javac", "-proc:none", source.toString());
        tool("jar", "cf", jar.toString(), "-C", folder.resolve("elsewhere").toString(), name + ".class");
        Path model = model(folder, "yd[0] = org.apache.commons.csv.CSVFormat.slope();", "");

        assertThat(finalValue(model, "--class-path", jar)).isCloseTo(5, within(1e-12));
        assertThat(finalValue(model, "--class-path", jar.getParent() + File.separator + "*"))
                .isCloseTo(5, within(1e-12));
        Invocation.of("run", model, "--to=1", "--class-path", "absent.jar").failed(2, "absent.jar does not exist");
    }

    private static void tool(String name, String... args) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
                .isZero();
    }
}
