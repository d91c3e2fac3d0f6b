package org.zerocross.runtime;

import org.zerocross.ExplicitProblem;
import org.zerocross.Solver;

/** Creates solvers by name. */
public final class Solvers {
    private static final SolverRegistry REGISTRY = new SolverRegistry();

    private Solvers() {}

    /** Returns a new solver of that name, in any letter case, standing at the problem's start. */
    public static Solver create(String name, ExplicitProblem problem) {
        return registry().create(name, problem);
    }

    /** Returns the solvers that {@link #create} chooses from. */
    public static SolverRegistry registry() {
        return REGISTRY;
    }
}
