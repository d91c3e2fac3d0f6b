package org.zerocross.events.surfaces;

import java.util.Arrays;
import java.util.Objects;
import org.zerocross.events.surfaces.HeadingProbe.Heading;

/**
 * Finds the mode in which a state can go on. It makes one change at a time, until no guard is negative or about to be:
 * a switch follows its function, a surface that neither side can leave slides, and a bound holds while it is pushed.
 */
final class ModeChooser {
    /** A surface is tried on each side and then slides, and its neighbours may undo that a few times. */
    private static final int CHANGES_PER_SURFACE = 16;

    /** Projection leaves a sliding function far closer to zero than this share of a tolerance. */
    private static final double LEAST_JUMP = 1e-3;

    private final Dynamics model;
    private final Surfaces surfaces;
    private final Bounds bounds;
    private final Mode mode;
    private final ConstrainedFlow flow;
    private final Guards guards;
    private final HeadingProbe probe;

    /** Whether the state has headed into the surface from one side, at this instant. */
    private final boolean[] blocked;
    /** Whether a side has let go at this instant. The state then leaves along the surface, and is not probed. */
    private final boolean[] released;

    /** How far from zero each function has been taken to be on its surface, at this instant. */
    private final double[] reach;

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
        released = new boolean[surfaces.count()];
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
        Arrays.fill(released, false);
        Arrays.fill(reach, 0);
        culprit = -1;
        for (int event : surfaces.selectors) {
            boolean crosses = arrival.fired(event) && !mode.sliding[event];
            blocked[event] = crosses;
            sw[surfaces.switchOf(event)] = !mode.sliding[event] && sw[surfaces.switchOf(event)] != crosses;
        }
        int most = CHANGES_PER_SURFACE * (1 + surfaces.selectors.length);
        for (int changes = 0; changes < most; changes++) {
            flow.enterMode();
            guards.measure(t, y, sw);
            if (!(followJump(sw, arrival) || holdOrRelease(t, y, sw, arrival) || letGo(t, y, sw))) {
                if (!surfaces.allOpen()) {
                    probe.standAt(t, y, sw, guards.g);
                }
                int event = firstHeadingIn(sw, arrival);
                if (event < 0) {
                    culprit = -1;
                    break;
                }
                culprit = event;
                if (!turn(event, t, y, sw)) {
                    break;
                }
            }
        }
        flow.enterMode();
        guards.startBounds(y);
        return culprit;
    }

    private boolean followJump(boolean[] sw, Arrival arrival) {
        boolean changed = false;
        for (int event : surfaces.selectors) {
            double g = guards.g[event];
            double onSurface = slack(event, arrival);
            boolean wrong = mode.sliding[event]
                    ? Math.abs(g) > Math.max(onSurface, LEAST_JUMP * guards.tolerance[event])
                    : -surfaces.side(event, sw) * g > onSurface;
            if (wrong) {
                mode.sliding[event] = false;
                sw[surfaces.switchOf(event)] = g > 0;
                blocked[event] = false;
                culprit = event;
                changed = true;
            }
        }
        return changed;
    }

    private double slack(int event, Arrival arrival) {
        return Math.max(Math.max(arrival.reach(event, guards), reach[event]), guards.margin(event));
    }

    private boolean holdOrRelease(double t, double[] y, boolean[] sw, Arrival arrival) {
        boolean changed = false;
        for (int limit = 0; limit < bounds.limits(); limit++) {
            if (bounds.gap(limit, y) <= 0) {
                int i = bounds.component(limit);
                int outward = bounds.outward(limit);
                double push = model.direction() * outward * flow.freeSlope(t, y, sw)[i];
                boolean was = mode.held[i] == outward;
                // With no push either way, a component that was only starting at its bound stays free.
                boolean holds = push > 0 || (push == 0 && (was || arrival.fired(guards.ofLimit(limit))));
                if (holds != was && (was || mode.held[i] == 0)) {
                    mode.held[i] = holds ? outward : 0;
                    changed = true;
                }
            }
        }
        return changed;
    }

    /** Ends the slide along the surface that has been let go of most. */
    private boolean letGo(double t, double[] y, boolean[] sw) {
        FilippovBlend blend = flow.blend();
        if (blend == null) {
            return false;
        }
        flow.freeSlope(t, y, sw);
        int weakest = weakest(blend);
        if (weakest >= 0) {
            culprit = blend.events[weakest];
            mode.sliding[culprit] = false;
            released[culprit] = true;
            reach[culprit] = Math.max(reach[culprit], Math.abs(guards.g[culprit]));
            sw[surfaces.switchOf(culprit)] = blend.push(weakest, -1) > 0;
        }
        return weakest >= 0;
    }

    private static int weakest(FilippovBlend blend) {
        int weakest = -1;
        double least = 0;
        for (int j = 0; j < blend.events.length; j++) {
            double push = Math.min(blend.push(j, -1), blend.push(j, 1));
            if (push <= least) {
                weakest = j;
                least = push;
            }
        }
        return weakest;
    }

    /** Starts the guards of the selecting functions, up to one whose mode leads into its surface. */
    private int firstHeadingIn(boolean[] sw, Arrival arrival) {
        for (int event : surfaces.selectors) {
            int side = surfaces.side(event, sw);
            if (mode.sliding[event] || !probe.touches(event, side, slack(event, arrival))) {
                guards.startClear(event);
                continue;
            }
            Heading heading = released[event] ? Heading.LIFTING : probe.heading(event, side, guards.rounding[event]);
            if (heading == Heading.IN) {
                return event;
            }
            // A function that has a margin keeps it, and one that is a hair on the wrong side needs one.
            boolean doubtful = side * guards.g[event] < -guards.rounding[event]
                    || (heading == Heading.OUT && !blocked[event] && guards.margin(event) > 0);
            guards.startTouching(event, side, doubtful ? Heading.LIFTING : heading, probe.visibleAt());
        }
        return -1;
    }

    /** Tries the other side of a surface, or else to slide along it. Returns false if neither can help. */
    private boolean turn(int event, double t, double[] y, boolean[] sw) {
        reach[event] = Math.max(reach[event], Math.abs(guards.g[event]));
        if (!blocked[event]) {
            blocked[event] = true;
            sw[surfaces.switchOf(event)] ^= true;
            return true;
        }
        if (slide(event, t, y, sw)) {
            return true;
        }
        boolean hasHold = !Objects.requireNonNull(flow.blend()).isSingular();
        // A state that spirals into an intersection can slide along all its surfaces, though along none alone.
        boolean[] before = mode.sliding.clone();
        boolean[] switches = sw.clone();
        for (int other : surfaces.selectors) {
            reach[other] = blocked[other] ? Math.max(reach[other], Math.abs(guards.g[other])) : reach[other];
            if (blocked[other] && !mode.sliding[other] && slide(other, t, y, sw)) {
                return true;
            }
        }
        System.arraycopy(before, 0, mode.sliding, 0, before.length);
        System.arraycopy(switches, 0, sw, 0, sw.length);
        mode.sliding[event] = hasHold;
        return hasHold;
    }

    /** Adds a surface to those that slide, and returns whether all of them are then pushed from both sides. */
    private boolean slide(int event, double t, double[] y, boolean[] sw) {
        mode.sliding[event] = true;
        sw[surfaces.switchOf(event)] = false;
        flow.enterMode();
        flow.freeSlope(t, y, sw);
        return weakest(Objects.requireNonNull(flow.blend())) < 0;
    }
}
