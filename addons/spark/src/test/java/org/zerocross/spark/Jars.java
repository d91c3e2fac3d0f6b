package org.zerocross.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
                    return Tableau.ofOrder(2).nodes("0", "2/3").stage("2/3").weights("1/4", "3/4").build();
                }
            }
            """;

    private Jars() {}

    /** Returns a plugin whose solver, Ralston, is on no class path. */
    static Path ralston(Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Ralston.java"), RALSTON);
        Path classes = folder.resolve("ralston-classes");
        String classPath = System.getProperty("java.class.path");
        run("javac", "-proc:none", "-cp", classPath, "-d", classes.toString(), source.toString());
        Path index = Files.createDirectories(classes.resolve("META-INF")).resolve("extensions.idx");
        Files.writeString(index, "thirdparty.Ralston\n");
        Path manifest = Files.writeString(folder.resolve("manifest"), "Plugin-Id: ralston\nPlugin-Version: 1.0.0\n");
        Path jar = folder.resolve("ralston plugin.jar");
        run("jar", "cfm", jar.toString(), manifest.toString(), "-C", classes.toString(), ".");
        return jar;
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
