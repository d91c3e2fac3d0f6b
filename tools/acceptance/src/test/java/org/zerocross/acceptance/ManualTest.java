package org.zerocross.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.zerocross.acceptance.Manual.Block;
import org.zerocross.testmodels.Console;

/**
 * Compiles and runs the Java in the manual. A block is a whole public class, which all other blocks can use; or
 * statements, which run in order with the others of their page; or, after {@code <!-- from: path -->}, an excerpt of
 * that file. Every page can use {@code Ball}.
 */
class ManualTest {
    private static final String IMPORTS =
            "import java.util.*; import org.zerocross.*; import org.zerocross.runtime.*; ";
    private static final Pattern PUBLIC_TYPE =
            Pattern.compile("^public (?:\\w+ )*?(?:class|record|interface|enum) (\\w+)", Pattern.MULTILINE);
    private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:|#)([^)#\\s]+)[^)]*\\)");

    @TempDir
    static Path build;

    static List<Path> pages() {
        return Manual.pages();
    }

    /** Each source keeps the line numbers of its page, so that errors point into the manual. */
    @BeforeAll
    static void compile() throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", build.toString()));
        for (Path page : pages()) {
            List<Block> statements = new ArrayList<>();
            for (Block block : Manual.blocks(page)) {
                Matcher type = PUBLIC_TYPE.matcher(block.code());
                if (block.source() == null && type.find()) {
                    String imports = block.code().startsWith("package ") ? "" : IMPORTS;
                    arguments.add(write(page, type.group(1), imports + "\n".repeat(block.line() - 1) + block.code()));
                } else if (block.source() == null) {
                    statements.add(block);
                }
            }
            arguments.add(write(page, className(page), program(page, statements)));
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));
        assertThat(exit).as("%s", errors).isZero();
    }

    private static String program(Path page, List<Block> blocks) {
        StringBuilder imports = new StringBuilder(IMPORTS);
        StringBuilder body = new StringBuilder();
        int lineNumber = 1;
        for (Block block : blocks) {
            body.append("\n".repeat(block.line() - lineNumber));
            lineNumber = block.line();
            for (String line : block.code().lines().toList()) {
                (line.startsWith("import ") ? imports : body).append(line.replaceAll("^(import .*;).*", "$1"));
                body.append('\n');
                lineNumber++;
            }
        }
        return "%s public class %s { public static void run() throws Exception { %s }}"
                .formatted(imports, className(page), body);
    }

    private static String className(Path page) {
        return "Page_" + page.getFileName().toString().replaceAll("\\W", "_");
    }

    private static String write(Path page, String type, String source) throws IOException {
        Path folder = Files.createDirectories(build.resolve(page.getFileName().toString()));
        return Files.writeString(folder.resolve(type + ".java"), source).toString();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theStatementsOfAPageRunWithoutWarnings(Path page) throws IOException {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {build.toUri().toURL()}, getClass().getClassLoader())) {
            Console console = Console.during(() -> {
                try {
                    loader.loadClass(className(page)).getMethod("run").invoke(null);
                } catch (ReflectiveOperationException e) {
                    throw new AssertionError("The code in " + page + " failed", e.getCause());
                }
            });
            assertThat(console.err()).isEmpty();
        }
    }

    @Test
    void excerptsMatchTheirSources() {
        assertThat(pages().stream().flatMap(page -> Manual.blocks(page).stream()))
                .isNotEmpty()
                .filteredOn(block -> block.source() != null)
                .allSatisfy(block -> assertThat(unindented(Manual.read(Manual.ROOT.resolve(block.source()))))
                        .contains(unindented(block.code())));
    }

    private static String unindented(String code) {
        return code.lines().map(String::strip).filter(line -> !line.isEmpty()).collect(joining("\n"));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFiles(Path page) {
        String prose = Manual.read(page).replaceAll("(?s)```.*?```|`[^`\\n]*`", "");
        Stream<Path> targets = LINK.matcher(prose).results().map(link -> page.resolveSibling(link.group(1)));
        assertThat(targets.filter(Files::notExists)).isEmpty();
    }
}
