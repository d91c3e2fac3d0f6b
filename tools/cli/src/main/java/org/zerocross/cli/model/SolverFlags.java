package org.zerocross.cli.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zerocross.Problem;
import org.zerocross.Solver;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.runtime.SolverRegistry;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for {@code --solver NAME} and {@code --set}. */
public final class SolverFlags {
    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "The solver, in any letter case (default: Dopri5, but Auto for a DAE or a fit).")
    private @Nullable String name;

    @Mixin
    private SetFlags settings = new SetFlags();

    /** Returns the solver that the user named, if any. */
    public Optional<SolverInfo> chosen(SolverRegistry registry) {
        return Optional.ofNullable(name).map(registry::find);
    }

    /** Returns the solver that the user named, or else the default for a problem of this kind. */
    public SolverInfo find(SolverRegistry registry, Problem problem) {
        return chosen(registry).orElseGet(() -> registry.find(Model.mayBeImplicit(problem) ? "Auto" : "Dopri5"));
    }

    /** Returns what {@code --set} gave. */
    public SetFlags settings() {
        return settings;
    }

    /** Returns the chosen solver for a problem, with its options set. */
    public Solver create(SolverRegistry registry, Problem problem) {
        return settings.applyTo(find(registry, problem).create(problem));
    }
}
