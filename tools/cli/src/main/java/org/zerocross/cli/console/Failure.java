package org.zerocross.cli.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.zerocross.SimulationException;
import org.zerocross.Status;
import org.zerocross.fit.FitException;
import org.zerocross.sensitivity.NoGradientException;

/** What to tell the user about an exception. Only a fault in this program or in a plugin gets a stack trace. */
public record Failure(String message, int exitCode) {
    /** The name of the class loader that marks the model's frames in a stack trace. */
    public static final String MODEL_LOADER = "zerocross-model";

    private static final int MOST_MODEL_LINES = 5;

    public static Failure of(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError) {
            return new Failure("Out of memory. Ask for a larger heap, as with JAVA_OPTS=-Xmx8g", Exit.FAILED);
        }
        if (thrown instanceof SimulationException failed) {
            return new Failure(messageOf(thrown) + flagsFor(failed.status()), Exit.FAILED);
        }
        if (thrown instanceof NoGradientException || thrown instanceof FitException) {
            return new Failure(messageOf(thrown), Exit.FAILED);
        }
        return inModel(thrown)
                .map(account -> new Failure("The model threw " + account, Exit.FAILED))
                .orElseGet(() -> outsideModel(thrown));
    }

    /** Returns the exception and the model's lines that led to it, unless the model had no part in it. */
    public static Optional<String> inModel(Throwable thrown) {
        String lines = modelLines(thrown.getStackTrace());
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        Throwable cause = thrown.getCause();
        return Optional.of(summary(thrown) + (cause == null ? "" : ", caused by " + summary(cause)) + lines);
    }

    /** Returns the model's frames in a stack, each on a new line. */
    static String modelLines(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .filter(frame -> MODEL_LOADER.equals(frame.getClassLoaderName()))
                .map(frame -> "\n  at " + frame.getFileName() + ":" + frame.getLineNumber() + ", in "
                        + frame.getMethodName()
                                .replace("<init>", "the constructor")
                                .replace("<clinit>", "static"))
                .distinct()
                .limit(MOST_MODEL_LINES)
                .collect(Collectors.joining());
    }

    /** The runtime's advice names options and solvers, but not how a command line gives them. */
    private static String flagsFor(Status status) {
        return switch (status) {
            case TOO_MANY_STEPS -> " The flags are --set maxsteps=N and --solver NAME.";
            case STEP_TOO_SMALL -> " Give options as in --set rtol=1e-4.";
            case STIFF -> " The flags are --solver NAME and --set on_stiffness=warn.";
            case TIME_LIMIT -> " The flag is --set time_limit=SECONDS.";
            default -> "";
        };
    }

    private static Failure outsideModel(Throwable thrown) {
        if (thrown instanceof IllegalArgumentException) {
            return new Failure(messageOf(thrown), Exit.BAD_INPUT);
        }
        if (thrown instanceof IllegalStateException) {
            return new Failure(messageOf(thrown), Exit.FAILED);
        }
        if (thrown instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return outsideModel(unchecked.getCause());
        }
        if (thrown instanceof IOException trouble) {
            return new Failure(describe(trouble), Exit.FAILED);
        }
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        return new Failure(
                "A fault in Zerocross or in a plugin: " + trace.toString().strip(), Exit.FAILED);
    }

    /** Puts in words the exceptions whose message is a bare file name. */
    public static String describe(IOException trouble) {
        if (trouble instanceof NoSuchFileException) {
            return messageOf(trouble) + " does not exist";
        }
        return messageOf(trouble) + (trouble instanceof AccessDeniedException ? ": permission denied" : "");
    }

    private static String summary(Throwable thrown) {
        return thrown.getClass().getSimpleName() + (thrown.getMessage() == null ? "" : ": " + thrown.getMessage());
    }

    private static String messageOf(Throwable thrown) {
        return Objects.requireNonNullElse(thrown.getMessage(), thrown.getClass().getSimpleName());
    }

    /** Prints the message to standard error and returns the exit code. */
    public int report() {
        System.out.flush();
        System.err.println("zerocross: " + message);
        return exitCode;
    }
}
