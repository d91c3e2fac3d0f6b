package org.zerocross.plugintests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.Statistics;
import org.zerocross.cli.Zerocross;
import org.zerocross.runtime.SolverRegistry;
import org.zerocross.testmodels.Ball;

/** Builds a copy of examples/plugin with Maven, in a repository of its own that holds this build's artifacts. */
class ExamplePluginIT {
    private static final Path ROOT = Path.of("../..");
    private static final String VERSION = System.getProperty("project.version");
    private static final double GRAVITY = 9.81;

    @TempDir
    static Path work;

    private static Path plugins;
    private static Path jar;

    @BeforeAll
    static void buildAndInstall() throws Exception {
        publish("parent", ROOT);
        for (String module : List.of("api", "events", "kernels", "linear", "runtime", "tools/testkit")) {
            String name = Path.of(module).getFileName().toString();
            Path built = Jars.startingWith("zerocross-" + name).get(0);
            Files.copy(built, publish(name, ROOT.resolve(module)).resolve(built.getFileName()));
        }
        // All else comes from the repository of the outer build, so the test needs no network.
        Path settings = Files.writeString(work.resolve("settings.xml"), """
                <settings>
                  <localRepository>%s</localRepository>
                  <mirrors><mirror><id>outer</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors>
                </settings>
                """.formatted(
                        work.resolve("repository"),
                        Path.of(System.getProperty("maven.repository")).toUri()));
        Path project = copy(ROOT.resolve("examples/plugin"), work.resolve("project"));
        Path mvn = Path.of(System.getProperty("maven.home"), "bin", OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn");
        Finished build = Finished.run(project, mvn, "-B", "-ntp", "-s", settings, "-DforkCount=0", "package");
        assertThat(build.succeeded().out()).containsPattern("Tests run: [1-9]\\d+, Failures: 0");

        plugins = Files.createDirectory(work.resolve("my plugins"));
        jar = Files.copy(project.resolve("target/my-solvers-1.0.0.jar"), plugins.resolve("my-solvers.jar"));
    }

    private static Path publish(String name, Path module) throws IOException {
        Path folder =
                Files.createDirectories(work.resolve("repository/org/zerocross/zerocross-" + name + "/" + VERSION));
        Files.copy(module.resolve("pom.xml"), folder.resolve("zerocross-" + name + "-" + VERSION + ".pom"));
        return folder;
    }

    private static Path copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.map(from::relativize).toList()) {
                if (!file.startsWith("target")) {
                    Files.copy(from.resolve(file), to.resolve(file));
                }
            }
        }
        return to;
    }

    private static Finished zerocross(String command, Path argument) throws Exception {
        return Finished.java(
                work, "-cp", System.getProperty("java.class.path"), Zerocross.class.getName(), command, argument);
    }

    @ParameterizedTest
    @ValueSource(strings = {"CashKarp", "IteratedTrapezoid"})
    void theBallBouncesWhenItShould(String name) {
        try (SolverRegistry registry = SolverRegistry.load(List.of(plugins))) {
            assertThat(registry.refused()).isEmpty();
            Result result = registry.create(name, new Ball()).simulate(3);
            double fall = Math.sqrt(2 * 2 / GRAVITY);
            assertThat(result.events().stream().mapToDouble(EventInfo::t).toArray())
                    .containsExactly(new double[] {fall, 2.6 * fall, 3.88 * fall}, within(1e-9));
        }
    }

    @Test
    void theOptionLimitsWhatTheStatisticCounts() {
        try (SolverRegistry registry = SolverRegistry.load(List.of(plugins))) {
            Solver solver = registry.create(
                    "IteratedTrapezoid", ExplicitProblem.of((t, y, yd) -> yd[0] = -y[0], new double[] {1}, 0));
            Statistics free = solver.simulate(1).statistics();
            assertThat(free.get("ncorrections")).isGreaterThan(free.get("nsteps") + free.get("nerrfails"));
            solver.setOption("max_corrections", 1);
            Statistics limited = solver.simulate(2).statistics();
            assertThat(limited.get("ncorrections")).isEqualTo(limited.get("nsteps") + limited.get("nerrfails"));
        }
    }

    @Test
    void checkPassesIt() throws Exception {
        assertThat(zerocross("check", jar).succeeded().out())
                .contains("CashKarp", "IteratedTrapezoid", "claims 5", " 0 failed")
                .doesNotContain("FAIL");
    }

    @Test
    void checkFailsACopyWithTwoWeightsSwapped() throws Exception {
        Path wrong = Files.copy(jar, work.resolve("wrong.jar"));
        try (FileSystem contents = FileSystems.newFileSystem(wrong)) {
            Path file = contents.getPath("com/example/solvers/CashKarp.class");
            String bytes = Files.readString(file, ISO_8859_1);
            String swapped = bytes.replace("250/621", "#######")
                    .replace("125/594", "250/621")
                    .replace("#######", "125/594");
            Files.writeString(file, swapped, ISO_8859_1);
        }
        Finished check = zerocross("check", wrong);
        assertThat(check.out()).contains("FAIL  CashKarp fails 'order of the step': claims 5, measured 1.0");
        assertThat(check.exitCode()).isEqualTo(1);
    }

    @Test
    void checkFailsACorruptJarAndTakesNoJarAsBadUsage() throws Exception {
        Path corrupt = Files.writeString(work.resolve("corrupt.jar"), "text");
        assertThat(Zerocross.execute("check", corrupt.toString())).isEqualTo(1);
        assertThat(Zerocross.execute("check", work.resolve("absent.jar").toString()))
                .isEqualTo(2);
        assertThat(Zerocross.execute(
                        "check", Files.createDirectory(work.resolve("empty")).toString()))
                .isEqualTo(2);
    }
}
