package org.zerocross.runtime.plugins;

import org.jspecify.annotations.Nullable;
import org.zerocross.internal.Checks;
import org.zerocross.runtime.setup.SolverDeclaration;
import org.zerocross.spi.SolverPlugin;

/** A plugin that has been instantiated, and is questioned only when needed. It is safe to share between threads. */
public final class LoadedPlugin {
    private final SolverPlugin plugin;
    private final String name;
    /** Made on first use, since a plugin may have to build its tableau to answer. */
    private volatile @Nullable SolverDeclaration declaration;

    private volatile boolean sound;

    public LoadedPlugin(SolverPlugin plugin) {
        this.plugin = plugin;
        name = Checks.present("The name of a solver", plugin.name());
    }

    public String name() {
        return name;
    }

    public SolverPlugin plugin() {
        return plugin;
    }

    /** Asks the plugin all that a listing would, and returns what it throws, if anything. */
    @Nullable
    public Throwable fault() {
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

    public SolverDeclaration declaration() {
        SolverDeclaration known = declaration;
        if (known == null) {
            known = new SolverDeclaration(plugin);
            declaration = known;
        }
        return known;
    }
}
