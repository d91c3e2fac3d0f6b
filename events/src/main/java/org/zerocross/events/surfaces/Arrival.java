package org.zerocross.events.surfaces;

import java.util.Arrays;

/** How the state came to the present instant: which guards fired, and how far their functions overshot. */
final class Arrival {
    /** Covers the rounding of whatever a handler does to put the state back on a surface. */
    private static final double OVERSHOOTS = 16;

    /** A function farther past zero than this many tolerances has jumped there, and is not on its surface. */
    private static final double FARTHEST_OVERSHOOT = 4;

    private final boolean[] fired;
    private final double[] overshoot;
    private final double[] reach;

    Arrival(int guards, int events) {
        fired = new boolean[guards];
        overshoot = new double[events];
        reach = new double[events];
    }

    /** Returns where to write the event functions at a root, before the state is moved out of any solid. */
    double[] valuesAtRoot() {
        return overshoot;
    }

    void fire(int guard) {
        fired[guard] = true;
        if (guard < reach.length) {
            reach[guard] = Math.abs(overshoot[guard]);
        }
    }

    boolean fired(int guard) {
        return fired[guard];
    }

    /** Takes the guards as answered. Their functions still count as on their surfaces. */
    void answer() {
        Arrays.fill(fired, false);
    }

    /** Returns how far from zero a function counts as on its surface. */
    double reach(int event, Guards guards) {
        boolean jumped = reach[event] > FARTHEST_OVERSHOOT * guards.tolerance[event];
        return Math.max(guards.rounding[event], jumped ? 0 : OVERSHOOTS * reach[event]);
    }

    void clear() {
        answer();
        Arrays.fill(reach, 0);
    }
}
