package org.zerocross.runtime;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.zerocross.Capability;
import org.zerocross.ExplicitProblem;
import org.zerocross.Option;
import org.zerocross.Problem;
import org.zerocross.Solver;
import org.zerocross.internal.Checks;
import org.zerocross.runtime.dae.DaeKind;
import org.zerocross.runtime.loop.StandardSolver;
import org.zerocross.runtime.plugins.LoadedPlugin;
import org.zerocross.spi.SolverPlugin;
import org.zerocross.spi.Statistic;

/** A plugin together with what the runtime adds to it. It is safe to share between threads. */
public final class SolverInfo {
    private static final Function<Capability, List<String>> INSTALLED = new Installed();

    private final LoadedPlugin loaded;

    SolverInfo(LoadedPlugin loaded) {
        this.loaded = loaded;
    }

    /** Wraps a plugin that is at hand, with no need to install it. */
    public static SolverInfo of(SolverPlugin plugin) {
        return new SolverInfo(new LoadedPlugin(Checks.present("plugin", plugin)));
    }

    /** Returns the solver's name. */
    public String name() {
        return loaded.name();
    }

    /** Returns one line for listings. */
    public String description() {
        return plugin().description();
    }

    /** Returns the plugin itself. */
    public SolverPlugin plugin() {
        return loaded.plugin();
    }

    /** Returns every option that the solver accepts, the runtime's included, sorted by name. */
    public List<Option<?>> options() {
        return loaded.declaration().options;
    }

    /** Returns what the solver can do, the runtime's part included. */
    public Set<Capability> supports() {
        return loaded.declaration().supports;
    }

    /** Returns every count that the solver keeps, the runtime's included. */
    public List<Statistic> statistics() {
        return loaded.declaration().statistics;
    }

    /** Returns a new solver that stands at the problem's start. */
    public Solver create(ExplicitProblem problem) {
        return create((Problem) problem);
    }

    /**
     * The same for a problem of either kind. A mass matrix is read for each run, and so is refused only then.
     *
     * @throws IllegalArgumentException if the problem is implicit and does not {@linkplain #fits fit}, naming the solvers
     *     that it does
     */
    public Solver create(Problem problem) {
        return new StandardSolver(loaded.declaration(), Checks.present("problem", problem), INSTALLED);
    }

    /** Returns whether the solver supports the problem's form and index. Every solver fits a plain ODE. */
    public boolean fits(Problem problem) {
        DaeKind kind = DaeKind.of(Checks.present("problem", problem));
        return kind == null || supports().containsAll(kind.needs());
    }

    boolean isSound() {
        return loaded.fault() == null;
    }

    @Override
    public String toString() {
        return loaded.name();
    }

    /** A class and not a lambda, which would add to the time until a program's first result. */
    private static final class Installed implements Function<Capability, List<String>> {
        @Override
        public List<String> apply(Capability capability) {
            return Solvers.registry().solvers().stream()
                    .filter(solver -> solver.supports().contains(capability))
                    .map(SolverInfo::name)
                    .toList();
        }
    }
}
