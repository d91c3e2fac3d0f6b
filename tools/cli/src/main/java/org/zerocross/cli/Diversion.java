package org.zerocross.cli;

import java.io.PrintStream;

/** While open, sends what the model and the solver print to another stream than standard output. */
final class Diversion implements AutoCloseable {
    private final PrintStream original = System.out;

    Diversion(PrintStream target) {
        System.setOut(target);
    }

    /** Returns the real standard output. */
    PrintStream out() {
        return original;
    }

    @Override
    public void close() {
        System.setOut(original);
    }
}
