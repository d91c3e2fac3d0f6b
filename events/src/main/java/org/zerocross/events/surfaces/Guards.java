package org.zerocross.events.surfaces;

import java.util.Arrays;
import org.zerocross.events.surfaces.HeadingProbe.Heading;

/**
 * The functions that the locator watches: first the model's own, then two for each selecting surface, then one for
 * each finite bound. All but the open ones are positive while the mode holds. One that starts at zero has a margin
 * until it is clear, since the solution's own error would otherwise end the mode at once.
 */
final class Guards {
    /** The value of a guard that does not apply, and the least margin. It is below any model's scale. */
    private static final double IDLE = 1e-200;

    /** A function that keeps its very bits has no error yet. Only an implicit solver's rounding must be allowed for. */
    private static final double STILL_SHARE_OF_TOLERANCE = 1e-8;

    /** A sliding function this many tolerances from zero has jumped, and not drifted. */
    private static final double WIDEST_DRIFT = 256;

    /** Drift below this share of a tolerance is left, so that a state on the surface keeps its bits. */
    private static final double NEGLIGIBLE_DRIFT = 1e-6;

    private static final int MOST_PROJECTIONS = 4;

    /** The model's functions at the point measured last, and how finely they are known there. */
    final double[] g;

    final double[] rounding;
    final double[] tolerance;

    private final Dynamics model;
    private final Surfaces surfaces;
    private final Bounds bounds;
    private final Mode mode;
    private final ConstrainedFlow flow;
    private final Resolution resolution;
    private final int firstOfBounds;
    private final double[] margin;
    /** Until then a function that is leaving its surface is too near it to be trusted. */
    private final double[] graceUntil;

    private final double[] values;
    private final double[] onSurface;

    Guards(Dynamics model, Surfaces surfaces, Bounds bounds, Mode mode, ConstrainedFlow flow, Resolution resolution) {
        this.model = model;
        this.surfaces = surfaces;
        this.bounds = bounds;
        this.mode = mode;
        this.flow = flow;
        this.resolution = resolution;
        g = new double[surfaces.count()];
        rounding = new double[g.length];
        tolerance = new double[g.length];
        graceUntil = new double[g.length];
        values = new double[g.length];
        Arrays.fill(g, Double.NaN);
        Arrays.fill(values, Double.NaN);
        firstOfBounds = g.length + 2 * surfaces.selectors.length;
        margin = new double[firstOfBounds + bounds.limits()];
        onSurface = new double[mode.held.length];
    }

    int count() {
        return margin.length;
    }

    int ofLimit(int limit) {
        return firstOfBounds + limit;
    }

    /** Returns the event function that a guard belongs to, or for a bound the complement of its component. */
    int owner(int guard) {
        if (guard >= firstOfBounds) {
            return ~bounds.component(guard - firstOfBounds);
        }
        return guard < g.length ? guard : surfaces.selectors[(guard - g.length) / 2];
    }

    void measure(double t, double[] y, boolean[] sw) {
        if (surfaces.allOpen()) {
            return;
        }
        model.events(t, y, sw, g);
        resolution.ofRounding(t, y, sw, g, rounding);
        resolution.ofTolerance(t, y, sw, g, tolerance);
        for (int event = 0; event < g.length; event++) {
            // A function that answers both nudges alike jumps here, and says nothing of distances.
            boolean jumps = rounding[event] == tolerance[event];
            rounding[event] = jumps ? 0 : rounding[event];
            tolerance[event] = jumps ? 0 : Math.max(tolerance[event], rounding[event]);
        }
    }

    double margin(int event) {
        return margin[event];
    }

    /** Starts a function that is clear of its surface. */
    void startClear(int event) {
        margin[event] = 0;
        graceUntil[event] = Double.NaN;
        mode.resting[event] = false;
    }

    /** Starts a function that was measured to touch its surface, and that shows its heading at {@code visibleAt}. */
    void startTouching(int event, int side, Heading heading, double visibleAt) {
        if (heading == Heading.OUT) {
            startClear(event);
            graceUntil[event] = visibleAt;
            return;
        }
        double share = heading == Heading.STILL ? STILL_SHARE_OF_TOLERANCE : 1;
        margin[event] = IDLE + Math.max(rounding[event], share * tolerance[event]) + Math.max(0, -side * g[event]);
        graceUntil[event] = Double.NaN;
    }

    void startBounds(double[] y) {
        for (int limit = 0; limit < bounds.limits(); limit++) {
            int i = bounds.component(limit);
            boolean near = bounds.gap(limit, y) <= margin[ofLimit(limit)];
            margin[ofLimit(limit)] = near ? resolution.allowed(i, y[i]) : 0;
        }
    }

    /** Takes away the margin of each guard that is now well clear. Returns whether there was any. */
    boolean dropMargins(double t, double[] y, boolean[] sw) {
        boolean dropped = false;
        boolean evaluated = false;
        for (int event = 0; event < g.length; event++) {
            if (margin[event] > 0) {
                if (!evaluated) {
                    model.events(t, y, sw, values);
                    evaluated = true;
                }
                if (surfaces.side(event, sw) * values[event] > Math.max(margin[event], tolerance[event])) {
                    startClear(event);
                    dropped = true;
                }
            }
        }
        for (int limit = 0; limit < bounds.limits(); limit++) {
            if (margin[ofLimit(limit)] > 0 && bounds.gap(limit, y) > margin[ofLimit(limit)]) {
                margin[ofLimit(limit)] = 0;
                dropped = true;
            }
        }
        return dropped;
    }

    void evaluate(double t, double[] y, boolean[] sw, double[] guards) {
        FilippovBlend blend = flow.blend();
        double[] slope = blend != null || flow.holdsAny() ? flow.freeSlope(t, y, sw) : null;
        for (int limit = 0; limit < bounds.limits(); limit++) {
            int i = bounds.component(limit);
            guards[ofLimit(limit)] = slope != null && mode.held[i] == bounds.outward(limit)
                    ? orIdle(model.direction() * mode.held[i] * slope[i] + IDLE)
                    : orIdle(bounds.gap(limit, y) + margin[ofLimit(limit)]);
        }
        if (blend != null) {
            System.arraycopy(blend.g, 0, values, 0, g.length);
        } else if (g.length > 0) {
            model.events(t, flow.confined(y), sw, values);
        }
        for (int s = 0, j = 0; s < surfaces.selectors.length; s++) {
            int event = surfaces.selectors[s];
            int guard = g.length + 2 * s;
            guards[guard] = IDLE;
            guards[guard + 1] = IDLE;
            if (blend != null && mode.sliding[event]) {
                guards[event] = Math.abs(values[event]) <= WIDEST_DRIFT * tolerance[event] ? IDLE : -IDLE;
                guards[guard] = orIdle(blend.push(j, -1));
                guards[guard + 1] = orIdle(blend.push(j++, 1));
            }
        }
        if (blend != null && blend.events.length < g.length) {
            // The other functions must see the state that a handler would.
            System.arraycopy(flow.confined(y), 0, onSurface, 0, y.length);
            project(blend, t, onSurface, sw);
        }
        for (int event = 0; event < g.length; event++) {
            if (surfaces.isOpen(event)) {
                guards[event] = values[event];
            } else if (!mode.sliding[event]) {
                double clearance = surfaces.side(event, sw) * values[event] + margin[event];
                guards[event] = clearance < IDLE && model.direction() * (graceUntil[event] - t) > 0 ? IDLE : clearance;
            }
        }
    }

    /** A rhs that is not finite is for the stepper to report. */
    private static double orIdle(double value) {
        return Double.isNaN(value) ? IDLE : value;
    }

    /** Moves a confined state onto the surfaces that it slides along. Returns how far off it was, in tolerances. */
    double project(double t, double[] y, boolean[] sw) {
        FilippovBlend blend = flow.blend();
        if (blend == null) {
            return 0;
        }
        model.events(t, y, sw, values);
        double drift = drift(blend);
        if (drift > 0) {
            flow.freeSlope(t, y, sw);
            project(blend, t, y, sw);
        }
        return drift;
    }

    private void project(FilippovBlend blend, double t, double[] y, boolean[] sw) {
        for (int round = 0; round < MOST_PROJECTIONS && !blend.isSingular(); round++) {
            double drift = drift(blend);
            if (!(drift > 0 && drift <= 2 * WIDEST_DRIFT)) {
                return;
            }
            blend.moveOnto(y, values);
            flow.confine(y);
            model.events(t, y, sw, values);
        }
    }

    private double drift(FilippovBlend blend) {
        double drift = 0;
        for (int event : blend.events) {
            double off = Math.abs(values[event]);
            if (off > NEGLIGIBLE_DRIFT * tolerance[event] && off > 8 / Resolution.VISIBLE_FLOATS * rounding[event]) {
                drift = Math.max(drift, off / tolerance[event]);
            }
        }
        return drift;
    }
}
