package org.zerocross.events.surfaces;

import java.util.Arrays;
import org.zerocross.events.surfaces.HeadingProbe.Heading;

/** Finds the solids that the state touches and heads into, and remembers which of them a handler has just been told. */
final class Contacts {
    /** A first step much longer than a hop would hide it in the interpolant's error. */
    private static final double FLIGHTS_PER_FIRST_STEP = 4;

    private final int[] solids;
    private final Mode mode;
    private final Guards guards;
    private final HeadingProbe probe;
    private final boolean[] due;
    private final double[] lastImpact;
    private final double[] flight;
    private double longestFirstStep;

    Contacts(Surfaces surfaces, Mode mode, Guards guards, HeadingProbe probe) {
        this.mode = mode;
        this.guards = guards;
        this.probe = probe;
        solids = surfaces.solids;
        due = new boolean[surfaces.count()];
        lastImpact = new double[due.length];
        flight = new double[due.length];
        Arrays.fill(lastImpact, Double.NaN);
    }

    void noteImpact(int solid, double t) {
        if (t != lastImpact[solid]) {
            flight[solid] = Math.abs(t - lastImpact[solid]);
            lastImpact[solid] = t;
        }
    }

    /** Judges every solid at the point where the guards were measured and the probe stands. */
    void judge(double t, Arrival arrival) {
        longestFirstStep = Double.POSITIVE_INFINITY;
        for (int solid : solids) {
            due[solid] = false;
            // A resting mode follows its surface only as well as the solver does.
            double least = mode.resting[solid] ? guards.tolerance[solid] : guards.rounding[solid];
            if (!probe.touches(solid, 1, Math.max(least, arrival.reach(solid, guards)))) {
                guards.startClear(solid);
                continue;
            }
            Heading heading = probe.heading(solid, 1, least);
            boolean bounced = t == lastImpact[solid] && !mode.resting[solid];
            if (bounced && (heading == Heading.OUT || heading == Heading.LIFTING)) {
                heading = Heading.OUT;
                double step = FLIGHTS_PER_FIRST_STEP * flight[solid];
                longestFirstStep = step < longestFirstStep ? step : longestFirstStep;
            } else if (mode.resting[solid] && heading == Heading.OUT) {
                heading = Heading.LIFTING;
            }
            due[solid] = heading == Heading.IN;
            guards.startTouching(solid, 1, heading, probe.visibleAt());
        }
    }

    boolean isDue(int solid) {
        return due[solid];
    }

    double longestFirstStep() {
        return longestFirstStep;
    }
}
