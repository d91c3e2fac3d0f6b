package org.zerocross.acceptance;

import org.zerocross.ExplicitProblem;
import org.zerocross.Solver;
import org.zerocross.runtime.Solvers;
import org.zerocross.testmodels.SolverFactory;

/** An installed solver. JUnit makes one from the name that a parameterized test is given. */
record NamedSolver(String name) implements SolverFactory {
    static final NamedSolver DOPRI5 = new NamedSolver("Dopri5");
    static final NamedSolver DOP853 = new NamedSolver("Dop853");
    static final NamedSolver EXPLICIT_EULER = new NamedSolver("ExplicitEuler");

    @Override
    public Solver create(ExplicitProblem problem) {
        return Solvers.create(name, problem);
    }
}
