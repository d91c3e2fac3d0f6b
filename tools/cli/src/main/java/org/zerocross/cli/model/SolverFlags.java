package org.zerocross.cli.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zerocross.Problem;
import org.zerocross.Solver;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.runtime.SolverRegistry;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for {@code --solver NAME} and {@code --set}. */
public final class SolverFlags {
    /** The solver that takes every kind of problem. */
    public static final String GENERAL = "Auto";

    private static final String USUAL = "Dopri5";

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "The solver, in any letter case (default: Dopri5, but Auto for a DAE or a fit).")
    private @Nullable String name;

    @Mixin
    private SetFlags settings = new SetFlags();

    /** Returns the solver that was chosen, or else the default for a problem of this kind. */
    public SolverInfo find(SolverRegistry registry, Problem problem) {
        return findOr(registry.find(USUAL).fits(problem) ? USUAL : GENERAL, registry);
    }

    /** Returns the solver that was chosen, or else this one. */
    public SolverInfo findOr(String fallback, SolverRegistry registry) {
        return registry.find(Objects.requireNonNullElse(name, fallback));
    }

    public SetFlags settings() {
        return settings;
    }

    /** Returns the chosen solver for a problem, with its options set. */
    public Solver create(SolverRegistry registry, Problem problem) {
        return settings.applyTo(find(registry, problem).create(problem));
    }
}
