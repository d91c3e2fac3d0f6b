package org.zerocross.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** Builds jars with the JDK's tools. */
final class Jars {
    private static final String RALSTON = """
            package thirdparty;

            import org.zerocross.kernels.*;

            @org.pf4j.Extension
            public class Ralston extends RungeKuttaPlugin {
                public Ralston() { super("Ralston", "Ralston's method of order 2"); }

                @Override protected Tableau createTableau() {
                    return Tableau.ofOrder(2).stage(Fractions.node()).weights(Weights.first(), "3/4").build();
                }
            }

            class Fractions { static String node() { return "2/3"; } }

            class Weights { static String first() { return "1/4"; } }
            """;

    private Jars() {}

    /**
     * Returns a plugins folder whose solver, Ralston, is on no class path. It needs a library that lies beside it, which
     * needs another outside the folder. A dot file and a folder only look like jars.
     */
    static Path ralston(Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Ralston.java"), RALSTON);
        Path classes = folder.resolve("ralston-classes");
        String classPath = System.getProperty("java.class.path");
        run("javac", "-proc:none", "-cp", classPath, "-d", classes.toString(), source.toString());
        Path index = Files.createDirectories(classes.resolve("META-INF")).resolve("extensions.idx");
        Files.writeString(index, "thirdparty.Ralston\n");

        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Files.writeString(plugins.resolve("._ralston plugin.jar"), "What macOS leaves beside a file");
        Files.createDirectory(plugins.resolve("old.jar"));
        String descriptor = "Plugin-Id: ralston\nPlugin-Version: 1.0.0\nClass-Path: fractions.jar absent.jar\n";
        pack(classes, plugins.resolve("ralston plugin.jar"), descriptor, "thirdparty/Ralston.class", "META-INF");
        String next = "Class-Path: ../my%20lib/weights.jar\n";
        pack(classes, plugins.resolve("fractions.jar"), next, "thirdparty/Fractions.class");
        Path libraries = Files.createDirectory(folder.resolve("my lib"));
        pack(classes, libraries.resolve("weights.jar"), "", "thirdparty/Weights.class");
        return plugins;
    }

    private static void pack(Path classes, Path jar, String attributes, String... entries) throws IOException {
        Path manifest = Files.writeString(classes.resolve("manifest"), attributes);
        List<String> arguments = new ArrayList<>(List.of("cfm", jar.toString(), manifest.toString()));
        for (String entry : entries) {
            arguments.addAll(List.of("-C", classes.toString(), entry));
        }
        run("jar", arguments.toArray(String[]::new));
    }

    static Path pack(Path classes, Path jar) {
        run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
