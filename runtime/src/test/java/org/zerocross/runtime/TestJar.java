package org.zerocross.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.zerocross.spi.SolverPlugin;

/** Builds a real plugin jar from the classes of Samples.java, which are not on the class path. */
final class TestJar {
    static final String INDEX = "META-INF/extensions.idx";

    static final String MANIFEST = "META-INF/MANIFEST.MF";

    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    static void compileSamples(Path classes) throws IOException {
        Path source = classes.resolve("Samples.java");
        try (InputStream text = TestJar.class.getResourceAsStream("Samples.java.txt")) {
            Files.copy(text, source);
        }
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
                .isZero();
    }

    /** Starts a sound jar whose index lists the given classes of Samples, and whose id is the first of them. */
    TestJar(Path classes, String... listed) throws IOException {
        manifest("Plugin-Id: " + listed[0], "Plugin-Version: 1.0.0");
        text(INDEX, "# A comment\r\nSamples$" + String.join("\r\nSamples$", listed));
        try (Stream<Path> files = Files.list(classes)) {
            for (Path file : files.toList()) {
                entries.put(file.getFileName().toString(), Files.readAllBytes(file));
            }
        }
    }

    TestJar manifest(String... lines) {
        return text(MANIFEST, "Manifest-Version: 1.0\n" + String.join("\n", lines) + "\n");
    }

    TestJar attribute(String line) {
        return text(MANIFEST, new String(entries.get(MANIFEST), UTF_8) + line + "\n");
    }

    TestJar text(String name, String content) {
        entries.put(name, content.getBytes(UTF_8));
        return this;
    }

    TestJar without(String name) {
        assertThat(entries.remove(name)).isNotNull();
        return this;
    }

    TestJar forJava99(String classFile) {
        entries.get(classFile)[7] = (byte) (44 + 99);
        return this;
    }

    TestJar bundling(Class<?>... types) throws IOException {
        for (Class<?> type : types) {
            String name = type.getName().replace('.', '/') + ".class";
            try (InputStream bytes = SolverPlugin.class.getClassLoader().getResourceAsStream(name)) {
                entries.put(name, bytes.readAllBytes());
            }
        }
        return this;
    }

    Path writeTo(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return file;
    }
}
