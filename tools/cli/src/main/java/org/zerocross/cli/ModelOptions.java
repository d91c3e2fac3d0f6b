package org.zerocross.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin for {@code MODEL.java --to T}. */
final class ModelOptions {
    @Parameters(
            index = "0",
            paramLabel = "MODEL.java",
            description = "A Java file with a public ExplicitProblem subclass that has a no-argument constructor.")
    private Path file;

    @Option(names = "--to", required = true, paramLabel = "T", description = "The final time. Required.")
    private double to;

    Path file() {
        return file;
    }

    double to() {
        return to;
    }

    /** Compiles the file. That takes a moment, so call it once. */
    Model compile() {
        return Model.compile(file);
    }
}
