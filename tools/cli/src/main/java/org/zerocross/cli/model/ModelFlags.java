package org.zerocross.cli.model;

import java.nio.file.Path;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin for {@code MODEL.java --to T}. */
public final class ModelFlags {
    @Parameters(
            index = "0",
            paramLabel = "MODEL.java",
            description = "A Java file with a public ExplicitProblem subclass that has a no-argument constructor.")
    private Path file;

    @Option(names = "--to", required = true, paramLabel = "T", description = "The final time. Required.")
    private double to;

    public Path file() {
        return file;
    }

    public double to() {
        return to;
    }

    /** Compiles the file. That takes a moment, so call it once. */
    public Model compile() {
        return Model.compile(file);
    }
}
