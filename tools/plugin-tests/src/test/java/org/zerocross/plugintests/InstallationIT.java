package org.zerocross.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.runtime.Solvers;

/** However the jars are laid out, a user's program finds every solver, can run it, and sees nothing on stderr. */
class InstallationIT {
    private static final List<Path> HOST = Jars.startingWith(
            "zerocross-api",
            "zerocross-events",
            "zerocross-kernels",
            "zerocross-linear",
            "ejml-",
            "zerocross-runtime",
            "pf4j",
            "java-semver",
            "slf4j-api",
            "asm-",
            "jspecify",
            "commons-math3");
    private static final List<Path> SOLVERS = Jars.startingWith("zerocross-solvers-", "zerocross-commons-math");
    private static final List<Path> ALL =
            Stream.concat(HOST.stream(), SOLVERS.stream()).toList();

    @TempDir
    static Path home;

    private static Path program;
    private static Path plugins;

    @BeforeAll
    static void compileAProgram() throws IOException {
        Path module =
                Files.writeString(home.resolve("module-info.java"), "module app { requires org.zerocross.runtime; }");
        Path main = Files.writeString(home.resolve("Main.java"), """
                package app;

                import org.zerocross.*;
                import org.zerocross.runtime.*;

                public class Main {
                    public static void main(String[] arguments) {
                        for (SolverInfo solver : Solvers.registry().solvers()) {
                            var decay = ExplicitProblem.of((t, y, yd) -> yd[0] = -y[0], new double[] {1}, 0);
                            double y = solver.create(decay).simulate(1).finalState()[0];
                            System.out.println(Math.abs(y - Math.exp(-1)) < 0.01 ? solver.name() : "wrong");
                        }
                        Solvers.registry().refused().forEach(System.err::println);
                    }
                }
                """);
        program = home.resolve("classes");
        String[] javac = {"-proc:none", "-p", Jars.path(HOST), "-d", program + "", module + "", main + ""};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac))
                .isZero();
        plugins = Files.createDirectory(home.resolve("plugins"));
        for (Path jar : SOLVERS) {
            Files.copy(jar, plugins.resolve(jar.getFileName()));
        }
    }

    private static void assertFindsAll(Object... arguments) throws Exception {
        Finished run = Finished.java(home, arguments).succeeded();
        assertThat(run.err()).isEmpty();
        assertThat(run.out().lines())
                .contains("Dopri5", "Tsit5", "Radau5", "HighamHall54")
                .containsExactlyElementsOf(Solvers.registry().solvers().stream()
                        .map(SolverInfo::name)
                        .toList());
    }

    @Test
    void onTheClassPath() throws Exception {
        assertFindsAll("-cp", Jars.path(ALL, program), "app.Main");
    }

    @Test
    void onTheModulePathAlthoughNothingRequiresThem() throws Exception {
        assertFindsAll("-p", Jars.path(ALL, program), "-m", "app/app.Main");
    }

    @Test
    void asResolvedModules() throws Exception {
        assertFindsAll("-p", Jars.path(ALL, program), "--add-modules", "ALL-MODULE-PATH", "-m", "app/app.Main");
    }

    @Test
    void inThePluginsFolderOfAnInstalledPackage() throws Exception {
        assertFindsAll("-Dzerocross.home=" + home, "-cp", Jars.path(HOST, program), "app.Main");
    }

    @Test
    void inANamedFolderOfAModularProgram() throws Exception {
        assertFindsAll("-Dzerocross.plugins=" + plugins, "-p", Jars.path(HOST, program), "-m", "app/app.Main");
    }

    @Test
    void neverInTheWorkingDirectory() throws Exception {
        assertThat(Finished.java(home, "-Dzerocross.plugins=", "-cp", Jars.path(HOST, program), "app.Main"))
                .isEqualTo(new Finished(0, "", ""));
    }

    @Test
    void mergedIntoOneJarThatKeptOnlyTheFirstIndex() throws Exception {
        Path merged = home.resolve("all in one.jar");
        Set<String> names = new HashSet<>();
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(merged))) {
            out.setLevel(0);
            for (Path jar : ALL) {
                try (ZipFile in = new ZipFile(jar.toFile())) {
                    for (ZipEntry entry : Collections.list(in.entries())) {
                        if (names.add(entry.getName())) {
                            out.putNextEntry(new ZipEntry(entry.getName()));
                            in.getInputStream(entry).transferTo(out);
                        }
                    }
                }
            }
        }
        assertFindsAll("-cp", Jars.path(List.of(merged, program)), "app.Main");
    }
}
