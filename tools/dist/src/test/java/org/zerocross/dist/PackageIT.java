package org.zerocross.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses the zip as a user would: in a folder with spaces, from another folder, in a German locale. */
@DisabledOnOs(OS.WINDOWS)
class PackageIT {
    private static final String JAVA_HOME = System.getProperty("java.home");

    @TempDir
    static Path folder;

    private static Path home;
    private static Path command;

    @BeforeAll
    static void unzip() throws IOException {
        home = folder.resolve("my tools");
        Path file = Path.of(System.getProperty("zip"));
        try (FileSystem zip = FileSystems.newFileSystem(file, Map.of("enablePosixFileAttributes", true))) {
            Path top = zip.getPath(file.getFileName().toString().replace(".zip", ""));
            try (Stream<Path> entries = Files.walk(top)) {
                for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                    Path copy = home.resolve(top.relativize(entry).toString());
                    Files.createDirectories(copy.getParent());
                    Files.copy(entry, copy, StandardCopyOption.COPY_ATTRIBUTES);
                    Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
                }
            }
        }
        command = Files.createSymbolicLink(folder.resolve("link"), Path.of("my tools/bin/zerocross"));
    }

    @Test
    void runsAnExampleWithASolverFromItsPluginsFolder() throws Exception {
        Path model = home.resolve("examples/Decay.java");
        run(command, "run", model, "--to", 0.5, "--solver", "HighamHall54", "--csv", "a b.csv", "--plot", "a b.svg");
        assertThat(Files.readAllLines(folder.resolve("a b.csv")))
                .last()
                .asString()
                .startsWith("0.5,");
        assertThat(folder.resolve("a b.svg")).content(UTF_8).contains("<svg");
    }

    @Test
    void itsLibrariesServeAProgramOnTheClassPathAndOnTheModulePath() throws Exception {
        Path descriptor =
                Files.writeString(folder.resolve("module-info.java"), "module app { requires org.zerocross.all; }");
        Path main = Files.writeString(folder.resolve("Main.java"), """
                package app;
                public class Main {
                    public static void main(String[] args) {
                        var problem = org.zerocross.ExplicitProblem.of((t, y, yd) -> yd[0] = t, new double[1], 0);
                        for (String name : args) {
                            var result = org.zerocross.runtime.Solvers.create(name, problem).simulate(4);
                            System.out.print(Math.round(result.finalState()[0]));
                        }
                    }
                }
                """);
        String libraries = run(command, "classpath").strip();
        Path classes = folder.resolve("classes");
        String[] javac = text("-p", libraries, "-d", classes, descriptor, main);
        assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, javac))
                .isZero();

        Path java = Path.of(JAVA_HOME, "bin", "java");
        String path = libraries + File.pathSeparator + classes;
        assertThat(run(java, "-cp", path, "app.Main", "Dopri5", "Tsit5", "ExplicitAdams", "Radau5"))
                .isEqualTo("8888");
        assertThat(run(java, "-p", path, "-m", "app/app.Main", "Dopri5", "Tsit5", "ExplicitAdams", "Radau5"))
                .isEqualTo("8888");
    }

    @Test
    void theManualsLinksAndExamplesLeadToFilesInIt() throws IOException {
        Pattern link = Pattern.compile("]\\((?!\\w+:|#)([^)#\\s]+)[^)]*\\)");
        Pattern example = Pattern.compile("(?<![\\w/])examples/[\\w/]+\\.(java|csv)");
        List<Path> targets = new ArrayList<>();
        try (Stream<Path> files = Files.walk(home)) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                String text = Files.readString(page);
                String prose = text.replaceAll("(?s)```.*?```|`[^`\\n]*`", "");
                link.matcher(prose).results().forEach(found -> targets.add(page.resolveSibling(found.group(1))));
                example.matcher(text.replaceAll("<!--.*-->", ""))
                        .results()
                        .forEach(found -> targets.add(home.resolve(found.group())));
            }
        }
        assertThat(targets).isNotEmpty().filteredOn(Files::notExists).isEmpty();
    }

    @Test
    void theManualsRecipeBuildsSolversThatPassTheirChecks() throws Exception {
        String page = Files.readString(home.resolve("docs/write-a-solver.md"));
        Path work = Files.createDirectory(folder.resolve("my solvers"));
        Matcher source = Pattern.compile("(?s)```java\\n(package .*?public final class (\\w+).*?)```")
                .matcher(page);
        while (source.find()) {
            Files.writeString(work.resolve(source.group(2) + ".java"), source.group(1));
        }
        Matcher recipe = Pattern.compile("(?s)```sh\\n(javac .*?)```").matcher(page);
        assertThat(recipe.find()).isTrue();

        // PF4J's annotation processor prints notes.
        String script = "exec 2>&1; cd \"$1\"; PATH=\"$2/bin:$JAVA_HOME/bin:$PATH\"\n" + recipe.group(1);
        assertThat(run("sh", "-ec", script, "sh", work, home)).contains("CashKarp: ", "MyHeun: ", " 0 failed");
    }

    @Test
    void itLeavesOutTheLgplLibraryThatXChartWouldBring() {
        assertThat(home.resolve("lib"))
                .isDirectoryContaining("glob:**/xchart*")
                .isDirectoryNotContaining("glob:**/VectorGraphics2D*");
    }

    @Test
    void theWindowsScriptHasWindowsLineEnds() {
        assertThat(home.resolve("bin/zerocross.cmd")).content(UTF_8).startsWith("@echo off\r\n");
    }

    /** Returns the output of a command that must succeed with nothing on standard error. */
    private static String run(Object... words) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors");
        ProcessBuilder builder =
                new ProcessBuilder(text(words)).directory(folder.toFile()).redirectError(errors.toFile());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().put("JAVA_HOME", JAVA_HOME);
        builder.environment().put("JAVA_OPTS", "-Duser.language=de -Duser.country=DE");
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        int exitCode = process.waitFor();
        assertThat(errors).content(UTF_8).isEmpty();
        assertThat(exitCode).isZero();
        return out;
    }

    private static String[] text(Object... words) {
        return Arrays.stream(words).map(String::valueOf).toArray(String[]::new);
    }
}
