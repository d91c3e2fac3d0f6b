package org.zerocross.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pf4j.ExtensionPoint;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.zerocross.ExplicitProblem;
import org.zerocross.Option;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;
import org.zerocross.runtime.SolverRegistry.Refusal;
import org.zerocross.spi.SolverPlugin;

class SolverRegistryTest {
    @TempDir
    static Path classes;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile() throws IOException {
        TestJar.compileSamples(classes);
    }

    @AfterEach
    void clearProperties() {
        Stream.of("zerocross.plugins", "zerocross.home", "samples.lifecycle").forEach(System::clearProperty);
    }

    private static TestJar jar(String... listed) throws IOException {
        return new TestJar(classes, listed);
    }

    private static List<String> names(SolverRegistry registry) {
        return registry.solvers().stream().map(SolverInfo::name).toList();
    }

    private static Solver decay(SolverRegistry registry, String name) {
        return registry.create(name, ExplicitProblem.of((t, y, yd) -> yd[0] = -y[0], new double[] {1}, 0));
    }

    private static void assertSolves(SolverRegistry registry, String name) {
        assertThat(decay(registry, name).simulate(1).finalState()[0]).isCloseTo(Math.exp(-1), within(1e-5));
    }

    private static void assertRefusal(SolverRegistry registry, Path source, String reason) {
        assertThat(registry.refused()).extracting(Refusal::source).containsExactly(source.toString());
        assertThat(registry.refused().get(0).reason()).contains(reason);
    }

    private void assertRefusedBesideAGoodJar(Path bad, String reason) throws IOException {
        jar("Good").writeTo(folder.resolve("good.jar"));
        try (SolverRegistry registry = SolverRegistry.loadOnly(List.of(folder))) {
            assertRefusal(registry, bad, reason);
            assertThat(names(registry)).containsExactly("Good");
            assertSolves(registry, "good");
        }
    }

    static Stream<Arguments> badJars() throws IOException {
        return Stream.of(
                arguments("no manifest", jar("Other").without(TestJar.MANIFEST)),
                arguments("no Plugin-Id", jar("Other").manifest("Plugin-Version: 1.0.0")),
                arguments("no Plugin-Version", jar("Other").manifest("Plugin-Id: other")),
                arguments("invalid header", jar("Other").attribute("not a header")),
                arguments("no extension index", jar("Other").without(TestJar.INDEX)),
                arguments("lists no solver", jar("Other").text(TestJar.INDEX, "")),
                arguments("lists no solver", jar("Foreign")),
                arguments("requires API version >=99.0.0", jar("Other").attribute("Plugin-Requires: >=99.0.0")),
                arguments("requires API version <0.0.2", jar("Other").attribute("Plugin-Requires: <0.0.2")),
                arguments("not of the form", jar("Other").attribute("Plugin-Requires: [1.0,2.0)")),
                arguments("cannot depend", jar("Other").attribute("Plugin-Dependencies: Good?")),
                arguments("newer Java", jar("Other").forJava99("Samples$Other.class")),
                arguments("ClassFormatError", jar("Other").text("Samples$Other.class", "not a class")),
                arguments("no such class", jar("Renamed")),
                arguments("missing: Samples$Good", jar("Other").without("Samples$Good.class")),
                arguments("seven", jar("StaticThrows")),
                arguments("out of order", jar("StaticError")),
                arguments("no licence", jar("ConstructorThrows")),
                arguments("constructor without arguments", jar("NeedsArgument")),
                arguments("empty name", jar("Nameless")),
                arguments("one", jar("BadTableau")),
                arguments("no device", jar("Other").attribute("Plugin-Class: Samples$StartThrows")),
                arguments("Absent", jar("Other").attribute("Plugin-Class: Absent")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badJars")
    void aBadJarIsReportedAndCostsNoOther(String reason, TestJar bad) throws IOException {
        assertRefusedBesideAGoodJar(bad.writeTo(folder.resolve("bad.jar")), reason);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 700})
    void aTruncatedJarIsCorrupt(int length) throws IOException {
        Path bad = jar("Other").writeTo(folder.resolve("bad.jar"));
        Files.write(bad, Arrays.copyOf(Files.readAllBytes(bad), length));
        assertRefusedBesideAGoodJar(bad, "corrupt");
    }

    @Test
    void ofTwoWithOneIdTheFirstByFileNameIsKept() throws IOException {
        TestJar later = jar("Other").manifest("Plugin-Id: Good", "Plugin-Version: 2.0.0");
        assertRefusedBesideAGoodJar(
                later.writeTo(folder.resolve("later.jar")),
                "duplicate plugin id 'Good', already loaded from " + folder.resolve("good.jar"));
    }

    @Test
    void aDuplicateNameInAnyLetterCaseCostsOnlyThatSolver() throws IOException {
        Path first = jar("Good").writeTo(folder.resolve("a.jar"));
        Path second = jar("SameName", "Other").writeTo(folder.resolve("b.jar"));
        try (SolverRegistry registry = SolverRegistry.loadOnly(List.of(folder))) {
            assertThat(names(registry)).containsExactly("Good", "Other");
            assertRefusal(registry, second, "duplicate solver name 'GOOD', already loaded from " + first);
        }
    }

    @Test
    void aJarThatBundlesTheApiWorks() throws IOException {
        Path fat = jar("Good")
                .bundling(SolverPlugin.class, Option.class, RungeKuttaPlugin.class, Tableau.class, ExtensionPoint.class)
                .writeTo(folder.resolve("fat.jar"));
        try (SolverRegistry registry = SolverRegistry.load(List.of(fat))) {
            assertSolves(registry, "Good");
        }
    }

    @Test
    void aPluginThatBundlesSlf4jCanUseItsLog() throws IOException {
        Path fat = jar("Good")
                .attribute("Plugin-Class: Samples$Logging")
                .bundling(Logger.class, LoggerFactory.class, Marker.class, Level.class)
                .writeTo(folder.resolve("fat.jar"));
        try (SolverRegistry registry = SolverRegistry.load(List.of(fat))) {
            assertThat(registry.refused()).isEmpty();
            assertSolves(registry, "Good");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mine.zip", "mine.ZIP", "mine.jar", "mine.plugin"})
    void loadingChangesNoFileWhateverTheJarIsCalled(String name) throws IOException {
        Path notes = Files.createDirectory(folder.resolve("mine")).resolve("notes.txt");
        Files.writeString(notes, "mine");
        // PF4J replaces a folder that is older than the zip.
        Files.setLastModifiedTime(notes.getParent(), FileTime.fromMillis(0));
        Path jar = jar("Good").writeTo(folder.resolve(name));

        try (SolverRegistry registry = SolverRegistry.load(List.of(jar))) {
            assertSolves(registry, "Good");
        }

        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files).containsExactlyInAnyOrder(folder, jar, notes.getParent(), notes);
        }
        assertThat(notes).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", "0.0.1", ">=0.1.0 & <99.0.0"})
    void aVersionConstraintThatHoldsIsAccepted(String requires) throws IOException {
        jar("Good").attribute("Plugin-Requires: " + requires).writeTo(folder.resolve("good.jar"));
        try (SolverRegistry registry = SolverRegistry.load(List.of(folder))) {
            assertSolves(registry, "Good");
        }
    }

    @Test
    void onlyJarsCountAndEachOnlyOnce() throws IOException {
        Path good = jar("Good").writeTo(folder.resolve("with space # and %20.JAR"));
        jar("Other").writeTo(folder.resolve("lib/other.jar"));
        Files.writeString(folder.resolve("disabled.txt"), "Good");
        Files.writeString(folder.resolve("._resource-fork.jar"), "");
        try (SolverRegistry registry = SolverRegistry.loadOnly(List.of(folder, good, folder.resolve("lib/..")))) {
            assertThat(registry.refused()).isEmpty();
            assertThat(names(registry)).containsExactly("Good");
        }
    }

    @Test
    void thePropertiesNameFoldersAndAMissingOneIsReported() throws IOException {
        jar("Good").writeTo(folder.resolve("mine/good.jar"));
        jar("Other").writeTo(folder.resolve("home/plugins/other.jar"));
        Path absent = folder.resolve("absent");
        System.setProperty("zerocross.plugins", absent + File.pathSeparator.repeat(2) + folder.resolve("mine"));
        System.setProperty("zerocross.home", folder.resolve("home").toString());
        try (SolverRegistry registry = SolverRegistry.load(List.of());
                SolverRegistry none = SolverRegistry.loadOnly(List.of())) {
            assertThat(names(registry)).contains("Good", "Other");
            assertRefusal(registry, absent, "does not exist");
            assertThat(none.solvers()).isEmpty();
        }
    }

    @Test
    void aMissingPathIsAnError() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SolverRegistry.load(List.of(folder.resolve("absent"))))
                .withMessageContaining("absent does not exist");
    }

    @Test
    void anUnknownNameComesWithTheNearestAndTheRefusals() throws IOException {
        jar("Good").writeTo(folder.resolve("good.jar"));
        jar("ConstructorThrows").writeTo(folder.resolve("bad.jar"));
        try (SolverRegistry registry = SolverRegistry.load(List.of(folder))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> registry.find("Goood"))
                    .withMessageContainingAll("Did you mean 'Good'", "bad.jar", "no licence");
        }
    }

    @Test
    void onTheClassPathABadSolverCostsNoOtherAndForeignExtensionsAreLeftAlone() throws IOException {
        Path jar =
                jar("BadTableau", "Foreign", "Good").without(TestJar.MANIFEST).writeTo(folder.resolve("a b.jar"));
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, before)) {
            thread.setContextClassLoader(loader);
            SolverRegistry registry = SolverRegistry.load(List.of());
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> registry.find("Other"))
                    .withMessageContaining("BadTableau");
            assertThat(names(registry)).contains("Good").doesNotContain("Other");
            assertRefusal(registry, jar, "BadTableau");
            assertSolves(registry, "Good");
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    @Test
    void closingStopsEveryPluginReleasesItsJarAndLeavesResultsReadable() throws IOException {
        jar("Other").attribute("Plugin-Class: Samples$StopThrows").writeTo(folder.resolve("a.jar"));
        jar("Good").attribute("Plugin-Class: Samples$Lifecycle").writeTo(folder.resolve("b.jar"));
        SolverRegistry registry = SolverRegistry.load(List.of(folder));
        assertThat(System.getProperty("samples.lifecycle")).isEqualTo("started");
        List<ClassLoader> loaders = Stream.of("Other", "Good")
                .map(name -> registry.find(name).plugin().getClass().getClassLoader())
                .toList();
        assertThat(loaders).allMatch(loader -> loader.getResource("Samples.class") != null);
        Solver solver = decay(registry, "Good");
        solver.setOption("dense_output", true);
        Result result = solver.simulate(1);

        registry.close();
        registry.close();
        assertThat(System.getProperty("samples.lifecycle")).isEqualTo("stopped");
        assertThat(loaders).allMatch(loader -> loader.getResource("Samples.class") == null);
        assertThat(result.interpolate(0.505)[0]).isCloseTo(Math.exp(-0.505), within(1e-5));
        assertThatIllegalStateException()
                .isThrownBy(() -> registry.find("Good"))
                .withMessageContaining("closed");
    }

    @Test
    void theSharedRegistrySurvivesClosing() {
        List<String> before = names(Solvers.registry());
        Solvers.registry().close();
        assertThat(names(Solvers.registry())).isEqualTo(before);
    }

    @Test
    void threadsShareARegistry() throws Exception {
        jar("Good", "Other", "Renamed").writeTo(folder.resolve("three.jar"));
        int threads = 8;
        CyclicBarrier start = new CyclicBarrier(threads);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try (SolverRegistry registry = SolverRegistry.loadOnly(List.of(folder))) {
            Callable<Integer> task = () -> {
                start.await();
                names(registry).forEach(name -> assertSolves(registry, name));
                return registry.solvers().size() + registry.refused().size();
            };
            for (Future<Integer> count : pool.invokeAll(Collections.nCopies(threads, task))) {
                assertThat(count.get()).isEqualTo(3);
            }
        } finally {
            pool.shutdown();
        }
    }
}
