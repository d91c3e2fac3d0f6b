package org.zerocross.testkit;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.zerocross.Capability;
import org.zerocross.ExplicitProblem;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.spi.SolverPlugin;
import org.zerocross.spi.Statistic;

/** Checks that what a plugin says of itself is complete and true. */
final class DeclarationChecks {
    /** A plugin declares these to offer them or to change their defaults, but it is the runtime that reads them. */
    private static final List<Option<?>> READ_BY_RUNTIME = List.of(
            Options.H,
            Options.GRID_CONSTRUCTOR,
            Options.INITH,
            Options.MINH,
            Options.MAXH,
            Options.UROUND,
            Options.MAXSTEPS,
            Options.PERTURB,
            Options.MAKE_CONSISTENT,
            Options.ON_STIFFNESS);

    private static final int STIFF_STEP_LIMIT = 5000;

    private DeclarationChecks() {}

    static String wellFormed(SolverPlugin plugin) {
        Expect.that(plugin.name().matches("\\S+"), "the name must be one word");
        Expect.that(plugin.description().matches(".*\\S.*"), "the description must be one line");
        Expect.that(plugin.order() >= 1 && plugin.interpolantOrder() >= 1, "both orders must be at least 1");
        Expect.that(!Subject.modesOf(plugin).isEmpty(), "it supports neither fixed nor adaptive steps");
        requireDistinct(plugin.options().stream().map(Option::name).toList());
        requireDistinct(plugin.statistics().stream().map(Statistic::key).toList());
        for (Option<?> option : plugin.options()) {
            Expect.that(!option.description().isBlank(), "option " + option + " has no description");
            Expect.that(
                    option.defaultValue().equals(option.convert(option.defaultValue())),
                    "option " + option + " changes its own default");
        }
        return "";
    }

    private static void requireDistinct(List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            Expect.that(seen.add(name), name + " is declared twice");
        }
    }

    static String optionsAreRead(SolverPlugin plugin) {
        Spy spy = new Spy(plugin);
        for (Subject subject : Subject.modesOf(spy.plugin())) {
            Spiral spiral = new Spiral(1, 1);
            subject.coarse(spiral, 1).simulate(spiral.end(), 50);
        }
        if (plugin.supports().contains(Capability.MASS_MATRIX)) {
            takeAStep(spy, DaeChecks.withMassMatrix());
        } else if (plugin.supports().contains(Capability.IMPLICIT_PROBLEMS)) {
            takeAStep(spy, DaeChecks.asResidual());
        }
        Set<String> ignored = names(plugin.options());
        ignored.removeAll(names(READ_BY_RUNTIME));
        ignored.removeAll(spy.optionsRead());
        Expect.that(ignored.isEmpty(), "it declares " + ignored + ", but the stepper never reads that");

        // Shared code may read a standard option that the solver lacks, and then gets the default.
        Set<String> hidden = new TreeSet<>(spy.optionsRead());
        hidden.removeAll(names(SolverInfo.of(plugin).options()));
        hidden.removeIf(DeclarationChecks::isStandard);
        Expect.that(hidden.isEmpty(), "the stepper reads " + hidden + ", which is not declared and so cannot be set");
        return "";
    }

    /** Some options are read only for a DAE. */
    private static void takeAStep(Spy spy, Problem dae) {
        Subject.modesOf(spy.plugin()).forEach(subject -> subject.coarse(dae, 1).step());
    }

    private static Set<String> names(List<Option<?>> options) {
        return options.stream().map(Option::name).collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean isStandard(String name) {
        return Arrays.stream(Options.class.getFields())
                .anyMatch(field -> field.getName().equalsIgnoreCase(name));
    }

    /** Prothero and Robinson's problem, whose solution is cos t. An explicit method needs a million steps. */
    static String stiff(Subject subject) {
        ExplicitProblem problem = ExplicitProblem.of(
                (t, y, yd) -> yd[0] = -1e6 * (y[0] - Math.cos(t)) - Math.sin(t), new double[] {1}, 0);
        Solver solver = subject.solver(problem, 1, 0.01, 1e-5);
        solver.set(Options.MAXSTEPS, STIFF_STEP_LIMIT);
        Result result = solver.simulate(5);
        Expect.near("the final state", result.finalState()[0], Math.cos(5), 1e-3);
        return result.statistics().get("nsteps") + " steps";
    }
}
