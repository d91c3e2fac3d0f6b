package org.zerocross.commonsmath;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.NumberIsTooSmallException;
import org.apache.commons.math3.exception.util.LocalizedFormats;
import org.apache.commons.math3.ode.ExpandableStatefulODE;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.jspecify.annotations.Nullable;
import org.zerocross.Capability;
import org.zerocross.ExplicitProblem;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.SimulationException;
import org.zerocross.Solver;
import org.zerocross.SolverState;
import org.zerocross.Status;
import org.zerocross.StepListener;
import org.zerocross.internal.Spelling;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.runtime.Solvers;

/**
 * A Commons Math integrator whose steps any Zerocross solver takes. Replace {@code new DormandPrince54Integrator(min,
 * max, atol, rtol)} with {@code new ZerocrossIntegrator("Dopri5", min, max, atol, rtol)} and change nothing else.
 *
 * <p>Event handlers, step handlers and the evaluation limit are served by Commons Math's own code, so they behave as it
 * documents. A step below the minimum throws {@link NumberIsTooSmallException}, and any other failure of the solver
 * {@link MathIllegalStateException}; the cause of both is the {@link SimulationException}. It is not thread-safe.
 */
public final class ZerocrossIntegrator extends AdaptiveStepsizeIntegrator {
    private final SolverInfo method;
    private final boolean adaptive;
    private final Map<String, Object> options = new LinkedHashMap<>();
    private double initialStep;

    /**
     * Has the named solver choose its steps. The signs of the step bounds do not matter.
     *
     * @throws IllegalArgumentException if there is no such solver, or if it takes only fixed steps
     */
    public ZerocrossIntegrator(String solver, double minStep, double maxStep, double atol, double rtol) {
        super(Solvers.registry().find(solver).name(), minStep, maxStep, atol, rtol);
        method = find(solver, Capability.ADAPTIVE_STEPS);
        adaptive = true;
    }

    /** As {@link #ZerocrossIntegrator(String, double, double, double, double)}, with tolerances for each component. */
    public ZerocrossIntegrator(String solver, double minStep, double maxStep, double[] atol, double[] rtol) {
        super(Solvers.registry().find(solver).name(), minStep, maxStep, atol, rtol);
        method = find(solver, Capability.ADAPTIVE_STEPS);
        adaptive = true;
    }

    /**
     * Has the named solver take steps of a fixed size, whose sign does not matter. The step-size control that this
     * class inherits then has no effect.
     *
     * @throws IllegalArgumentException if there is no such solver, if it cannot take fixed steps, or if the step is 0
     */
    public ZerocrossIntegrator(String solver, double step) {
        super(Solvers.registry().find(solver).name(), step, step, 0, 0);
        method = find(solver, Capability.FIXED_STEPS);
        adaptive = false;
        if (step == 0) {
            throw new IllegalArgumentException("The step must not be 0");
        }
        setOption(Options.H.name(), Math.abs(step));
    }

    private static SolverInfo find(String solver, Capability needed) {
        SolverInfo method = Solvers.registry().find(solver);
        if (!method.supports().contains(needed)) {
            throw new IllegalArgumentException(method.name()
                    + (needed == Capability.FIXED_STEPS
                            ? " cannot take fixed steps: give step bounds and tolerances"
                            : " takes only fixed steps: give a step size alone"));
        }
        return method;
    }

    /**
     * Sets an option of the solver for all later runs. It overrides what the constructor gave.
     *
     * @throws IllegalArgumentException if the solver has no such option, or the value is out of its range
     */
    public void setOption(String name, Object value) {
        Option<?> option = option(name);
        if (option == null) {
            List<String> known = method.options().stream().map(Option::name).toList();
            throw new IllegalArgumentException(
                    method.name() + " has no option '" + name + "'. " + Spelling.hint(name, known));
        }
        options.put(name, option.convert(value));
    }

    private @Nullable Option<?> option(String name) {
        for (Option<?> option : method.options()) {
            if (option.name().equals(name)) {
                return option;
            }
        }
        return null;
    }

    @Override
    public void setInitialStepSize(double size) {
        initialStep = size >= getMinStep() && size <= getMaxStep() ? size : 0;
    }

    @Override
    public void setStepSizeControl(double minStep, double maxStep, double atol, double rtol) {
        super.setStepSizeControl(minStep, maxStep, atol, rtol);
        initialStep = 0;
    }

    @Override
    public void setStepSizeControl(double minStep, double maxStep, double[] atol, double[] rtol) {
        super.setStepSizeControl(minStep, maxStep, atol, rtol);
        initialStep = 0;
    }

    @Override
    public void integrate(ExpandableStatefulODE equations, double t) {
        sanityChecks(equations, t);
        setEquations(equations);
        Run run = new Run(equations, t);
        try {
            run.toTheEnd();
        } catch (SimulationException e) {
            throw translate(e);
        }
        equations.setTime(stepStart);
        equations.setCompleteState(run.y);
        resetInternalState();
    }

    private RuntimeException translate(SimulationException failure) {
        if (failure.status() != Status.STEP_TOO_SMALL) {
            return new MathIllegalStateException(failure, LocalizedFormats.SIMPLE_MESSAGE, failure.getMessage());
        }
        NumberIsTooSmallException tooSmall = new NumberIsTooSmallException(
                LocalizedFormats.MINIMAL_STEPSIZE_REACHED_DURING_INTEGRATION, Math.abs(stepSize), getMinStep(), true);
        tooSmall.initCause(failure);
        return tooSmall;
    }

    private void configure(Solver solver, boolean forward, int dimension) {
        solver.set(Options.BACKWARD, !forward);
        solver.set(Options.STORE_ROWS, false);
        solver.set(Options.MAXSTEPS, Integer.MAX_VALUE);
        if (option(Options.ON_STIFFNESS.name()) != null) {
            // Commons Math would go on, and say nothing.
            solver.set(Options.ON_STIFFNESS, Options.OnStiffness.IGNORE);
        }
        if (adaptive) {
            if (method.supports().contains(Capability.FIXED_STEPS)) {
                solver.set(Options.H, 0.0);
            }
            solver.set(Options.MINH, getMinStep());
            solver.set(Options.MAXH, getMaxStep());
            solver.set(Options.INITH, initialStep);
            if (vecAbsoluteTolerance == null) {
                solver.set(Options.ATOL, scalAbsoluteTolerance);
                solver.set(Options.RTOL, scalRelativeTolerance);
            } else {
                solver.set(Options.ATOL, extend(vecAbsoluteTolerance, dimension));
                solver.set(Options.RTOL, extend(vecRelativeTolerance, dimension));
            }
        }
        options.forEach(solver::setOption);
        if (adaptive && dimension > mainSetDimension) {
            PrimaryControl.impose(solver, mainSetDimension);
        }
    }

    /** A solver needs tolerances for secondary equations too, if only to scale its differences. */
    private static double[] extend(double[] primary, int dimension) {
        double[] all = Arrays.copyOf(primary, dimension);
        Arrays.fill(all, primary.length, dimension, Arrays.stream(primary).max().orElse(0));
        return all;
    }

    /** One call of {@code integrate}, as the problem that the solver sees. */
    private final class Run extends ExplicitProblem implements StepListener {
        private final FirstOrderDifferentialEquations primary;
        private final boolean hasSecondary;
        private final boolean watched =
                !getStepHandlers().isEmpty() || !getEventHandlers().isEmpty();
        private final boolean derivativesWanted = !getStepHandlers().isEmpty();
        private final double end;
        private final boolean forward;
        private final double[] y;
        private final double[] unusedSlope;
        private final StepReader reader;
        private final SolverStep step;
        private final Solver solver;

        Run(ExpandableStatefulODE equations, double end) {
            super(equations.getCompleteState(), equations.getTime());
            this.end = end;
            primary = equations.getPrimary();
            hasSecondary = equations.getSecondaryMappers().length > 0;
            forward = end > getT0();
            y = getY0();
            unusedSlope = new double[y.length];
            solver = method.create(this);
            reader = new StepReader(
                    solver::interpolate,
                    this::evaluate,
                    y.length,
                    method.plugin().order());
            step = new SolverStep(equations, forward, reader);
        }

        void toTheEnd() {
            configure(solver, forward, y.length);
            solver.addStepListener(this);
            stepStart = getT0();
            isLastStep = false;
            initIntegration(stepStart, getY0(), end);
            if (!watched) {
                System.arraycopy(solver.simulate(end).finalState(), 0, y, 0, y.length);
                stepStart = end;
                return;
            }
            while (!isLastStep) {
                step.restartAt(stepStart, y);
                if (stepStart == end) {
                    // A reset at the very end: the step handlers still have to hear of a last step.
                    handOver(end, y);
                } else {
                    solver.reInit(stepStart, y, null);
                    solver.simulate(end);
                }
            }
        }

        @Override
        public void rhs(double t, double[] state, boolean[] sw, double[] yd) {
            evaluate(t, state, yd);
            if (derivativesWanted) {
                reader.see(yd);
            }
        }

        private void evaluate(double t, double[] state, double[] yd) {
            if (hasSecondary) {
                computeDerivatives(t, state, yd);
                return;
            }
            getCounter().increment();
            // Programs rely on Commons Math handing them zeros for the components that they leave alone.
            Arrays.fill(yd, 0);
            primary.computeDerivatives(t, state, yd);
        }

        @Override
        public void beforeStep(double t, double[] state, double h) {
            stepStart = t;
            stepSize = forward ? h : -h;
            if (derivativesWanted) {
                reader.beginStep();
            }
        }

        @Override
        public boolean stepEvents(SolverState state) {
            if (watched) {
                handOver(state.t(), state.y());
                if (isLastStep || resetOccurred) {
                    state.terminate();
                }
            }
            return false;
        }

        /** Has Commons Math look for events in the step and call the handlers. It leaves in y where to go on from. */
        private void handOver(double t, double[] state) {
            step.advanceTo(t, state);
            System.arraycopy(state, 0, y, 0, y.length);
            resetOccurred = false;
            stepStart = acceptStep(step, y, unusedSlope, end);
        }

        @Override
        public String name() {
            return primary.getClass().getName();
        }
    }
}
