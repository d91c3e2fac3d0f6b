package org.zerocross.cli.solvers;

import java.nio.file.Path;
import java.util.List;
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
}
