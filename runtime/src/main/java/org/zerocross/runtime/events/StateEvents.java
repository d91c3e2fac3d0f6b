package org.zerocross.runtime.events;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zerocross.Crossing;
import org.zerocross.Options;
import org.zerocross.Options.EventDetection;
import org.zerocross.Problem;
import org.zerocross.events.EventLocator;
import org.zerocross.events.Finding;
import org.zerocross.events.HandlerEffect;
import org.zerocross.events.Trajectory;
import org.zerocross.internal.Checks;
import org.zerocross.runtime.report.Counters;
import org.zerocross.runtime.report.Reporting;
import org.zerocross.runtime.setup.ModelCallbacks;
import org.zerocross.runtime.setup.Settings;
import org.zerocross.runtime.stepping.DaeStepping;
import org.zerocross.runtime.stepping.Position;
import org.zerocross.runtime.stepping.Stepping;
import org.zerocross.runtime.stepping.UnsetMarker;

/** Connects a problem's event functions and a stepper's dense output to the locator. */
public final class StateEvents implements Trajectory {
    /** Two ways to compute one root differ by the rounding of t, and of y over the steps since the start. */
    private static final double COINCIDENT_FLOATS = 4;

    private static final double COINCIDENT_SHARE_OF_RUN = 64 * Math.ulp(1.0);

    /** The large weights of a method of high order magnify the rounding within one step. */
    private static final double COINCIDENT_SHARE_OF_STEP = 256 * Math.ulp(1.0);

    /** Beyond this the calls no longer cost more than the arithmetic, and a vector for each sample wastes cache. */
    private static final int LARGEST_SAMPLED_AT_ONCE = 16;

    private final Problem problem;
    private final Position position;
    private final Settings settings;
    private final Reporting reporting;
    private final Counters counters;
    private final Crossing[] filters;
    private final double[] g;
    private final double[] y;
    /** The answers of {@link #fired} for no function and for each alone, which a log of many events shares. */
    private final int[][] shared;

    private @Nullable EventLocator locator;
    private @Nullable Stepping stepping;
    private @Nullable DaeStepping dae;
    private @Nullable Runnable limitCheck;
    private @Nullable EventDetection rule;
    private double spacing;
    private double[][] states = {};

    StateEvents(Problem problem, Settings settings, Position position, Reporting reporting) {
        this.problem = problem;
        this.settings = settings;
        this.position = position;
        this.reporting = reporting;
        counters = reporting.counters();
        filters = filters(problem);
        g = new double[filters.length];
        y = new double[filters.length == 0 ? 0 : problem.getDimension()];
        shared = new int[2 * filters.length + 1][];
    }

    private static Crossing[] filters(Problem problem) {
        int count = problem.stateEventCount();
        if (count < 0) {
            throw new IllegalArgumentException("stateEventCount() must not be negative, but is " + count);
        }
        ModelCallbacks callbacks = ModelCallbacks.of(problem);
        if (callbacks.stateEvents() && !callbacks.stateEventCount()) {
            throw uncounted(problem);
        }
        Crossing[] filters = new Crossing[count];
        for (int i = 0; i < count; i++) {
            filters[i] = Checks.present("The crossing of an event", problem.crossing(i));
        }
        return filters;
    }

    private static IllegalArgumentException uncounted(Problem problem) {
        return new IllegalArgumentException(problem.name() + " overrides stateEvents, but stateEventCount() is 0."
                + " Override it to return the number of event functions");
    }

    int count() {
        return filters.length;
    }

    void forget() {
        locator = null;
    }

    public void beginRun(Stepping current, Runnable limits) {
        stepping = current;
        dae = current.dae();
        limitCheck = limits;
        if (count() == 0) {
            if (ModelCallbacks.of(problem).stateEvents() && rule == null) {
                requireNoEventFunction();
            }
            return;
        }
        spacing = settings.get(Options.MAX_EVENT_INTERVAL);
        EventDetection wanted = settings.get(Options.EVENT_DETECTION);
        if (locator == null || wanted != rule) {
            locator = new EventLocator(this, filters, wanted, valuesHere());
            rule = wanted;
        } else {
            locator.read(valuesHere());
        }
    }

    /** A model built from data may have both methods and truly no function, so only writing one is an error. */
    private void requireNoEventFunction() {
        try {
            valuesHere();
        } catch (ArrayIndexOutOfBoundsException e) {
            IllegalArgumentException refusal = uncounted(problem);
            refusal.initCause(e);
            throw refusal;
        }
        rule = EventDetection.ROBUST;
    }

    private double[] valuesHere() {
        UnsetMarker.mark(g);
        call(position.t(), position.y(), g);
        int faulty = UnsetMarker.firstNaN(g);
        if (faulty >= 0) {
            UnsetMarker.explain(
                    other -> call(position.t(), position.y(), other), g.length, "stateEvents", "g", problem::eventName);
            throw reporting.diagnosis().eventNotANumber(faulty);
        }
        return g;
    }

    void call(double t, double[] state, double[] values) {
        if (dae != null) {
            dae.eventFunctions(t, state, values);
            return;
        }
        counters.eventFunctionCalls++;
        problem.stateEvents(t, state, position.sw(), values);
    }

    EventLocator locator() {
        return Objects.requireNonNull(locator);
    }

    /** Searches the step just taken, and moves the position to what it finds or else to the step's end. */
    public Finding search(boolean endsAtTimeEvent) {
        Stepping step = Objects.requireNonNull(stepping);
        if (count() == 0) {
            step.moveToEnd();
            return Finding.NOTHING;
        }
        Finding finding = locator().search(step.from(), step.to(), spacing);
        double t = finding == Finding.NOTHING ? step.to() : locator().time();
        if (t != step.from()) {
            position.moveTo(t, step.stateAt(t, y));
        }
        boolean stopsAtEnd = finding == Finding.NOTHING ? endsAtTimeEvent : finding == Finding.CROSSING && count() > 1;
        return stopsAtEnd && t == step.to() && joinRootsJustAhead(step) ? Finding.CROSSING : finding;
    }

    /** Rounding can leave y a hair short of a root that belongs to this instant. Then y is moved on by that hair. */
    private boolean joinRootsJustAhead(Stepping step) {
        double coincidence = coincidence();
        if (Math.abs(step.to() - step.from()) <= coincidence) {
            return false;
        }
        step.interpolant().evaluate(step.to() - step.direction() * coincidence, y);
        double[] end = position.y();
        for (int i = 0; i < y.length; i++) {
            y[i] = end[i] + (end[i] - y[i]);
        }
        call(step.to(), y, g);
        boolean joined = Checks.firstNotFinite(y) < 0 && locator().join(g);
        if (joined) {
            position.moveTo(step.to(), y);
        }
        return joined;
    }

    /** Ends the run if the search came upon a NaN. */
    public void requireNumbers(Finding finding) {
        if (finding == Finding.NOT_A_NUMBER) {
            throw reporting.diagnosis().eventNotANumber(locator().culprit());
        }
    }

    /** Moves past what the search found, if anything, and returns whether events accumulate there. */
    public boolean fire() {
        return count() > 0 && locator().fire();
    }

    /** Returns an action that puts the functions' sides back as they are now. */
    public Runnable checkpoint() {
        return count() == 0 ? () -> {} : locator().checkpoint();
    }

    /** Lists, ascending, twice the index of each function that fired, plus 1 if it rose. The list is not to be written. */
    int[] fired() {
        int size = 0;
        int last = -1;
        for (int i = 0; i < count(); i++) {
            if (locator().fired(i) != 0) {
                size++;
                last = code(i);
            }
        }
        if (size <= 1 && shared[last + 1] != null) {
            return shared[last + 1];
        }
        int[] codes = new int[size];
        for (int i = 0, filled = 0; filled < size; i++) {
            if (locator().fired(i) != 0) {
                codes[filled++] = code(i);
            }
        }
        if (size <= 1) {
            shared[last + 1] = codes;
        }
        return codes;
    }

    private int code(int event) {
        return 2 * event + (locator().fired(event) > 0 ? 1 : 0);
    }

    /** Reads the sides after a handler, and returns whether it made a function jump across zero. */
    boolean handled(HandlerEffect handling) {
        return count() > 0 && locator().handled(position.t(), valuesHere(), handling);
    }

    @Override
    public void evaluate(double t, double[] values) {
        double[] state = Objects.requireNonNull(stepping).stateAt(t, y);
        call(t, state, values);
    }

    @Override
    public void evaluateAll(double[] times, double[][] values) {
        Stepping step = Objects.requireNonNull(stepping);
        if (y.length > LARGEST_SAMPLED_AT_ONCE || times[times.length - 1] == step.to()) {
            Trajectory.super.evaluateAll(times, values);
            return;
        }
        if (states.length != times.length) {
            states = new double[times.length][y.length];
        }
        step.interpolant().evaluateAll(times, states);
        for (int i = 0; i < times.length; i++) {
            call(times[i], states[i], values[i]);
        }
    }

    @Override
    public double coincidence() {
        Stepping step = Objects.requireNonNull(stepping);
        return COINCIDENT_FLOATS * Math.ulp(step.to())
                + COINCIDENT_SHARE_OF_RUN * Math.abs(step.to() - position.origin())
                + COINCIDENT_SHARE_OF_STEP * Math.abs(step.to() - step.from());
    }

    @Override
    public boolean isStraight() {
        return Objects.requireNonNull(stepping).interpolant().degree() <= 1;
    }

    @Override
    public void checkLimits() {
        Objects.requireNonNull(limitCheck).run();
    }

    @Override
    public void unresolved(int event, double t) {
        reporting
                .console()
                .warn(
                        "unresolved " + event,
                        "event function " + reporting.diagnosis().eventName(event)
                                + " varies too fast to follow near t = " + t
                                + ", so roots may be missed. Set max_event_interval to a few times its period.");
    }
}
