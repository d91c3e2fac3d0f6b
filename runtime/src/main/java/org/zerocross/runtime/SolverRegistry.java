package org.zerocross.runtime;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pf4j.JarPluginManager;
import org.zerocross.ExplicitProblem;
import org.zerocross.Solver;
import org.zerocross.internal.Checks;
import org.zerocross.internal.Spelling;
import org.zerocross.spi.SolverPlugin;

/** The solvers on the class path. */
public final class SolverRegistry {
    private final Map<String, SolverInfo> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    SolverRegistry() {
        for (SolverPlugin plugin : new JarPluginManager().getExtensions(SolverPlugin.class)) {
            byName.put(plugin.name(), SolverInfo.of(plugin));
        }
    }

    /** Returns the solvers, sorted by name. */
    public List<SolverInfo> solvers() {
        return List.copyOf(byName.values());
    }

    /** Returns the solver of that name, or throws an {@link IllegalArgumentException} that names the nearest. */
    public SolverInfo find(String name) {
        SolverInfo info = byName.get(Checks.present("The solver's name", name));
        if (info == null) {
            throw new IllegalArgumentException(
                    "There is no solver '" + name + "'. " + Spelling.hint(name, byName.keySet()));
        }
        return info;
    }

    /** Returns a new solver of that name. */
    public Solver create(String name, ExplicitProblem problem) {
        return find(name).create(problem);
    }
}
