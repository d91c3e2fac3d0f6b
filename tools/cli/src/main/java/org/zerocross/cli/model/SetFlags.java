package org.zerocross.cli.model;

import java.util.ArrayList;
import java.util.List;
import org.zerocross.Solver;
import picocli.CommandLine.Option;

/** The mixin for {@code --set OPTION=VALUE}. */
public final class SetFlags {
    @Option(
            names = "--set",
            paramLabel = "OPTION=VALUE",
            converter = Assignment.Converter.class,
            description =
                    "Sets a solver option, such as rtol=1e-8. May be repeated. 'zerocross solvers NAME' lists them.")
    private List<Assignment> values = new ArrayList<>();

    /** Sets the options, in the order given, and returns the same solver. */
    public Solver applyTo(Solver solver) {
        values.forEach(given -> solver.setOption(given.name(), given.value()));
        return solver;
    }

    /** Returns whether the user set this option. */
    public boolean has(org.zerocross.Option<?> option) {
        return values.stream().anyMatch(given -> given.name().equalsIgnoreCase(option.name()));
    }

    public List<Assignment> values() {
        return List.copyOf(values);
    }
}
