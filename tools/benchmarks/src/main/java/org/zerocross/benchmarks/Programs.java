package org.zerocross.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Runs other processes: native peers, and JVMs that must start cold or with a small heap. */
final class Programs {
    /** The suites run from the project's root. */
    private static final Path BUILT = Path.of("tools", "benchmarks", "target", "peers");

    private Programs() {}

    /**
     * Compiles a C++ resource of this package at {@code -O3 -march=native}, unless an earlier run has. If g++ or a
     * library is missing, it says so on standard error and returns nothing.
     */
    static Optional<Path> compile(String resource, String... flags) throws IOException, InterruptedException {
        String text = resource(resource);
        Path folder = Files.createDirectories(BUILT.resolve(Integer.toHexString(Objects.hash(text, List.of(flags)))));
        Path program = folder.resolve("peer").toAbsolutePath();
        if (Files.exists(program)) {
            return Optional.of(program);
        }
        Path source = Files.writeString(folder.resolve(resource), text);
        List<String> command =
                new ArrayList<>(List.of("g++", "-O3", "-march=native", "-o", program.toString(), source.toString()));
        command.addAll(List.of(flags));
        try {
            output(command);
            return Optional.of(program);
        } catch (IOException e) {
            System.err.println("Leaving out " + resource + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    static String resource(String name) throws IOException {
        try (InputStream text = Objects.requireNonNull(Programs.class.getResourceAsStream(name), name)) {
            return new String(text.readAllBytes(), UTF_8);
        }
    }

    /** Returns the command that starts this JVM's java, on its class path, with these further words. */
    static List<String> java(String... words) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(words));
        return command;
    }

    /** Returns what the command prints, or throws if it fails. */
    static String output(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String text = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IOException(command.get(0) + " failed: " + text);
        }
        return text;
    }
}
