package org.zerocross.runtime.events;

import java.util.Objects;
import java.util.function.Consumer;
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
import org.zerocross.runtime.report.ModeChange;
import org.zerocross.runtime.report.Reporting;
import org.zerocross.runtime.report.SignedIndices;
import org.zerocross.runtime.setup.ModelCallbacks;
import org.zerocross.runtime.setup.Settings;
import org.zerocross.runtime.stepping.Confinement;
import org.zerocross.runtime.stepping.DaeStepping;
import org.zerocross.runtime.stepping.Position;
import org.zerocross.runtime.stepping.Stepping;
import org.zerocross.runtime.stepping.UnsetMarker;
import org.zerocross.runtime.surfaces.SurfaceEvents;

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
    /** Null unless the model has surfaces or bounds. The locator then watches guards in place of its functions. */
    private final @Nullable SurfaceEvents surfaces;

    private final double[] y;
    /** The answers of {@link #fired} for no function and for each alone, which a log of many events shares. */
    private final SignedIndices[] shared;

    private @Nullable EventLocator locator;
    private @Nullable Stepping stepping;
    private @Nullable DaeStepping dae;
    private @Nullable Runnable limitCheck;
    private @Nullable EventDetection rule;
    private double[] g;
    private double spacing;
    private double[][] states = {};

    StateEvents(Problem problem, Settings settings, Position position, Reporting reporting) {
        this.problem = problem;
        this.settings = settings;
        this.position = position;
        this.reporting = reporting;
        counters = reporting.counters();
        filters = filters(problem);
        surfaces = SurfaceEvents.of(problem, settings, position, reporting);
        g = new double[filters.length];
        y = new double[any() ? problem.getDimension() : 0];
        shared = new SignedIndices[2 * filters.length + 1];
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

    /** Returns whether there is anything to search for. */
    boolean any() {
        return filters.length > 0 || surfaces != null;
    }

    public @Nullable Confinement confinement() {
        return surfaces;
    }

    void forget() {
        locator = null;
        if (surfaces != null) {
            surfaces.forget();
        }
    }

    /** Brings the position into the mode that its surfaces and bounds call for, before any row shows it. */
    public void enterStart(Stepping current) {
        if (surfaces != null && surfaces.begin(current, this::requireModelsNumbers)) {
            g = new double[surfaces.filters(filters).length];
            locator = null;
        }
    }

    public void beginRun(Stepping current, Runnable limits) {
        stepping = current;
        dae = current.dae();
        limitCheck = limits;
        if (!any()) {
            if (ModelCallbacks.of(problem).stateEvents() && rule == null) {
                requireNoEventFunction();
            }
            return;
        }
        spacing = settings.get(Options.MAX_EVENT_INTERVAL);
        EventDetection wanted = settings.get(Options.EVENT_DETECTION);
        if (locator == null || wanted != rule) {
            locator = new EventLocator(
                    this, surfaces == null ? filters : surfaces.filters(filters), wanted, valuesHere());
            rule = wanted;
        } else {
            locator.read(renewGuards(valuesHere()));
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
        if (UnsetMarker.firstNaN(g) >= 0) {
            requireModelsNumbers();
        }
        return g;
    }

    /** Ends the run if the model leaves an event function NaN at the position, and says why. */
    private void requireModelsNumbers() {
        Consumer<double[]> functions = values -> callModel(position.t(), position.y(), values);
        double[] values = new double[count()];
        UnsetMarker.mark(values);
        functions.accept(values);
        int faulty = UnsetMarker.firstNaN(values);
        if (faulty >= 0) {
            UnsetMarker.explain(functions, values.length, "stateEvents", "g", problem::eventName);
            throw reporting.diagnosis().eventNotANumber(faulty);
        }
    }

    void call(double t, double[] state, double[] values) {
        if (surfaces == null) {
            callModel(t, state, values);
        } else {
            surfaces.guards(t, state, values);
        }
    }

    private void callModel(double t, double[] state, double[] values) {
        if (dae != null) {
            dae.eventFunctions(t, state, values);
            return;
        }
        counters.eventFunctionCalls++;
        problem.stateEvents(t, state, position.sw(), values);
    }

    /** Tells the locator the values of the guards, whose history is not its concern. */
    private double[] renewGuards(double[] values) {
        for (int guard = 0; surfaces != null && guard < values.length; guard++) {
            if (!surfaces.isOpen(guard)) {
                locator().renew(guard, values[guard]);
            }
        }
        return values;
    }

    /** Returns the state to which the position may move, in place of one that a step has reached. */
    double[] admitted(double t, double[] state, boolean atRoot) {
        return surfaces == null ? state : surfaces.arrive(t, state, atRoot);
    }

    EventLocator locator() {
        return Objects.requireNonNull(locator);
    }

    /** Searches the step just taken, and moves the position to what it finds or else to the step's end. */
    public Finding search(boolean endsAtTimeEvent) {
        Stepping step = Objects.requireNonNull(stepping);
        if (!any()) {
            step.moveToEnd();
            return Finding.NOTHING;
        }
        Finding finding = locator().search(step.from(), step.to(), spacing);
        double t = finding == Finding.NOTHING ? step.to() : locator().time();
        if (t != step.from()) {
            position.moveTo(t, admitted(t, step.stateAt(t, y), finding != Finding.NOTHING));
        } else if (surfaces != null) {
            surfaces.arrive(t, position.y(), true);
        }
        boolean stopsAtEnd = finding == Finding.NOTHING ? endsAtTimeEvent : finding == Finding.CROSSING && g.length > 1;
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
            position.moveTo(step.to(), admitted(step.to(), y, true));
        }
        return joined;
    }

    /** Ends the step whose rows have been written. If the search came upon a NaN, that ends the run. */
    public void afterRows(Finding finding) {
        if (finding == Finding.NOT_A_NUMBER) {
            throw reporting.diagnosis().eventNotANumber(locator().culprit());
        }
        if (surfaces != null) {
            surfaces.afterStep();
        }
    }

    /** Prepares the step after one in which nothing fired. */
    public void goOn() {
        if (surfaces != null && surfaces.goOn()) {
            renewGuards(valuesHere());
        }
    }

    /** Returns whether a surface or a bound has more to be handled at the position. */
    public boolean isDue() {
        return surfaces != null && surfaces.isDue();
    }

    /** Moves past what the search found, if anything, and returns whether events accumulate there. */
    public boolean fire() {
        boolean accumulates = any() && locator().fire();
        for (int guard = 0; surfaces != null && guard < g.length; guard++) {
            if (!surfaces.isOpen(guard) && locator().fired(guard) != 0) {
                surfaces.fire(guard);
            }
        }
        return accumulates;
    }

    /** Enters the mode that follows what has fired. Returns whether there is none, or a solid cannot be left. */
    boolean changeMode() {
        if (surfaces != null) {
            surfaces.changeMode(filters);
        }
        return surfaces != null && surfaces.stuck() >= 0;
    }

    ModeChange takeModeChange() {
        return surfaces == null ? ModeChange.NONE : surfaces.takeModeChange();
    }

    /** Returns the function whose events accumulate. */
    int culprit() {
        return surfaces != null && surfaces.stuck() >= 0
                ? surfaces.stuck()
                : locator().culprit();
    }

    double longestFirstStep() {
        double longest = locator().longestFirstStep();
        return surfaces == null ? longest : Math.min(longest, surfaces.longestFirstStep());
    }

    /** Returns an action that puts the functions' sides back as they are now. */
    public Runnable checkpoint() {
        return !any() ? () -> {} : locator().checkpoint();
    }

    /** Returns the direction in which each function has fired. */
    SignedIndices fired() {
        int size = 0;
        int last = -1;
        for (int i = 0; i < count(); i++) {
            if (direction(i) != 0) {
                size++;
                last = SignedIndices.code(i, direction(i) > 0);
            }
        }
        if (size <= 1 && shared[last + 1] != null) {
            return shared[last + 1];
        }
        int[] codes = new int[size];
        for (int i = 0, filled = 0; filled < size; i++) {
            if (direction(i) != 0) {
                codes[filled++] = SignedIndices.code(i, direction(i) > 0);
            }
        }
        SignedIndices fired = new SignedIndices(codes, count());
        if (size <= 1) {
            shared[last + 1] = fired;
        }
        return fired;
    }

    private int direction(int event) {
        return surfaces == null || surfaces.isOpen(event) ? locator().fired(event) : surfaces.told(event);
    }

    /** Brings the position back within its surfaces and bounds after a callback. */
    void conclude(String callback, boolean atRest, boolean mayDoMore) {
        if (surfaces != null) {
            surfaces.conclude(callback, atRest, mayDoMore);
        }
    }

    /** Reads the sides after a handler, and returns whether it made a function jump across zero. */
    boolean handled(HandlerEffect effect) {
        return any() && locator().handled(position.t(), renewGuards(valuesHere()), effect);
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
                        reporting.diagnosis().guardName(surfaces == null ? event : surfaces.owner(event))
                                + " varies too fast to follow near t = " + t
                                + ", so roots may be missed. Set max_event_interval to a few times its period.");
    }
}
