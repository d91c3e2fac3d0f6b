package org.zerocross.cli.solvers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.zerocross.Capability;
import org.zerocross.Options;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.runtime.SolverRegistry;

/** The solvers that a command line can use. A subcommand gets them as its {@code @ParentCommand}. */
public interface Installation {
    /** Returns what {@code --plugins} named. */
    List<Path> plugins();

    /** Returns the built-in solvers and those of {@code --plugins}. */
    SolverRegistry registry();

    /** Returns whether a solver chooses its own steps by default. One whose {@code h} starts above 0 does not. */
    static boolean adapts(SolverInfo solver) {
        return solver.supports().contains(Capability.ADAPTIVE_STEPS)
                && solver.options().stream()
                        .filter(option -> option.name().equals(Options.H.name()))
                        .allMatch(h -> h.defaultValue().equals(Options.H.defaultValue()));
    }

    /** Returns the jars in a folder, in order, or the file itself if it is one. */
    static List<Path> jarsIn(Path folderOrJar) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folderOrJar) ? Files.list(folderOrJar) : Stream.of(folderOrJar)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }
}
