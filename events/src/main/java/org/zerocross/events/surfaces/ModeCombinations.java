package org.zerocross.events.surfaces;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Watches which surfaces and bounds keep changing at one instant, and then goes through all their combinations. */
final class ModeCombinations {
    /** Eight surfaces that meet in one point. Each trial costs some tens of calls of the rhs. */
    private static final double MOST_TRIALS = 6561;

    private final Surfaces surfaces;
    private final Mode mode;
    private final boolean[] sw;
    private final boolean[] firstSliding;
    private final boolean[] firstSw;
    private final int[] firstHeld;
    private final boolean[] changing;
    /** For a component that has been both held and free, the side on which it was held. */
    private final int[] holdingSide;

    ModeCombinations(Surfaces surfaces, Mode mode, boolean[] sw) {
        this.surfaces = surfaces;
        this.mode = mode;
        this.sw = sw;
        firstSliding = mode.sliding.clone();
        firstSw = sw.clone();
        firstHeld = mode.held.clone();
        changing = new boolean[firstSliding.length];
        holdingSide = new int[firstHeld.length];
    }

    void noteChanges() {
        for (int event : surfaces.selectors) {
            int k = surfaces.switchOf(event);
            changing[event] |= mode.sliding[event] != firstSliding[event] || sw[k] != firstSw[k];
        }
        for (int i = 0; i < firstHeld.length; i++) {
            if (mode.held[i] != firstHeld[i]) {
                holdingSide[i] = mode.held[i] == 0 ? firstHeld[i] : mode.held[i];
            }
        }
    }

    /** Leaves the first combination that is right in place, and returns whether there was one. */
    boolean find(BooleanSupplier isRight) {
        // Holding a component can take away what a slide needs, so the slides are in doubt as well.
        int[] events = Arrays.stream(surfaces.selectors)
                .filter(event -> changing[event] || mode.sliding[event])
                .toArray();
        int[] components = IntStream.range(0, holdingSide.length)
                .filter(i -> holdingSide[i] != 0)
                .toArray();
        double trials = Math.min(MOST_TRIALS, Math.pow(3, events.length) * Math.pow(2, components.length));
        for (int trial = 0; trial < trials; trial++) {
            int digits = trial;
            for (int i : components) {
                mode.held[i] = digits % 2 == 0 ? holdingSide[i] : 0;
                digits /= 2;
            }
            for (int event : events) {
                mode.sliding[event] = digits % 3 == 0;
                sw[surfaces.switchOf(event)] = digits % 3 == 1;
                digits /= 3;
            }
            if (isRight.getAsBoolean()) {
                return true;
            }
        }
        for (int event : events) {
            mode.sliding[event] = false;
        }
        return false;
    }
}
