package org.zerocross.runtime.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.zerocross.Capability;
import org.zerocross.Problem;
import org.zerocross.RunListener;
import org.zerocross.runtime.setup.SolverDeclaration;

/**
 * Where the parts of a solver say what has happened.
 *
 * @param counters the statistics
 * @param log the events
 * @param console what is printed
 * @param diagnosis the words for a failure
 * @param listeners those who follow rows and events from outside
 */
public record Reporting(
        Counters counters, EventLog log, Console console, Diagnosis diagnosis, List<RunListener> listeners) {
    /** The last argument names the installed solvers that have a capability, for advice. */
    public static Reporting of(
            SolverDeclaration solver, Problem problem, Function<Capability, List<String>> installed) {
        Counters counters = new Counters(solver);
        Console console = new Console();
        List<RunListener> listeners = new ArrayList<>();
        return new Reporting(
                counters,
                new EventLog(problem, counters, console, listeners),
                console,
                new Diagnosis(solver, problem, installed),
                listeners);
    }

    public void clear() {
        counters.clear();
        log.clear();
        console.forgetWarnings();
    }
}
