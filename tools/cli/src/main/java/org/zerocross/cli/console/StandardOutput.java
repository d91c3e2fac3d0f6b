package org.zerocross.cli.console;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;

/** Holds the real standard output. While it is open, what the model and the solver print may go elsewhere. */
public final class StandardOutput implements AutoCloseable {
    private final PrintStream real = System.out;

    private StandardOutput(PrintStream target) {
        System.setOut(target);
    }

    /** Sends everything else to standard error if standard output is {@code reserved} for data. */
    public static StandardOutput open(boolean reserved) {
        return new StandardOutput(reserved ? System.err : System.out);
    }

    /** Drops everything else. */
    public static StandardOutput openAlone() {
        return new StandardOutput(new PrintStream(OutputStream.nullOutputStream()));
    }

    /** Throws if a write to standard output has failed, which a {@link PrintStream} keeps to itself. */
    public static void check(PrintStream out) {
        if (out.checkError()) {
            throw new UncheckedIOException(
                    new IOException("Cannot write to standard output: the disk is full, or the reader has gone"));
        }
    }

    /** Returns the real standard output. */
    public PrintStream real() {
        return real;
    }

    @Override
    public void close() {
        System.setOut(real);
    }
}
