package org.zerocross.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.StepListener;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.runtime.Solvers;
import org.zerocross.sensitivity.jumps.LinearisedRun;
import org.zerocross.sensitivity.jumps.VariedModel;
import org.zerocross.sensitivity.memory.Memory;
import org.zerocross.sensitivity.numerics.Vectors;
import org.zerocross.sensitivity.passes.AdjointPass;
import org.zerocross.sensitivity.passes.ExactProduct;
import org.zerocross.sensitivity.passes.ForwardPass;
import org.zerocross.sensitivity.passes.OutputSlopes;
import org.zerocross.sensitivity.recording.OutputTimes;
import org.zerocross.sensitivity.recording.Refusal;
import org.zerocross.sensitivity.recording.SolverSetup;
import org.zerocross.sensitivity.recording.Trajectory;

/**
 * Differentiates the simulation of one problem, events included. {@link #forward} costs a solve for each parameter and
 * gives the derivatives of everything; {@link #adjoint} costs one backward solve and gives those of one loss.
 *
 * <p>Every call starts from the problem's initial values, with the parameters as they are then, and leaves the
 * problem's parameters and fields as it found them. It throws {@link NoGradientException} where there is no derivative,
 * and {@link org.zerocross.SimulationException} if a solve fails. Bad arguments throw {@link IllegalArgumentException}
 * and change nothing. An instance is not thread-safe.
 */
public final class Sensitivity {
    private static final int FEWEST_DENSE_STEPS = 16;
    private static final int MOST_DENSE_STEPS = 20_000;
    /** Some 20 MB, at ten coefficients a component. */
    private static final int DENSE_COMPONENTS = 250_000;

    private final ExplicitProblem problem;
    private final SolverSetup setup;
    private final List<StepListener> listeners = new ArrayList<>();
    private SolverSetup adjointSetup;
    private List<Parameter> parameters;
    private boolean initialState;
    private boolean seminorm;
    private int denseSteps;

    private Sensitivity(SolverInfo solver, ExplicitProblem problem) {
        this.problem = Objects.requireNonNull(problem, "problem");
        setup = new SolverSetup(solver);
        adjointSetup = new SolverSetup(solver);
        parameters = problem.getParameters();
        denseSteps =
                Math.max(FEWEST_DENSE_STEPS, Math.min(MOST_DENSE_STEPS, DENSE_COMPONENTS / problem.getDimension()));
    }

    /** Differentiates by all of the problem's parameters, with the solver of that name. */
    public static Sensitivity of(String solver, ExplicitProblem problem) {
        return of(Solvers.registry().find(solver), problem);
    }

    /** Differentiates by all of the problem's parameters, with a solver from any registry. */
    public static Sensitivity of(SolverInfo solver, ExplicitProblem problem) {
        return new Sensitivity(solver, problem);
    }

    /** Differentiates by these parameters alone, in this order. */
    public Sensitivity parameters(String... names) {
        LinkedHashSet<Parameter> chosen = new LinkedHashSet<>();
        for (String name : names) {
            if (!chosen.add(problem.getParameter(name))) {
                throw new IllegalArgumentException("Parameter '" + name + "' is chosen twice");
            }
        }
        parameters = List.copyOf(chosen);
        return this;
    }

    /** Says whether to differentiate by every component of the initial state too. At first it does not. */
    public Sensitivity initialState(boolean include) {
        initialState = include;
        return this;
    }

    /** Sets an option of the solver, as {@link org.zerocross.Solver#setOption} does. */
    public Sensitivity option(String name, Object value) {
        setup.set(problem, name, value);
        return this;
    }

    /** Gives the backward pass a solver of its own. It keeps the adjoint options, and so must have them. */
    public Sensitivity adjointSolver(String solver) {
        return adjointSolver(Solvers.registry().find(solver));
    }

    /** As {@link #adjointSolver(String)}, with a solver from any registry. */
    public Sensitivity adjointSolver(SolverInfo solver) {
        adjointSetup = adjointSetup.withSolver(solver, problem);
        return this;
    }

    /** Sets an option for the backward pass alone. Of the rest, it takes those of {@link #option} that it has. */
    public Sensitivity adjointOption(String name, Object value) {
        adjointSetup.set(problem, name, value);
        return this;
    }

    /** Says whether the backward pass leaves the parameters' integrals out of its error norm. At first it does not. */
    public Sensitivity seminorm(boolean use) {
        seminorm = use;
        return this;
    }

    /**
     * Adds a listener to the steps of the backward pass. The state that it sees is the adjoint of y followed by those
     * of the parameters, scaled for error control.
     */
    public Sensitivity addAdjointListener(StepListener listener) {
        listeners.add(Objects.requireNonNull(listener, "listener"));
        return this;
    }

    /**
     * Bounds memory: about this many steps, at least 16, have dense output at one time. A longer run is solved again
     * piece by piece, from checkpoints. The default suits the dimension.
     */
    public Sensitivity denseSteps(int steps) {
        if (steps < FEWEST_DENSE_STEPS) {
            throw new IllegalArgumentException(
                    "denseSteps must be at least " + FEWEST_DENSE_STEPS + ", but is " + steps);
        }
        denseSteps = steps;
        return this;
    }

    /**
     * Returns the states at the output times with their derivatives, and the derivatives of the events' times.
     *
     * @param times one or more, in order from the initial time, upwards or downwards; the run ends at the last
     */
    public Derivatives forward(double... times) {
        return differentiate(
                times,
                run -> new Derivatives(
                        indices(), run.model.trajectory, forwardPass(run).slopes()));
    }

    /**
     * Returns the value and the gradient of a loss.
     *
     * @param times as for {@link #forward}
     */
    public Gradient adjoint(Loss loss, double... times) {
        return adjoint(loss, times, false);
    }

    /**
     * As {@link #adjoint}, but the loss's {@code y} and {@code gradient} have the declared outputs after the states.
     */
    public Gradient adjointWithOutputs(Loss loss, double... times) {
        return adjoint(loss, times, true);
    }

    private Gradient adjoint(Loss loss, double[] times, boolean withOutputs) {
        Objects.requireNonNull(loss, "loss");
        return differentiate(times, run -> {
            if (run.hasConditions()) {
                forwardPass(run).checkConditions();
            }
            ExactProduct product = problem instanceof VectorJacobianProduct exact ? exact::timesJacobian : null;
            AdjointPass pass = new AdjointPass(run, product, adjointSetup.over(setup), seminorm, listeners);
            double[][] byRow = new double[run.model.trajectory.rows.size()][];
            double value = evaluate(loss, run.model.trajectory, withOutputs, byRow);
            if (withOutputs) {
                OutputSlopes outputs = new OutputSlopes(run.model);
                Arrays.setAll(byRow, row -> outputs.pullBack(row, byRow[row]));
            }
            return new Gradient(value, indices(), pass.gradient(byRow));
        });
    }

    private ForwardPass forwardPass(LinearisedRun run) {
        return new ForwardPass(run, problem instanceof JacobianVectorProduct exact ? exact::jacobianTimes : null);
    }

    private Map<String, Integer> indices() {
        Map<String, Integer> indices = new LinkedHashMap<>();
        parameters.forEach(parameter -> indices.put(parameter.name(), indices.size()));
        return indices;
    }

    /** Returns the loss, and writes its derivatives by each row. */
    private static double evaluate(Loss loss, Trajectory trajectory, boolean withOutputs, double[][] byRow) {
        double value = 0;
        for (int i = 0; i < byRow.length; i++) {
            Trajectory.Row row = trajectory.rows.get(i);
            double t = row.t();
            double[] y = withOutputs
                    ? MathArrays.concatenate(row.y(), row.outputs())
                    : row.y().clone();
            boolean terminal = trajectory.isTerminal(i);
            byRow[i] = new double[terminal ? y.length + 1 : y.length];
            value += terminal ? loss.atTermination(t, y, byRow[i]) : loss.atOutput(i, t, y, byRow[i]);
            if (!Double.isFinite(value) || !Vectors.isFinite(byRow[i])) {
                throw new IllegalArgumentException("The loss or its gradient is not finite at t = " + t);
            }
        }
        return value;
    }

    private <T> T differentiate(double[] times, Function<LinearisedRun, T> pass) {
        if (parameters.isEmpty() && !initialState) {
            throw new IllegalArgumentException("There is nothing to differentiate " + problem.name()
                    + " by. Declare a parameter, choose one, or include the initial state");
        }
        OutputTimes outputs = new OutputTimes(problem.getT0(), times.clone());
        Memory found = Memory.of(problem, Sensitivity.class);
        try {
            Trajectory trajectory = Trajectory.record(problem, found, setup, outputs, denseSteps);
            return pass.apply(new LinearisedRun(new VariedModel(trajectory, parameters, initialState), found));
        } catch (Refusal refusal) {
            NoGradientException.Reason reason = NoGradientException.Reason.valueOf(refusal.kind.name());
            throw new NoGradientException(reason, refusal.t, String.valueOf(refusal.getMessage()));
        } finally {
            found.restore();
        }
    }
}
