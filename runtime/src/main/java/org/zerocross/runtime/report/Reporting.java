package org.zerocross.runtime.report;

import java.util.List;
import java.util.function.Function;
import org.zerocross.Capability;
import org.zerocross.ExplicitProblem;
import org.zerocross.runtime.setup.SolverDeclaration;

/**
 * Where the parts of a solver say what has happened.
 *
 * @param counters the statistics
 * @param log the events
 * @param console what is printed
 * @param diagnosis the words for a failure
 */
public record Reporting(Counters counters, EventLog log, Console console, Diagnosis diagnosis) {
    /** The last argument names the installed solvers that have a capability, for advice. */
    public static Reporting of(
            SolverDeclaration solver, ExplicitProblem problem, Function<Capability, List<String>> installed) {
        Counters counters = new Counters(solver);
        Console console = new Console();
        return new Reporting(
                counters, new EventLog(problem, counters, console), console, new Diagnosis(solver, problem, installed));
    }

    public void clear() {
        counters.clear();
        log.clear();
        console.forgetWarnings();
    }
}
