package org.zerocross.runtime.surfaces;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zerocross.Crossing;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.events.surfaces.Bounds;
import org.zerocross.events.surfaces.Constraints;
import org.zerocross.events.surfaces.Dynamics;
import org.zerocross.events.surfaces.Mode;
import org.zerocross.events.surfaces.Surfaces;
import org.zerocross.runtime.report.Counters;
import org.zerocross.runtime.report.Diagnosis;
import org.zerocross.runtime.report.ModeChange;
import org.zerocross.runtime.report.Reporting;
import org.zerocross.runtime.setup.ModelCallbacks;
import org.zerocross.runtime.setup.Settings;
import org.zerocross.runtime.stepping.Confinement;
import org.zerocross.runtime.stepping.Position;
import org.zerocross.runtime.stepping.Stepping;

/** Keeps a solver's position within the model's surfaces and bounds, and says what a handler must hear of that. */
public final class SurfaceEvents implements Confinement {
    /** Impacts that pass to and fro among touching bodies die away geometrically, and this allows for a slow rate. */
    private static final int MOST_ROUNDS = 1000;

    private static final int FURTHER_ROUNDS_PER_FUNCTION = 200;

    private final ExplicitProblem problem;
    private final Surfaces surfaces;
    private final Settings settings;
    private final Position position;
    private final Counters counters;
    private final Diagnosis diagnosis;
    private final Mode mode;
    private final LoggedMode logged;
    private final ConstrainedProblem stepped;
    private final double[] y;
    /** What the next handler is told of each function that is not open: 1, -1 or 0. */
    private final int[] told;
    /** The sides before the last callback, to tell its jumps. */
    private final int[] sides;

    private @Nullable Stepping stepping;
    private @Nullable Constraints constraints;
    private boolean modeEnded;
    private boolean due;
    /** The function whose event accumulates, or -1. */
    private int stuck = -1;

    private int rounds;

    private SurfaceEvents(
            ExplicitProblem problem, Surfaces surfaces, Settings settings, Position position, Reporting reporting) {
        this.problem = problem;
        this.surfaces = surfaces;
        this.settings = settings;
        this.position = position;
        counters = reporting.counters();
        counters.countModes();
        diagnosis = reporting.diagnosis();
        mode = new Mode(surfaces.count(), problem.getDimension());
        logged = new LoggedMode(mode, surfaces.count(), problem.getDimension());
        stepped = new ConstrainedProblem(problem, mode, counters);
        y = new double[problem.getDimension()];
        told = new int[surfaces.count()];
        sides = new int[told.length];
    }

    /** Returns null for a model that has only open surfaces, and does not override a bound. */
    public static @Nullable SurfaceEvents of(
            Problem problem, Settings settings, Position position, Reporting reporting) {
        ModelCallbacks callbacks = ModelCallbacks.of(problem);
        if (!callbacks.surfaces() && !callbacks.bounds()) {
            return null;
        }
        Surfaces surfaces = new Surfaces(problem);
        if (surfaces.allOpen() && !new Bounds(problem).any()) {
            return null;
        }
        if (!(problem instanceof ExplicitProblem explicit)) {
            throw reporting.diagnosis().surfacesOnDae();
        }
        return new SurfaceEvents(explicit, surfaces, settings, position, reporting);
    }

    private Constraints constraints() {
        return Objects.requireNonNull(constraints);
    }

    /** Checks the start of a run, and finds its mode. Returns whether the guards are new ones. */
    public boolean begin(Stepping current, Runnable checkFunctions) {
        if (current.isUnderWay()) {
            return false;
        }
        Bounds bounds = new Bounds(problem);
        bounds.requireInside(problem, position.y());
        if (surfaces.count() > 0) {
            checkFunctions.run();
        }
        boolean renewed =
                !current.equals(stepping) || !bounds.sameAs(constraints().bounds());
        if (renewed) {
            stepping = current;
            Dynamics model = new CountedModel(problem, counters, current);
            constraints = new Constraints(
                    model,
                    surfaces,
                    bounds,
                    mode,
                    settings.get(Options.ATOL),
                    settings.get(Options.RTOL),
                    position.t());
            stepped.follow(constraints);
        }
        int solid = constraints().solidAround(position.t(), position.y(), position.sw());
        if (solid >= 0) {
            throw diagnosis.startInsideSolid(solid, position.t());
        }
        rounds = 0;
        Arrays.fill(told, 0);
        Arrays.fill(sides, 0);
        adopt("the start", false);
        return renewed;
    }

    public void forget() {
        mode.clear();
        logged.catchUp();
        stepping = null;
    }

    /** Returns the filters of all guards, given those of the model's functions. */
    public Crossing[] filters(Crossing[] own) {
        Crossing[] filters = new Crossing[constraints().guardCount()];
        Arrays.setAll(filters, guard -> isOpen(guard) ? own[guard] : Crossing.FALLING);
        return filters;
    }

    public boolean isOpen(int guard) {
        return guard < told.length && surfaces.isOpen(guard);
    }

    /** Returns the event function that a guard belongs to, or for a bound the complement of its component. */
    public int owner(int guard) {
        return constraints().owner(guard);
    }

    public void guards(double t, double[] state, double[] values) {
        constraints().guards(t, state, position.sw(), values);
    }

    /** Returns where the position may go in place of a state of the stepper's, until the next call. */
    public double[] arrive(double t, double[] state, boolean atRoot) {
        System.arraycopy(state, 0, y, 0, y.length);
        requireOutside(constraints().arrive(t, y, position.sw(), atRoot), "the step");
        Arrays.fill(told, 0);
        rounds = 0;
        return y;
    }

    private void requireOutside(int solid, String source) {
        if (solid >= 0) {
            throw diagnosis.insideSolid(source, solid);
        }
    }

    /** Notes a guard that the locator has fired. */
    public void fire(int guard) {
        constraints().fire(guard);
        if (guard < told.length && !mode.slides(guard)) {
            told[guard] = -surfaces.side(guard, position.sw());
        }
        modeEnded |= guard >= told.length || !surfaces.isSolid(guard);
    }

    /** Enters the next mode if a guard has ended this one, so that a handler sees it. */
    public void changeMode(Crossing[] filters) {
        if (!modeEnded) {
            return;
        }
        modeEnded = false;
        stuck = constraints().chooseMode(position.t(), position.y(), position.sw());
        admit(position.t(), position.y());
        for (int event = 0; event < told.length; event++) {
            if (!surfaces.isSolid(event) && told[event] != 0) {
                boolean crossed = sideOf(event) != -told[event];
                boolean wanted = filters[event] != (told[event] > 0 ? Crossing.FALLING : Crossing.RISING);
                told[event] = crossed && wanted ? told[event] : 0;
            }
        }
        noteSides();
        tellStuck();
    }

    private void tellStuck() {
        if (stuck >= 0 && told[stuck] == 0) {
            told[stuck] = -surfaces.side(stuck, position.sw());
        }
    }

    public int told(int event) {
        return told[event];
    }

    /** Returns the function whose event accumulates, or -1. */
    public int stuck() {
        return stuck;
    }

    public ModeChange takeModeChange() {
        return logged.catchUp();
    }

    /**
     * Goes on from what a callback has left, and finds what is due next at this instant.
     *
     * @param atRest whether the callback was the one for accumulating events
     * @param mayDoMore whether it answered several things at once, so that its own work may have undone a bounce
     */
    public void conclude(String callback, boolean atRest, boolean mayDoMore) {
        for (int event = 0; event < told.length; event++) {
            if (told[event] != 0 && surfaces.isSolid(event)) {
                constraints().noteImpact(event, position.t(), atRest);
            }
        }
        adopt(callback, mayDoMore);
    }

    private void adopt(String source, boolean mayDoMore) {
        Constraints now = constraints();
        boolean iterates = settings.get(Options.EVENT_ITERATION);
        requireOutside(now.adopt(position.t(), position.y(), position.sw()), source);
        stuck = now.chooseMode(position.t(), position.y(), position.sw());
        admit(position.t(), position.y());
        boolean endless = ++rounds > MOST_ROUNDS + FURTHER_ROUNDS_PER_FUNCTION * told.length;
        stuck = stuck < 0 && endless ? logged.firstSlideBehind() : stuck;
        boolean modeless = stuck >= 0;
        due = modeless || logged.isBehind();
        for (int event = 0; event < told.length; event++) {
            boolean hits = !modeless && surfaces.isSolid(event) && now.headsInto(event);
            if (hits && stuck < 0 && (endless || (told[event] != 0 && !mayDoMore))) {
                stuck = event;
            }
            boolean jumped = iterates && !surfaces.isOpen(event) && sideOf(event) * sides[event] < 0;
            told[event] = hits ? -1 : jumped ? sideOf(event) : 0;
            due |= told[event] != 0;
        }
        noteSides();
        tellStuck();
    }

    /** Returns 1 or -1, or 0 while the function slides. */
    private int sideOf(int event) {
        return mode.slides(event) ? 0 : surfaces.side(event, position.sw());
    }

    private void noteSides() {
        for (int event = 0; event < sides.length; event++) {
            sides[event] = sideOf(event);
        }
    }

    /** Returns whether more must be handled, or logged, before the next step. */
    public boolean isDue() {
        return due;
    }

    public double longestFirstStep() {
        return constraints().longestFirstStep();
    }

    /** Learns that the rows of a step have been written. */
    public void afterStep() {
        Stepping step = Objects.requireNonNull(stepping);
        constraints().afterStep(position.t(), position.y(), position.sw(), Math.abs(step.to() - step.from()));
    }

    /** Prepares the step after one in which nothing happened. Returns whether the guards have changed. */
    public boolean goOn() {
        if (constraints().hasDrifted()) {
            Objects.requireNonNull(stepping).reseat();
            adopt("the step", false);
            return true;
        }
        return constraints().dropMargins(position.t(), position.y(), position.sw());
    }

    @Override
    public Problem stepped() {
        return stepped;
    }

    @Override
    public void admit(double t, double[] state) {
        requireOutside(constraints().admit(t, state, position.sw()), "the step");
    }

    @Override
    public Bounds bounds() {
        return constraints == null ? new Bounds(problem) : constraints.bounds();
    }
}
