package org.zerocross.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that has run, and what it printed. */
record Finished(int exitCode, String out, String err) {
    /** Such a short run is over before the optimising compiler could pay. */
    static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    static Finished java(Path directory, Object... arguments) throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return run(
                directory,
                Stream.concat(Stream.of(java, QUICK_START), Arrays.stream(arguments))
                        .toArray());
    }

    static Finished run(Path directory, Object... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(directory, "out", ".txt");
        Path err = Files.createTempFile(directory, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("MAVEN_OPTS", QUICK_START);
        // The JVM would announce these on standard error.
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().remove("JDK_JAVA_OPTIONS");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("it ended").isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Finished(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    Finished succeeded() {
        assertThat(exitCode).as(out + err).isZero();
        return this;
    }
}
