package org.zerocross.cli;

import org.zerocross.ExplicitProblem;
import org.zerocross.Solver;
import org.zerocross.runtime.SolverRegistry;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for {@code --solver NAME} and {@code --set}. */
final class SolverOptions {
    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "The solver, in any letter case (default: ${DEFAULT-VALUE}).")
    private String name = "Dopri5";

    @Mixin
    private SettingOptions settings = new SettingOptions();

    String name() {
        return name;
    }

    SettingOptions settings() {
        return settings;
    }

    /** Returns the chosen solver for a problem, with its options set. */
    Solver create(SolverRegistry registry, ExplicitProblem problem) {
        return settings.applyTo(registry.create(name, problem));
    }
}
