package org.zerocross.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.zerocross.Capability;
import org.zerocross.spi.SolverPlugin;

/** One test that a solver keeps its contract and lives up to its claims. It needs no test framework. */
public final class Check {
    private final String solver;
    private final String name;
    private final Supplier<String> body;

    private Check(SolverPlugin plugin, String name, Supplier<String> body) {
        this.solver = plugin.name();
        this.name = name;
        this.body = body;
    }

    /** Returns the checks that apply to a solver, given what it supports. None has been run yet. */
    public static List<Check> all(SolverPlugin plugin) {
        List<Check> checks = new ArrayList<>();
        List<Subject> subjects = Subject.modesOf(plugin);
        checks.add(new Check(plugin, "declarations", () -> DeclarationChecks.wellFormed(plugin)));
        if (subjects.isEmpty()) {
            return List.copyOf(checks);
        }
        // Fixed steps come first, and show an order more sharply.
        Subject first = subjects.get(0);
        checks.add(new Check(plugin, "options", () -> DeclarationChecks.optionsAreRead(plugin)));
        checks.add(new Check(plugin, "order of the step", () -> OrderChecks.step(first)));
        checks.add(new Check(plugin, "order of the interpolant", () -> OrderChecks.interpolant(first)));
        checks.add(new Check(plugin, "order across events", () -> OrderChecks.acrossEvents(first)));
        for (Subject subject : subjects) {
            addForMode(checks, plugin, subject);
        }
        Subject last = subjects.get(subjects.size() - 1);
        if (last.adaptive()) {
            checks.add(new Check(plugin, "error falls with the tolerance", () -> ToleranceChecks.errorFalls(last)));
            checks.add(new Check(plugin, "rtol, atol and vectors of them", () -> ToleranceChecks.eachCounts(last)));
            checks.add(new Check(plugin, "rejects a step that is too long", () -> ToleranceChecks.rejects(last)));
        }
        if (plugin.supports().contains(Capability.STIFF)) {
            checks.add(new Check(plugin, "stiff problem", () -> DeclarationChecks.stiff(last)));
        }
        return List.copyOf(checks);
    }

    private static void addForMode(List<Check> checks, SolverPlugin plugin, Subject subject) {
        String mode = subject.adaptive() ? ", adaptive steps" : ", fixed steps";
        checks.add(new Check(plugin, "state events" + mode, () -> EventChecks.state(subject)));
        checks.add(new Check(plugin, "time events" + mode, () -> EventChecks.time(subject)));
        checks.add(new Check(plugin, "step events" + mode, () -> EventChecks.step(subject)));
        checks.add(new Check(plugin, "interpolant joins the steps" + mode, () -> OutputChecks.continuous(subject)));
        checks.add(new Check(plugin, "degree of the interpolant" + mode, () -> OutputChecks.degree(subject)));
        checks.add(new Check(plugin, "output changes no step" + mode, () -> OutputChecks.harmless(subject)));
        checks.add(new Check(plugin, "restarts" + mode, () -> ContractChecks.restarts(subject)));
        checks.add(new Check(plugin, "steppers share nothing" + mode, () -> ContractChecks.independent(subject)));
        checks.add(new Check(plugin, "statistics" + mode, () -> ContractChecks.statistics(subject)));
        checks.add(new Check(plugin, "stays within the step" + mode, () -> ContractChecks.staysInside(subject)));
        checks.add(new Check(plugin, "NaN is no success" + mode, () -> ContractChecks.notFinite(subject)));
    }

    /** Returns what it checks, in a few words that are unique among one solver's checks. */
    public String name() {
        return name;
    }

    /**
     * Runs it, and returns what was measured, or an empty text.
     *
     * @throws AssertionError naming the solver and the check, if the solver fails it or throws
     */
    public String run() {
        try {
            return body.get();
        } catch (AssertionError e) {
            throw new AssertionError(solver + " fails '" + name + "': " + e.getMessage(), e);
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            throw new AssertionError(solver + " fails '" + name + "': " + e, e);
        }
    }
}
