package org.zerocross;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.zerocross.internal.Checks;
import org.zerocross.internal.Spelling;

/**
 * What every model has beside its equations: the start, events, parameters, inputs, outputs and names. Extend {@link
 * ExplicitProblem} or {@link ImplicitProblem}.
 *
 * <p>The arrays handed to a callback belong to the solver: do not keep them, and write only to those that the method
 * names as its output. An exception from a callback reaches the caller of {@code simulate} as it is. One problem
 * serves one running solver at a time.
 */
public abstract sealed class Problem permits ExplicitProblem, ImplicitProblem {
    private final double[] y0;
    private final double t0;
    private final boolean[] sw0;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Input> inputs = new ArrayList<>(0);
    private final List<Output> outputs = new ArrayList<>(0);
    private List<Impulse> impulses = List.of();

    Problem(double[] y0, double t0, boolean[] sw0) {
        this.y0 = Checks.state("y0", y0).clone();
        this.t0 = Checks.finite("t0", t0);
        this.sw0 = Checks.present("sw0", sw0).clone();
    }

    /**
     * Returns the band outside which the Jacobian is zero in every mode, if there is one. Stiff solvers then need time and
     * memory in proportion to the dimension. It must not change while a solver uses the problem.
     */
    public Optional<Band> band() {
        return Optional.empty();
    }

    /** Returns where the Jacobian can be non-zero, for a large system whose entries lie in no narrow band. */
    public Optional<Sparsity> sparsity() {
        return Optional.empty();
    }

    /** Returns 1, 2 or 3 for a variable of a differential-algebraic system, as in Hairer's RADAU5. */
    public int differentiationIndex(int component) {
        return 1;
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

    /** Returns what the zero of an event function is to the model. It is asked once, when the solver is created. */
    public Surface surface(int event) {
        return Surface.OPEN;
    }

    /**
     * Returns the least value of a component. It is held there while its derivative points out, and no callback and no
     * row sees it below. Bounds may depend on parameters, but not on the state or the time.
     */
    public double lowerBound(int component) {
        return Double.NEGATIVE_INFINITY;
    }

    /** Returns the greatest value of a component, in the sense of {@link #lowerBound}. */
    public double upperBound(int component) {
        return Double.POSITIVE_INFINITY;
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
        requireNew("Parameter", name, parameters);
        Parameter parameter = new Parameter(name, value);
        parameters.add(parameter);
        return parameter;
    }

    /** Declares an input, which has the value {@code fallback} until it is given a signal. Keep it in a final field. */
    protected final Input input(String name, double fallback) {
        requireNew("Input", name, inputs);
        Input input = new Input(name, fallback);
        inputs.add(input);
        return input;
    }

    /** Declares a derived quantity. Call it in the constructor. */
    protected final Output output(String name, Output.Formula formula) {
        requireNew("Output", name, outputs);
        Output output = new Output(name, Checks.present("The formula of an output", formula));
        outputs.add(output);
        return output;
    }

    private static void requireNew(String kind, String name, List<? extends Named> declared) {
        if (Checks.present("A name", name).isBlank()) {
            throw new IllegalArgumentException(kind + " names must not be blank");
        }
        for (Named earlier : declared) {
            if (earlier.name().equals(name)) {
                throw new IllegalArgumentException(kind + " '" + name + "' is declared twice");
            }
        }
    }

    /** Returns the parameters in the order of their declaration. */
    public final List<Parameter> getParameters() {
        return List.copyOf(parameters);
    }

    /** Returns the parameter of that name, or throws an {@link IllegalArgumentException} that names the nearest. */
    public final Parameter getParameter(String name) {
        return find("parameter", name, parameters);
    }

    /** Returns the inputs in the order of their declaration. */
    public final List<Input> declaredInputs() {
        return List.copyOf(inputs);
    }

    /** Returns the input of that name, or throws an {@link IllegalArgumentException} that names the nearest. */
    public final Input declaredInput(String name) {
        return find("input", name, inputs);
    }

    /** Returns the outputs in the order of their declaration. */
    public final List<Output> declaredOutputs() {
        return List.copyOf(outputs);
    }

    private <T extends Named> T find(String kind, String name, List<T> declared) {
        for (T candidate : declared) {
            if (candidate.name().equals(name)) {
                return candidate;
            }
        }
        List<String> known = declared.stream().map(Named::name).toList();
        throw new IllegalArgumentException(
                name() + " has no " + kind + " '" + name + "'. " + Spelling.hint(name, known));
    }

    /**
     * Replaces the impulses, between runs. They may be in any order. Those in a run's span, its ends included, are added
     * once, after any event at that instant and with no call of the handler. A backward run subtracts them.
     */
    public final void scheduleImpulses(List<Impulse> schedule) {
        List<Impulse> sorted = new ArrayList<>(Checks.present("The list of impulses", schedule));
        for (Impulse impulse : sorted) {
            if (Checks.present("An impulse", impulse).component() < 0 || impulse.component() >= y0.length) {
                throw new IllegalArgumentException("The impulse at t = " + impulse.t() + " is for component "
                        + impulse.component() + ", but those of " + name() + " are 0 to " + (y0.length - 1));
            }
        }
        sorted.sort(Comparator.comparingDouble(Impulse::t));
        impulses = List.copyOf(sorted);
    }

    /** Returns the impulses in the order of time. */
    public final List<Impulse> scheduledImpulses() {
        return impulses;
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
