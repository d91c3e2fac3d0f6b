package org.zerocross.cli.console;

import java.io.PrintStream;

/** While open, sends what the model and the solver print to another stream than standard output. */
public final class DivertedOutput implements AutoCloseable {
    private final PrintStream original = System.out;

    public DivertedOutput(PrintStream target) {
        System.setOut(target);
    }

    /** Returns the real standard output. */
    public PrintStream out() {
        return original;
    }

    @Override
    public void close() {
        System.setOut(original);
    }
}
