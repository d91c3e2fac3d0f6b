package org.zerocross.runtime;

import org.zerocross.ExplicitProblem;
import org.zerocross.Problem;
import org.zerocross.Solver;

/** Creates the installed solvers by name. They are looked for once, on first use. */
public final class Solvers {
    private static final SolverRegistry REGISTRY = SolverRegistry.shared();

    private Solvers() {}

    /**
     * Returns a new solver of that name, in any letter case, standing at the problem's start.
     *
     * @throws IllegalArgumentException if there is none, naming the nearest and any plugin that was refused
     */
    public static Solver create(String name, ExplicitProblem problem) {
        return registry().create(name, problem);
    }

    /** The same for a problem of either kind. */
    public static Solver create(String name, Problem problem) {
        return registry().create(name, problem);
    }

    /** Returns the solvers that {@link #create} chooses from. The whole program shares it, so it cannot be closed. */
    public static SolverRegistry registry() {
        return REGISTRY;
    }
}
