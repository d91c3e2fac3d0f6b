package org.zerocross.cli.console;

/** Tells of what is probably a mistake, but does not stop the command. */
public final class Warnings {
    private Warnings() {}

    /** Prints a warning to standard error. */
    public static void print(String message) {
        System.err.println("zerocross: warning: " + message);
    }
}
