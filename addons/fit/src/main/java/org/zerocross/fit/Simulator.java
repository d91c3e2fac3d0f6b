package org.zerocross.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.zerocross.ExplicitProblem;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.SimulationException;
import org.zerocross.Solver;
import org.zerocross.Status;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.sensitivity.Derivatives;
import org.zerocross.sensitivity.Sensitivity;

/**
 * Runs a problem as accurately as a fit needs, whatever its units. Each run takes its absolute tolerances and its limit
 * on steps from the footprint of a run near it. What the user has set overrides both.
 */
final class Simulator {
    /** Ill-conditioned parameters magnify the solver's error some ten thousand times, and five digits should be left. */
    private static final double RTOL = 1e-10;
    /** An error in a derivative moves the minimum only by that share of a standard error, so less will do for them. */
    private static final double GRADIENT_RTOL = 1e-8;
    /** A state is resolved down to this share of its size. */
    private static final double DEPTH = 1e-3;

    /** A run, and what it tells of the runs near it. */
    record Run(Result result, Footprint footprint) {}

    private final SolverInfo solver;
    private final Problem problem;
    private final Map<String, Object> given;
    private boolean oneScale;

    Simulator(SolverInfo solver, Problem problem, Map<String, Object> given) {
        this.solver = solver;
        this.problem = problem;
        this.given = new LinkedHashMap<>(given);
    }

    /** Returns the relative error of a step. */
    double accuracy() {
        return givenOr(RTOL);
    }

    double gradientAccuracy() {
        return givenOr(GRADIENT_RTOL);
    }

    private double givenOr(double rtol) {
        return Arrays.stream(Options.RTOL
                        .convert(given.getOrDefault(Options.RTOL.name(), rtol))
                        .toArray())
                .filter(each -> each > 0)
                .max()
                .orElse(rtol);
    }

    /** Makes a run with nothing to go by. A rough one, at the solver's own tolerances, shows the sizes first. */
    Run first(Observations observations) {
        Footprint rough = run(observations, quiet(new LinkedHashMap<>()), Integer.MAX_VALUE)
                .footprint();
        try {
            return near(rough, observations);
        } catch (SimulationException | FitException e) {
            if (isInterrupt(e)) {
                throw e;
            }
            // A state that is nothing but rounding error has no size of its own to be resolved to.
            oneScale = true;
            return near(rough, observations);
        }
    }

    Run near(Footprint near, Observations observations) {
        return run(observations, quiet(options(near, accuracy())), near.allowance());
    }

    Derivatives differentiate(Footprint near, Observations observations, String... parameters) {
        if (!(problem instanceof ExplicitProblem explicit)) {
            throw new FitException("An implicit problem has no gradient");
        }
        Sensitivity sensitivity = Sensitivity.of(solver, explicit).parameters(parameters);
        quiet(options(near, gradientAccuracy())).forEach(sensitivity::option);
        return sensitivity.forward(observations.times());
    }

    Result dense(Observations observations) {
        Solver run = create(options(first(observations).footprint(), accuracy()), observations);
        run.set(Options.DENSE_OUTPUT, true);
        return run.simulate(observations.end());
    }

    static boolean isInterrupt(RuntimeException e) {
        return e instanceof SimulationException failure && failure.status() == Status.INTERRUPTED;
    }

    private Run run(Observations observations, Map<String, Object> options, int mostSteps) {
        Solver run = create(options, observations);
        Footprint footprint = new Footprint(problem.getDimension(), mostSteps);
        run.addStepListener(footprint);
        run.set(Options.STORE_EVENTS, false);
        return new Run(run.simulate(observations.end(), observations.times()), footprint);
    }

    private Solver create(Map<String, Object> options, Observations observations) {
        Solver run = solver.create(problem);
        // The model may keep fields of its own from the run before.
        run.reset();
        options.forEach(run::setOption);
        run.set(Options.BACKWARD, observations.isBackward());
        run.set(Options.STORE_ROWS, true);
        run.set(Options.STORE_EVENT_POINTS, true);
        return run;
    }

    private Map<String, Object> quiet(Map<String, Object> options) {
        options.put(Options.VERBOSITY.name(), Options.Verbosity.QUIET);
        options.putAll(given);
        return options;
    }

    private Map<String, Object> options(Footprint near, double rtol) {
        Map<String, Object> options = new LinkedHashMap<>();
        options.put(Options.MAXSTEPS.name(), near.allowance());
        if (solver.options().stream().map(Option::name).anyMatch(Options.RTOL.name()::equals)) {
            options.put(Options.RTOL.name(), rtol);
            options.put(Options.ATOL.name(), absoluteTolerances(near, rtol));
        }
        options.putAll(given);
        return options;
    }

    /** A state's size is its initial value, however small, since all that follows may grow from it; or else its peak. */
    private double[] absoluteTolerances(Footprint near, double rtol) {
        double[] y0 = problem.getY0();
        double largest = IntStream.range(0, y0.length)
                .mapToDouble(near::peak)
                .filter(peak -> peak > 0)
                .max()
                .orElse(1);
        return IntStream.range(0, y0.length)
                .mapToDouble(i -> y0[i] != 0 ? Math.abs(y0[i]) : near.peak(i))
                .map(size -> rtol * DEPTH * (oneScale || size == 0 ? largest : size))
                .toArray();
    }
}
