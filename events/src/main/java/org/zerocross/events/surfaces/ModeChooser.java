package org.zerocross.events.surfaces;

import java.util.Arrays;
import java.util.Objects;
import org.zerocross.events.surfaces.HeadingProbe.Heading;

/**
 * Finds the mode in which a state can go on. It makes one change at a time, until no guard is negative or about to be:
 * a switch follows its function, a surface that neither side can leave slides, and a bound holds while it is pushed.
 * Where such changes go round in a circle, as at a corner that the state spirals into, it tries every combination.
 */
final class ModeChooser {
    /** A surface is tried on each side and then slides, and its neighbours may undo that a few times. */
    private static final int CHANGES_PER_SURFACE = 16;

    /** Projection leaves a sliding function far closer to zero than this share of a tolerance. */
    private static final double LEAST_JUMP = 1e-3;

    /** What is wrong with a mode. */
    private enum Fault {
        NONE,
        JUMPED,
        BOUND,
        LET_GO,
        HEADS_IN
    }

    private final Dynamics model;
    private final Surfaces surfaces;
    private final Bounds bounds;
    private final Mode mode;
    private final ConstrainedFlow flow;
    private final Guards guards;
    private final HeadingProbe probe;

    /** Whether the state has headed into the surface from one side, at this instant. */
    private final boolean[] blocked;

    /** How far from zero each function has been taken to be on its surface, at this instant. */
    private final double[] reach;

    /** The guard that the last change let go of, or -1. Its speed starts from zero, so that noise would judge it. */
    private int released;

    /** The surface that was at fault last. */
    private int culprit;

    ModeChooser(
            Dynamics model,
            Surfaces surfaces,
            Bounds bounds,
            Mode mode,
            ConstrainedFlow flow,
            Guards guards,
            HeadingProbe probe) {
        this.model = model;
        this.surfaces = surfaces;
        this.bounds = bounds;
        this.mode = mode;
        this.flow = flow;
        this.guards = guards;
        this.probe = probe;
        blocked = new boolean[surfaces.count()];
        reach = new double[surfaces.count()];
    }

    /** Frees each held component that is no longer at its bound, since a handler or a parameter has moved either. */
    void releaseMoved(double[] y) {
        for (int limit = 0; limit < bounds.limits(); limit++) {
            int i = bounds.component(limit);
            if (mode.held[i] == bounds.outward(limit) && bounds.gap(limit, y) > 0) {
                mode.held[i] = 0;
            }
        }
        flow.enterMode();
    }

    /** Sets the switches and the mode. Returns -1, or a selecting function for which there is none. */
    int choose(double t, double[] y, boolean[] sw, Arrival arrival) {
        Arrays.fill(blocked, false);
        Arrays.fill(reach, 0);
        released = -1;
        culprit = -1;
        for (int event : surfaces.selectors) {
            boolean crosses = arrival.fired(event) && !mode.sliding[event];
            blocked[event] = crosses;
            sw[surfaces.switchOf(event)] = !mode.sliding[event] && sw[surfaces.switchOf(event)] != crosses;
        }
        boolean found = amend(t, y, sw, arrival, () -> {}) || breakCircle(t, y, sw, arrival);
        flow.enterMode();
        guards.startBounds(y);
        return found ? -1 : culprit;
    }

    /** Mends one fault after another, and returns whether that came to an end. */
    private boolean amend(double t, double[] y, boolean[] sw, Arrival arrival, Runnable afterChange) {
        for (int changes = 0; changes < CHANGES_PER_SURFACE * (1 + surfaces.selectors.length); changes++) {
            Fault fault = firstFault(t, y, sw, arrival);
            released = -1;
            switch (fault) {
                case JUMPED -> followJumps(sw, arrival);
                case BOUND -> holdOrRelease(t, y, sw, arrival);
                case LET_GO -> letGo(sw);
                case HEADS_IN -> turn(sw);
                default -> {
                    return true;
                }
            }
            afterChange.run();
        }
        return false;
    }

    private boolean breakCircle(double t, double[] y, boolean[] sw, Arrival arrival) {
        ModeCombinations combinations = new ModeCombinations(surfaces, mode, sw);
        if (amend(t, y, sw, arrival, combinations::noteChanges)) {
            return true;
        }
        released = -1;
        int blamed = culprit;
        boolean found = combinations.find(() -> firstFault(t, y, sw, arrival) == Fault.NONE);
        culprit = blamed;
        return found;
    }

    private Fault firstFault(double t, double[] y, boolean[] sw, Arrival arrival) {
        flow.enterMode();
        guards.measure(t, y, sw);
        for (int event : surfaces.selectors) {
            if (hasJumped(event, sw, arrival)) {
                return Fault.JUMPED;
            }
        }
        for (int limit = 0; limit < bounds.limits(); limit++) {
            if (guards.ofLimit(limit) != released && isWrong(limit, t, y, sw, arrival)) {
                return Fault.BOUND;
            }
        }
        FilippovBlend blend = flow.blend();
        if (blend != null) {
            flow.freeSlope(t, y, sw);
            if (blend.weakest() >= 0) {
                return Fault.LET_GO;
            }
        }
        if (!surfaces.allOpen()) {
            probe.standAt(t, y, sw, guards.g);
        }
        return headsIntoAny(sw, arrival) ? Fault.HEADS_IN : Fault.NONE;
    }

    private boolean hasJumped(int event, boolean[] sw, Arrival arrival) {
        double g = guards.g[event];
        double onSurface = slack(event, arrival);
        return mode.sliding[event]
                ? Math.abs(g) > Math.max(onSurface, LEAST_JUMP * guards.tolerance[event])
                : -surfaces.side(event, sw) * g > onSurface;
    }

    private void followJumps(boolean[] sw, Arrival arrival) {
        for (int event : surfaces.selectors) {
            if (hasJumped(event, sw, arrival)) {
                mode.sliding[event] = false;
                sw[surfaces.switchOf(event)] = guards.g[event] > 0;
                blocked[event] = false;
                culprit = event;
            }
        }
    }

    private double slack(int event, Arrival arrival) {
        return Math.max(Math.max(arrival.reach(event, guards), reach[event]), guards.margin(event));
    }

    private boolean isWrong(int limit, double t, double[] y, boolean[] sw, Arrival arrival) {
        if (bounds.gap(limit, y) > 0) {
            return false;
        }
        int i = bounds.component(limit);
        int outward = bounds.outward(limit);
        double push = model.direction() * outward * flow.freeSlope(t, y, sw)[i];
        boolean was = mode.held[i] == outward;
        // With no push either way, a component that was only starting at its bound stays free.
        boolean holds = push > 0 || (push == 0 && (was || arrival.fired(guards.ofLimit(limit))));
        return holds != was && (was || mode.held[i] == 0);
    }

    private void holdOrRelease(double t, double[] y, boolean[] sw, Arrival arrival) {
        // Only through a slide can one bound undo another, so that is what takes the blame.
        FilippovBlend blend = flow.blend();
        culprit = culprit < 0 && blend != null ? blend.events[0] : culprit;
        for (int limit = 0, changes = 0; limit < bounds.limits(); limit++) {
            if (isWrong(limit, t, y, sw, arrival)) {
                int i = bounds.component(limit);
                mode.held[i] = mode.held[i] == 0 ? bounds.outward(limit) : 0;
                released = changes++ == 0 && mode.held[i] == 0 ? guards.ofLimit(limit) : -1;
            }
        }
    }

    /** Ends the slide along the surface that has been let go of most. */
    private void letGo(boolean[] sw) {
        FilippovBlend blend = Objects.requireNonNull(flow.blend());
        int weakest = blend.weakest();
        culprit = blend.events[weakest];
        mode.sliding[culprit] = false;
        blocked[culprit] = true;
        released = blend.isSingular() ? -1 : culprit;
        reach[culprit] = Math.max(reach[culprit], Math.abs(guards.g[culprit]));
        sw[surfaces.switchOf(culprit)] = blend.push(weakest, -1) > 0;
    }

    /** Starts the guards of the selecting functions, up to one whose mode leads into its surface. */
    private boolean headsIntoAny(boolean[] sw, Arrival arrival) {
        for (int event : surfaces.selectors) {
            int side = surfaces.side(event, sw);
            if (mode.sliding[event] || !probe.touches(event, side, slack(event, arrival))) {
                guards.startClear(event);
                continue;
            }
            Heading heading = event == released ? Heading.LIFTING : probe.heading(event, side, guards.rounding[event]);
            if (heading == Heading.IN) {
                culprit = event;
                return true;
            }
            // A function that has a margin keeps it, and one that is a hair on the wrong side needs one.
            boolean doubtful = side * guards.g[event] < -guards.rounding[event]
                    || (heading == Heading.OUT && !blocked[event] && guards.margin(event) > 0);
            guards.startTouching(event, side, doubtful ? Heading.LIFTING : heading, probe.visibleAt());
        }
        return false;
    }

    /** Tries the other side of a surface, or else to slide along it. */
    private void turn(boolean[] sw) {
        int k = surfaces.switchOf(culprit);
        reach[culprit] = Math.max(reach[culprit], Math.abs(guards.g[culprit]));
        mode.sliding[culprit] = blocked[culprit];
        sw[k] = !blocked[culprit] && !sw[k];
        blocked[culprit] = true;
    }
}
