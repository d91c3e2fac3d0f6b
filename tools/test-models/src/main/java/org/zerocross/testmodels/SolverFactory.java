package org.zerocross.testmodels;

import org.zerocross.ExplicitProblem;
import org.zerocross.Solver;

/** The solver that a test runs on, such as {@code problem -> Solvers.create("Radau5", problem)}. */
public interface SolverFactory {
    Solver create(ExplicitProblem problem);
}
