package org.zerocross.cli.model;

import org.zerocross.ExplicitProblem;
import org.zerocross.Solver;
import org.zerocross.runtime.SolverRegistry;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for {@code --solver NAME} and {@code --set}. */
public final class SolverFlags {
    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "The solver, in any letter case (default: ${DEFAULT-VALUE}).")
    private String name = "Dopri5";

    @Mixin
    private SetFlags settings = new SetFlags();

    public String name() {
        return name;
    }

    public SetFlags settings() {
        return settings;
    }

    /** Returns the chosen solver for a problem, with its options set. */
    public Solver create(SolverRegistry registry, ExplicitProblem problem) {
        return settings.applyTo(registry.create(name, problem));
    }
}
