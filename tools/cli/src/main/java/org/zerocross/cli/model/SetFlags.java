package org.zerocross.cli.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.zerocross.Solver;
import picocli.CommandLine.Option;

/** The mixin for {@code --set OPTION=VALUE}. */
public final class SetFlags {
    @Option(
            names = "--set",
            paramLabel = "OPTION=VALUE",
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

    /** Returns the value that the user gave this option last. */
    public <T> Optional<T> valueOf(org.zerocross.Option<T> option) {
        return values.stream()
                .filter(given -> given.name().equals(option.name()))
                .reduce((earlier, later) -> later)
                .map(given -> option.convert(given.value()));
    }

    /** Returns the options in the order given. */
    public List<Assignment> values() {
        return List.copyOf(values);
    }
}
