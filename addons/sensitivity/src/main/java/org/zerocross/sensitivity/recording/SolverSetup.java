package org.zerocross.sensitivity.recording;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.zerocross.Capability;
import org.zerocross.ExplicitProblem;
import org.zerocross.GridConstructor;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.Solver;
import org.zerocross.Tolerance;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.sensitivity.numerics.Vectors;

/** A solver with the options that the user gave it, from which the solvers of all passes are made. */
public final class SolverSetup {
    private final SolverInfo solver;
    private final Map<String, Option<?>> declared = new LinkedHashMap<>();
    private final Map<String, Object> given = new LinkedHashMap<>();

    public SolverSetup(SolverInfo solver) {
        this.solver = solver;
        solver.options().forEach(option -> declared.put(option.name(), option));
    }

    /** Sets an option, after a solver for {@code problem} has accepted it. */
    public void set(ExplicitProblem problem, String name, Object value) {
        Solver trial = solver.create(problem);
        trial.setOption(name, value);
        Option<?> option = declared.get(name);
        given.put(name, option == null ? value : option.convert(value));
    }

    public SolverSetup withSolver(SolverInfo other, ExplicitProblem problem) {
        SolverSetup setup = new SolverSetup(other);
        given.forEach((name, value) -> setup.set(problem, name, value));
        return setup;
    }

    /** Returns this setup, with the options of {@code defaults} where it has them and was given none. */
    public SolverSetup over(SolverSetup defaults) {
        SolverSetup setup = new SolverSetup(solver);
        setup.given.putAll(defaults.given);
        setup.given.keySet().retainAll(declared.keySet());
        setup.given.putAll(given);
        return setup;
    }

    /** Returns this setup with another value of one option, if it has that option. */
    public <T> SolverSetup with(Option<T> option, T value) {
        SolverSetup setup = over(this);
        if (has(option)) {
            setup.given.put(option.name(), value);
        }
        return setup;
    }

    /** Replaces an absolute tolerance of 0, which cannot be met by derivatives that start as 0. */
    public SolverSetup withAbsoluteTolerance() {
        double[] atol = get(Options.ATOL).toArray();
        double fallback = 1e-3 * Vectors.largest(get(Options.RTOL).toArray());
        Arrays.setAll(atol, i -> atol[i] > 0 ? atol[i] : fallback);
        return with(Options.ATOL, Tolerance.of(atol));
    }

    public boolean has(Option<?> option) {
        return declared.containsKey(option.name());
    }

    public <T> T get(Option<T> option) {
        Object fallback = declared.getOrDefault(option.name(), option).defaultValue();
        return option.convert(given.getOrDefault(option.name(), fallback));
    }

    public double tightest(Option<Tolerance> option) {
        return Arrays.stream(get(option).toArray()).min().orElseThrow();
    }

    public String name() {
        return solver.name();
    }

    public boolean choosesItsSteps() {
        return solver.supports().contains(Capability.ADAPTIVE_STEPS)
                && get(Options.H) == 0
                && get(Options.GRID_CONSTRUCTOR).isEmpty();
    }

    /** Returns a solver that stores the rows at the output times and nothing else. */
    Solver create(ExplicitProblem problem, int direction) {
        Solver created = solver.create(problem);
        given.forEach(created::setOption);
        created.set(Options.BACKWARD, direction < 0);
        created.set(Options.STORE_ROWS, true);
        created.set(Options.STORE_EVENTS, false);
        created.set(Options.STORE_EVENT_POINTS, false);
        created.set(Options.DENSE_OUTPUT, false);
        created.setOption(Options.DENSE_COMPONENTS.name(), Options.DENSE_COMPONENTS.defaultValue());
        return created;
    }

    /** Returns a solver for pieces of the run. It reports nothing, and steps on its share of the run's grid. */
    public Solver createForPieces(ExplicitProblem problem, int direction, OutputTimes run) {
        Solver created = create(problem, direction);
        created.set(Options.VERBOSITY, Options.Verbosity.QUIET);
        created.set(Options.DISPLAY_PROGRESS, false);
        get(Options.GRID_CONSTRUCTOR).ifPresent(constructor -> {
            double[] grid = constructor.grid(run.start(), run.end());
            created.setOption(Options.GRID_CONSTRUCTOR.name(), (GridConstructor) (from, to) -> cut(grid, from, to));
        });
        return created;
    }

    private static double[] cut(double[] grid, double from, double to) {
        double sign = Math.signum(to - from);
        DoubleStream inner = Arrays.stream(grid).filter(t -> sign * (t - from) > 0 && sign * (to - t) > 0);
        return DoubleStream.concat(inner, DoubleStream.of(from, to))
                .map(t -> sign * t)
                .sorted()
                .map(t -> sign * t)
                .toArray();
    }
}
