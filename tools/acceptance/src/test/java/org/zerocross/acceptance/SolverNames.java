package org.zerocross.acceptance;

import java.util.List;
import java.util.stream.Stream;
import org.zerocross.Capability;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.runtime.Solvers;

/** The groups of solvers that tests run on. */
final class SolverNames {
    private SolverNames() {}

    /** The adaptive solvers of order five and above. */
    static List<String> accurate() {
        return Stream.of("Dopri5", "Dop853", "Tsit5", "Vern7", "Vern9", "Radau5", "Rodas5P", "Auto")
                .filter(all()::contains)
                .toList();
    }

    static List<String> all() {
        return builtIn().map(SolverInfo::name).toList();
    }

    static List<String> with(Capability capability) {
        return builtIn()
                .filter(info -> info.supports().contains(capability))
                .map(SolverInfo::name)
                .toList();
    }

    /** Those that come with zerocross-all, and so not the add-on that wraps Commons Math. */
    static Stream<SolverInfo> builtIn() {
        return Solvers.registry().solvers().stream()
                .filter(info -> info.plugin().getClass().getName().startsWith("org.zerocross.solvers."))
                .filter(info -> !info.plugin().getClass().getName().contains(".commonsmath."));
    }
}
