package org.zerocross.events.surfaces;

import org.zerocross.Tolerance;

/** A problem's surfaces and bounds at work, for one set of bounds and tolerances. This is all that the runtime calls. */
public final class Constraints {
    /** A handler may leave the state this many tolerances inside a solid, as when it computes a point on it. */
    private static final double FARTHEST_MISS = 16;

    /** Rows are projected onto a slide anyway. The stepper is moved too once it is this many tolerances off. */
    private static final double MOST_DRIFT = 4;

    /** Steps before a slide need not resolve the surface's motion, so this share of one stands in for the first on it. */
    private static final double FIRST_TIME_SCALE = 1e-3;

    private final Dynamics model;
    private final Surfaces surfaces;
    private final Bounds bounds;
    private final Mode mode;
    private final NormalSpeeds speeds;
    private final ConstrainedFlow flow;
    private final Guards guards;
    private final Arrival arrival;
    private final ModeChooser chooser;
    private final Contacts contacts;
    private final SolidExit exit;
    private double drift;

    public Constraints(
            Dynamics model, Surfaces surfaces, Bounds bounds, Mode mode, Tolerance atol, Tolerance rtol, double t) {
        this.model = model;
        this.surfaces = surfaces;
        this.bounds = bounds;
        this.mode = mode;
        int dimension = mode.held.length;
        Resolution resolution = new Resolution(model, bounds, atol, rtol, surfaces.count(), dimension);
        speeds = new NormalSpeeds(model, bounds, mode, resolution);
        speeds.setTimeScale(t, FIRST_TIME_SCALE * FIRST_TIME_SCALE * model.room(t));
        flow = new ConstrainedFlow(model, surfaces, bounds, mode, speeds);
        guards = new Guards(model, surfaces, bounds, mode, flow, resolution);
        HeadingProbe probe = new HeadingProbe(model, flow, resolution, surfaces.count(), dimension);
        arrival = new Arrival(guards.count(), surfaces.count());
        chooser = new ModeChooser(model, surfaces, bounds, mode, flow, guards, probe);
        contacts = new Contacts(surfaces, mode, guards, probe);
        exit = new SolidExit(model, surfaces, flow, resolution, dimension);
        mode.freeAll();
    }

    public Bounds bounds() {
        return bounds;
    }

    /** Writes the slope that the stepper is to follow. */
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        flow.rhs(t, y, sw, yd);
    }

    /** Returns a stepper's state as the model may see it, until the next call. */
    public double[] confined(double[] y) {
        return flow.confined(y);
    }

    public boolean slides() {
        return flow.blend() != null;
    }

    /** Returns the number of functions to watch. The first are the model's own. */
    public int guardCount() {
        return guards.count();
    }

    public void guards(double t, double[] y, boolean[] sw, double[] values) {
        guards.evaluate(t, y, sw, values);
    }

    /** Returns the event function that a guard belongs to, or for a bound the complement of its component. */
    public int owner(int guard) {
        return guards.owner(guard);
    }

    /** Takes a stepper's errors out of a state that is to be shown. Returns -1, or a solid that it cannot leave. */
    public int admit(double t, double[] y, boolean[] sw) {
        flow.confine(y);
        guards.project(t, y, sw);
        return exit.leave(t, y, sw, Double.MAX_VALUE);
    }

    /** The same for the state to which a step takes the solver. */
    public int arrive(double t, double[] y, boolean[] sw, boolean atRoot) {
        arrival.clear();
        flow.confine(y);
        drift = guards.project(t, y, sw);
        if (atRoot && !surfaces.allOpen()) {
            model.events(t, y, sw, arrival.valuesAtRoot());
        }
        return exit.leave(t, y, sw, Double.MAX_VALUE);
    }

    /** Notes that the locator fired a guard at the root just arrived at. */
    public void fire(int guard) {
        arrival.fire(guard);
    }

    /** Notes that a handler is told of an impact. With {@code rests} it is the one that puts the model to rest. */
    public void noteImpact(int solid, double t, boolean rests) {
        contacts.noteImpact(solid, t);
        mode.resting[solid] = rests;
    }

    /** Returns -1, or a solid that a start lies inside by more than rounding. */
    public int solidAround(double t, double[] y, boolean[] sw) {
        arrival.clear();
        guards.measure(t, y, sw);
        for (int solid : surfaces.solids) {
            if (guards.g[solid] < -guards.rounding[solid]) {
                return solid;
            }
        }
        return -1;
    }

    /** Takes over a state that a user has written. Returns -1, or a solid that it lies too deep inside. */
    public int adopt(double t, double[] y, boolean[] sw) {
        bounds.clamp(y);
        chooser.releaseMoved(y);
        return exit.leave(t, y, sw, FARTHEST_MISS);
    }

    /** Sets the mode and the switches. Returns -1, or a selecting function along which no mode can go on. */
    public int chooseMode(double t, double[] y, boolean[] sw) {
        int stuck = chooser.choose(t, y, sw, arrival);
        arrival.answer();
        if (stuck < 0) {
            contacts.judge(t, arrival);
        }
        return stuck;
    }

    /** Returns whether the state heads into a solid, in the mode chosen last. */
    public boolean headsInto(int solid) {
        return contacts.isDue(solid);
    }

    public double longestFirstStep() {
        return contacts.longestFirstStep();
    }

    /** Learns the length of the step that has just been searched, and its rows written. */
    public void afterStep(double t, double[] y, boolean[] sw, double length) {
        flow.requireCompleteBlend(t, y, sw);
        speeds.setTimeScale(t, slides() ? length : FIRST_TIME_SCALE * length);
        flow.forgetSlope();
    }

    /** Returns whether the stepper has drifted so far off a slide that it should go on from the projected state. */
    public boolean hasDrifted() {
        return drift > MOST_DRIFT;
    }

    /** Tightens the guards that have got clear of their surfaces. Returns whether any changed. */
    public boolean dropMargins(double t, double[] y, boolean[] sw) {
        return guards.dropMargins(t, y, sw);
    }
}
