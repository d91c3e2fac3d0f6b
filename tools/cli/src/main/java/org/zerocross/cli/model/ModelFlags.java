package org.zerocross.cli.model;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.zerocross.cli.solvers.Installation;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin for {@code MODEL.java} and its libraries. */
public final class ModelFlags {
    @Parameters(
            index = "0",
            paramLabel = "MODEL.java",
            description = "A Java file with a public problem class that has a no-argument constructor. "
                    + "It may use the source files beside it.")
    private Path file;

    @Option(
            names = {"--class-path", "-cp"},
            paramLabel = "PATH",
            description = "Jars and folders of classes that the model uses, as for java. May be repeated.")
    private List<String> classPath = new ArrayList<>();

    /** Returns the model's file. */
    public Path file() {
        return file;
    }

    /** Compiles the file. That takes a moment, so call it once. */
    public Model compile() throws IOException {
        List<Path> entries = new ArrayList<>();
        for (String entry : String.join(File.pathSeparator, classPath).split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                entries.addAll(expand(entry));
            }
        }
        return Model.compile(file, entries);
    }

    private static List<Path> expand(String entry) throws IOException {
        boolean allJars = entry.endsWith("*");
        Path path = Path.of(allJars ? entry.substring(0, entry.length() - 1) : entry);
        if (!Files.exists(path)) {
            throw new IllegalArgumentException("--class-path: " + path + " does not exist");
        }
        return allJars ? Installation.jarsIn(path) : List.of(path);
    }
}
