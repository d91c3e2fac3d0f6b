package org.zerocross.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.zerocross.Capability;
import org.zerocross.spi.SolverPlugin;

/** One test that a solver keeps its contract and lives up to its claims. It needs no test framework. */
public final class Check {
    /** A sound solver needs about a second for its slowest check. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final String solver;
    private final String name;
    private final Supplier<String> body;

    private Check(String solver, String name, Supplier<String> body) {
        this.solver = solver;
        this.name = name;
        this.body = body;
    }

    /** Returns the checks that apply to a solver, given what it supports. None has been run yet. */
    public static List<Check> all(SolverPlugin plugin) {
        return all(plugin, PATIENCE);
    }

    static List<Check> all(SolverPlugin plugin, Duration patience) {
        Watchdog watchdog = new Watchdog(patience);
        List<Check> checks = new ArrayList<>();
        bodiesFor(plugin)
                .forEach((name, body) -> checks.add(new Check(plugin.name(), name, () -> watchdog.run(name, body))));
        return List.copyOf(checks);
    }

    private static Map<String, Supplier<String>> bodiesFor(SolverPlugin plugin) {
        Map<String, Supplier<String>> checks = new LinkedHashMap<>();
        List<Subject> subjects = Subject.modesOf(plugin);
        checks.put("declarations", () -> DeclarationChecks.wellFormed(plugin));
        if (subjects.isEmpty()) {
            return checks;
        }
        // Fixed steps come first, and show an order more sharply.
        Subject first = subjects.get(0);
        checks.put("options", () -> DeclarationChecks.optionsAreRead(plugin));
        checks.put("order of the step", () -> OrderChecks.step(first));
        checks.put("order of the interpolant", () -> OrderChecks.interpolant(first));
        checks.put("order across events", () -> OrderChecks.acrossEvents(first));
        for (Subject subject : subjects) {
            addForMode(checks, subject);
        }
        Subject last = subjects.get(subjects.size() - 1);
        if (last.adaptive()) {
            checks.put("error falls with the tolerance", () -> ToleranceChecks.errorFalls(last));
            checks.put("rtol, atol and vectors of them", () -> ToleranceChecks.eachCounts(last));
            checks.put("rejects a step that is too long", () -> ToleranceChecks.rejects(last));
        }
        if (plugin.supports().contains(Capability.STIFF)) {
            checks.put("stiff problem", () -> DeclarationChecks.stiff(last));
        }
        boolean implicit = plugin.supports().contains(Capability.IMPLICIT_PROBLEMS);
        if (plugin.supports().contains(Capability.MASS_MATRIX)) {
            checks.put("singular mass matrix", () -> DaeChecks.oscillates(last, DaeChecks.withMassMatrix()));
        }
        if (implicit) {
            checks.put("implicit problem", () -> DaeChecks.oscillates(last, DaeChecks.asResidual()));
        }
        if (plugin.supports().contains(Capability.HIGHER_INDEX)) {
            checks.put("index 3", () -> DaeChecks.higherIndex(last, implicit));
        }
        return checks;
    }

    private static void addForMode(Map<String, Supplier<String>> checks, Subject subject) {
        String mode = subject.adaptive() ? ", adaptive steps" : ", fixed steps";
        checks.put("state events" + mode, () -> EventChecks.state(subject));
        checks.put("time events" + mode, () -> EventChecks.time(subject));
        checks.put("step events" + mode, () -> EventChecks.step(subject));
        checks.put("interpolant joins the steps" + mode, () -> OutputChecks.continuous(subject));
        checks.put("degree of the interpolant" + mode, () -> OutputChecks.degree(subject));
        checks.put("output changes no step" + mode, () -> OutputChecks.harmless(subject));
        checks.put("restarts" + mode, () -> ContractChecks.restarts(subject));
        checks.put("steppers share nothing" + mode, () -> ContractChecks.independent(subject));
        checks.put("statistics" + mode, () -> ContractChecks.statistics(subject));
        checks.put("stays within the step" + mode, () -> ContractChecks.staysInside(subject));
        checks.put("NaN is no success" + mode, () -> ContractChecks.notFinite(subject));
    }

    /** Returns what it checks, in a few words that are unique among one solver's checks. */
    public String name() {
        return name;
    }

    /**
     * Runs it, and returns what was measured, or an empty text. It fails if it has not ended after 20 seconds, and the
     * other checks of its list then fail without being run.
     *
     * @throws AssertionError naming the solver and the check, if the solver fails it or throws
     */
    public String run() {
        try {
            return body.get();
        } catch (AssertionError e) {
            throw new AssertionError(solver + " fails '" + name + "': " + e.getMessage(), e);
        }
    }
}
