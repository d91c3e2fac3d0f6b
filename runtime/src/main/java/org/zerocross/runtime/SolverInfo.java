package org.zerocross.runtime;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zerocross.Capability;
import org.zerocross.ExplicitProblem;
import org.zerocross.Option;
import org.zerocross.Solver;
import org.zerocross.internal.Checks;
import org.zerocross.spi.SolverPlugin;
import org.zerocross.spi.Statistic;

/** A plugin together with what the runtime adds to it. It is safe to share between threads. */
public final class SolverInfo {
    private final SolverPlugin plugin;
    private final String name;
    /** Made on first use, since a plugin may have to build its tableau to answer. */
    private volatile @Nullable Declaration declaration;

    private volatile boolean sound;

    private SolverInfo(SolverPlugin plugin) {
        this.plugin = plugin;
        name = Checks.present("The name of a solver", plugin.name());
    }

    /** Wraps a plugin that is at hand, with no need to install it. */
    public static SolverInfo of(SolverPlugin plugin) {
        return new SolverInfo(Checks.present("plugin", plugin));
    }

    /** Returns the solver's name. */
    public String name() {
        return name;
    }

    /** Returns one line for listings. */
    public String description() {
        return plugin.description();
    }

    /** Returns the plugin itself. */
    public SolverPlugin plugin() {
        return plugin;
    }

    /** Returns every option that the solver accepts, the runtime's included, sorted by name. */
    public List<Option<?>> options() {
        return declaration().options;
    }

    /** Returns what the solver can do, the runtime's part included. */
    public Set<Capability> supports() {
        return declaration().supports;
    }

    /** Returns every count that the solver keeps, the runtime's included. */
    public List<Statistic> statistics() {
        return declaration().statistics;
    }

    /** Returns a new solver that stands at the problem's start. */
    public Solver create(ExplicitProblem problem) {
        return new StandardSolver(declaration(), Checks.present("problem", problem));
    }

    /** Asks the plugin all that a listing would, and returns what it throws, if anything. */
    @Nullable
    Throwable fault() {
        if (!sound) {
            try {
                declaration();
                Checks.present("The description", plugin.description());
                if (plugin.order() < 1 || plugin.interpolantOrder() < 1) {
                    throw new IllegalStateException("The plugin " + name + " claims an order below 1");
                }
                sound = true;
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                return e;
            }
        }
        return null;
    }

    private Declaration declaration() {
        Declaration known = declaration;
        if (known == null) {
            known = new Declaration(plugin);
            declaration = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return name;
    }
}
