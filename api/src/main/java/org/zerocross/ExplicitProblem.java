package org.zerocross;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.zerocross.internal.Checks;
import org.zerocross.internal.LambdaProblem;
import org.zerocross.internal.Spelling;

/**
 * An initial value problem y' = f(t, y, sw), with optional events. Override {@link #rhs} and whatever else the model
 * needs.
 *
 * <p>The arrays handed to a callback belong to the solver: do not keep them, and write only to those that the method
 * names as its output. An exception from a callback reaches the caller of {@code simulate} as it is. One problem
 * serves one running solver at a time.
 */
public abstract class ExplicitProblem {
    private final double[] y0;
    private final double t0;
    private final boolean[] sw0;
    private final List<Parameter> parameters = new ArrayList<>();

    /** Starts from {@code y0}, which must be finite and not empty, at time {@code t0}, with no switches. */
    protected ExplicitProblem(double[] y0, double t0) {
        this(y0, t0, new boolean[0]);
    }

    /** Starts from {@code y0} at time {@code t0}, with the switches that select the model's mode set to {@code sw0}. */
    protected ExplicitProblem(double[] y0, double t0, boolean[] sw0) {
        this.y0 = Checks.state("y0", y0).clone();
        this.t0 = Checks.finite("t0", t0);
        this.sw0 = Checks.present("sw0", sw0).clone();
    }

    /** Returns a problem without events whose right-hand side is a lambda. */
    public static ExplicitProblem of(Rhs rhs, double[] y0, double t0) {
        return new LambdaProblem(Checks.present("rhs", rhs), y0, t0);
    }

    /** Writes f(t, y, sw) to every component of {@code yd}. */
    public abstract void rhs(double t, double[] y, boolean[] sw, double[] yd);

    /**
     * Writes the non-zero entries of df/dy to {@code jacobian} and returns true. Returning false, as the default does,
     * leaves the derivatives at this point to finite differences.
     */
    public boolean jacobian(double t, double[] y, boolean[] sw, Jacobian jacobian) {
        return false;
    }

    /**
     * Returns the band outside which df/dy is zero in every mode, if there is one. Stiff solvers then need time and
     * memory in proportion to the dimension. It must not change while a solver uses the problem.
     */
    public Optional<Band> band() {
        return Optional.empty();
    }

    /** Returns the number of event functions. It must not change while a solver uses the problem. */
    public int stateEventCount() {
        return 0;
    }

    /** Writes every event function to {@code g}. An event fires when one crosses zero or comes to rest at it. */
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {}

    /** Returns which crossings of an event function fire. It is asked once, when the solver is created. */
    public Crossing crossing(int event) {
        return Crossing.BOTH;
    }

    /**
     * Returns the time of the next time event, if there is one. It is asked at the start of a run and after every
     * event. A time in the past, or one that has already fired, is an error.
     */
    public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
        return OptionalDouble.empty();
    }

    /** Runs after every accepted step. Returning true has {@link #handleEvent} called and the stepper restarted. */
    public boolean stepEvents(SolverState state) {
        return false;
    }

    /** Responds to everything that happens at one instant, by changing the state or the switches, or terminating. */
    public void handleEvent(SolverState state, EventInfo event) {}

    /**
     * Runs in place of {@link #handleEvent} when state events accumulate, as the impacts of a ball or the switchings
     * of a relay do. Put the model into a resting mode and return true to go on. Returning false ends the run with
     * {@link Status#EVENT_ACCUMULATION}.
     */
    public boolean handleAccumulation(SolverState state, EventInfo event) {
        return false;
    }

    /** Overwrites those components of {@code y0} that depend on parameters. It runs whenever y0 is read. */
    protected void initialValues(double[] y0) {}

    /** Runs at the start of every {@code simulate} call. */
    public void onStart() {}

    /** Receives every row of a result, in order, stored or not. See {@link Options#REPORT_CONTINUOUSLY}. */
    public void onRow(double t, double[] y, boolean[] sw) {}

    /** Runs when a {@code simulate} call has ended with a status, good or bad. */
    public void onFinish(Result result) {}

    /** Runs on {@link Solver#reset()}. Restore here whatever the model keeps in fields of its own. */
    public void onReset() {}

    /** Returns the name used in reports; by default that of the class. */
    public String name() {
        String simple = getClass().getSimpleName();
        return simple.isEmpty() ? "Problem" : simple;
    }

    /** Returns the name of a state component in messages, tables and plots; by default y0, y1 and so on. */
    public String stateName(int component) {
        return "y" + component;
    }

    /** Returns the name of an event function in messages, tables and plots; by default g0, g1 and so on. */
    public String eventName(int event) {
        return "g" + event;
    }

    /** Declares a parameter that callers, sweeps and gradients can reach by name. Keep it in a final field. */
    protected final Parameter parameter(String name, double value) {
        if (Checks.present("A parameter's name", name).isBlank()) {
            throw new IllegalArgumentException("A parameter's name must not be blank");
        }
        for (Parameter earlier : parameters) {
            if (earlier.name().equals(name)) {
                throw new IllegalArgumentException("Parameter '" + name + "' is declared twice");
            }
        }
        Parameter parameter = new Parameter(name, value);
        parameters.add(parameter);
        return parameter;
    }

    /** Returns the parameters in the order of their declaration. */
    public final List<Parameter> getParameters() {
        return List.copyOf(parameters);
    }

    /** Returns the parameter of that name, or throws an {@link IllegalArgumentException} that names the nearest. */
    public final Parameter getParameter(String name) {
        for (Parameter parameter : parameters) {
            if (parameter.name().equals(name)) {
                return parameter;
            }
        }
        List<String> known = parameters.stream().map(Parameter::name).toList();
        throw new IllegalArgumentException(name() + " has no parameter '" + name + "'. " + Spelling.hint(name, known));
    }

    /** Returns the number of state components. */
    public final int getDimension() {
        return y0.length;
    }

    /** Returns a copy of the initial state, for the parameters as they are now. */
    public final double[] getY0() {
        double[] y = y0.clone();
        initialValues(y);
        return Checks.state("y0", y);
    }

    /** Returns the initial time. */
    public final double getT0() {
        return t0;
    }

    /** Returns a copy of the initial switches. */
    public final boolean[] getSw0() {
        return sw0.clone();
    }
}
