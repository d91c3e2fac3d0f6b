package org.zerocross.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.SimulationException;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.runtime.Solvers;

/**
 * Finds the values of a problem's parameters that bring it closest to measured data, in the sense of least squares.
 * Parameters may act anywhere: in the rhs, the initial values, the events or the outputs.
 *
 * <p>Bad arguments throw {@link IllegalArgumentException} and change nothing. An instance is not thread-safe.
 */
public final class Fit {
    /** Room for all attempts of a search to reach their own limit. */
    private static final int DEFAULT_MAX_ITERATIONS = 3000;

    private final Problem problem;
    private final SolverInfo solver;
    private final Map<String, Object> options = new LinkedHashMap<>();
    private final Map<String, Unknown> unknowns = new LinkedHashMap<>();
    private final List<Observation> data = new ArrayList<>();
    private int maxIterations = DEFAULT_MAX_ITERATIONS;
    private Consumer<FitProgress> listener = progress -> {};

    private Fit(SolverInfo solver, Problem problem) {
        this.solver = Objects.requireNonNull(solver, "solver");
        this.problem = Objects.requireNonNull(problem, "problem");
    }

    /**
     * Begins a fit with the solver {@code Auto}, since trial values can make any model stiff; or with {@code Radau5},
     * for a differential-algebraic problem that {@code Auto} cannot take.
     */
    public static Fit of(Problem problem) {
        SolverInfo auto = Solvers.registry().find("Auto");
        return auto.fits(problem) ? of(auto, problem) : of("Radau5", problem);
    }

    /** Begins a fit with the solver of that name. */
    public static Fit of(String solver, Problem problem) {
        return of(Solvers.registry().find(solver), problem);
    }

    /** Begins a fit with a solver from any registry. */
    public static Fit of(SolverInfo solver, Problem problem) {
        return new Fit(solver, problem);
    }

    /** Adds a parameter to fit, and the value to start from. The others keep their values. */
    public Fit parameter(String name, double start) {
        return parameter(name, start, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** As {@link #parameter(String, double)}, within bounds, either of which may be infinite. */
    public Fit parameter(String name, double start, double lower, double upper) {
        if (unknowns.putIfAbsent(name, new Unknown(problem.getParameter(name), start, lower, upper)) != null) {
            throw new IllegalArgumentException("Parameter '" + name + "' is to be fitted twice");
        }
        return this;
    }

    /**
     * Adds measured values of a state or an output, named in any letter case. A NaN is a missing value. The times may
     * come in any order, and may repeat. At the time of an event a value is compared with the state after it.
     */
    public Fit data(String name, double[] times, double[] values) {
        double[] weights = new double[times.length];
        Arrays.fill(weights, 1);
        return data(name, times, values, weights);
    }

    /**
     * As {@link #data(String, double[], double[])}, with a factor for each squared residual: one over the variance, or
     * any multiple of that. A weight of 0 leaves a value out.
     */
    public Fit data(String name, double[] times, double[] values, double[] weights) {
        data.addAll(Observation.all(Quantity.find(problem, name), times, values, weights));
        return this;
    }

    /**
     * Sets an option of the solver, as {@link org.zerocross.Solver#setOption} does. Unless they are set, {@code rtol} is
     * 1e-10 and {@code atol} follows the size of each state. The direction and what is stored are not yours to set.
     */
    public Fit option(String name, Object value) {
        solver.create(problem).setOption(name, value);
        options.put(name, value);
        return this;
    }

    /** Limits the number of points at which the model is differentiated, after the start. At first it is 3000. */
    public Fit maxIterations(int most) {
        if (most < 0) {
            throw new IllegalArgumentException("maxIterations must be at least 0, but is " + most);
        }
        maxIterations = most;
        return this;
    }

    /** Sets who is told of the best values so far, at the start and after each iteration. */
    public Fit onProgress(Consumer<FitProgress> newListener) {
        listener = Objects.requireNonNull(newListener, "listener");
        return this;
    }

    /**
     * Searches from the starting values, and leaves the problem's parameters at the best ones. A trial point where the
     * simulation fails, or the model throws, is avoided. An interrupt ends the search with the best values so far.
     *
     * <p>The model must work at the starting values. If it does not, the parameters are left as they were, and an
     * exception from the model passes through.
     *
     * @throws SimulationException if the simulation fails at the starting values
     * @throws FitException if it ends before the data do, or gives values that cannot be compared or differentiated
     */
    public FitResult run() {
        List<Unknown> chosen = List.copyOf(unknowns.values());
        if (chosen.isEmpty()) {
            throw new IllegalArgumentException("There is no parameter to fit");
        }
        if (data.size() < chosen.size()) {
            throw new IllegalArgumentException("There are more parameters to fit (" + chosen.size()
                    + ") than measured values (" + data.size() + ")");
        }
        Observations observations = new Observations(problem.getT0(), data);
        Model model = new Model(new Simulator(solver, problem, options), chosen);
        double[] left =
                chosen.stream().mapToDouble(each -> each.parameter().value()).toArray();
        try {
            FitResult result = new Search(model, observations, maxIterations, listener).run();
            left = result.parameters().stream().mapToDouble(result::value).toArray();
            return result;
        } finally {
            model.set(left);
        }
    }

    /**
     * Simulates as far as the data go, with the parameters as they are now and with dense output. After {@link #run}
     * this is the fitted curve.
     */
    public Result simulate() {
        return new Simulator(solver, problem, options).dense(new Observations(problem.getT0(), data));
    }
}
