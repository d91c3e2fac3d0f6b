package org.zerocross.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** One command line, run in this process, and what came of it. */
public record Invocation(int exitCode, String out, String err) {
    public static Invocation of(Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Invocation done = printingTo(out, args);
        return new Invocation(done.exitCode, out.toString(UTF_8), done.err);
    }

    static Invocation printingTo(OutputStream out, Object... args) {
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        System.setOut(new PrintStream(out, true, UTF_8));
        System.setErr(new PrintStream(err, true, UTF_8));
        try {
            int exitCode =
                    Zerocross.execute(Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
            return new Invocation(exitCode, "", err.toString(UTF_8));
        } finally {
            System.setOut(realOut);
            System.setErr(realErr);
        }
    }

    /** Returns the file of one of the project's examples. */
    public static Path example(String name) {
        return Path.of("../../examples/src/main/java/org/zerocross/examples", name + ".java");
    }

    /** Writes a model with y(0) = 1, whose rhs is on line 4 and whose further members begin on line 5. */
    public static Path model(Path folder, String rhs, String members) throws IOException {
        return Files.writeString(folder.resolve("My model.java"), """
                import org.zerocross.*;
                public class Mine extends ExplicitProblem {
                    public Mine() { super(new double[] {1}, 0); }
                    public void rhs(double t, double[] y, boolean[] sw, double[] yd) { %s }
                    %s
                }
                """.formatted(rhs, members));
    }

    public JsonNode json() throws IOException {
        return new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(out);
    }

    public Invocation succeeded() {
        assertThat(exitCode).as(err).isZero();
        return this;
    }

    /** Asserts the exit code, and a message that has the given parts and no stack trace. */
    public Invocation failed(int expectedCode, String... parts) {
        assertThat(err).contains(parts).doesNotContain("\tat ");
        assertThat(exitCode).as(err).isEqualTo(expectedCode);
        return this;
    }
}
