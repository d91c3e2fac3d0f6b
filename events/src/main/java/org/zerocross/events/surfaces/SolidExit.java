package org.zerocross.events.surfaces;

import java.util.Arrays;

/** Moves a state that lies a hair inside some solids back onto them, by the least change in units of the tolerances. */
final class SolidExit {
    /** Each move may push into a neighbour, and a row of touching bodies takes a few passes to make room. */
    private static final int MOVES_PER_SOLID = 32;

    private final Dynamics model;
    private final int[] solids;
    private final ConstrainedFlow flow;
    private final Resolution resolution;
    private final double[] g;
    private final double[] gTrial;
    private final double[] trial;
    /** The change in g for a change of each component by its allowed error. */
    private final double[] gradient;

    SolidExit(Dynamics model, Surfaces surfaces, ConstrainedFlow flow, Resolution resolution, int dimension) {
        this.model = model;
        this.flow = flow;
        this.resolution = resolution;
        solids = surfaces.solids;
        g = new double[surfaces.count()];
        gTrial = new double[g.length];
        trial = new double[dimension];
        gradient = new double[dimension];
    }

    /** Returns -1, or a solid that the state cannot leave by a move of at most this many tolerances. */
    int leave(double t, double[] y, boolean[] sw, double farthest) {
        for (int moves = 0; solids.length > 0; moves++) {
            model.events(t, y, sw, g);
            int inside = -1;
            for (int i = 0; i < solids.length && inside < 0; i++) {
                int solid = solids[(moves + i) % solids.length];
                inside = g[solid] < 0 ? solid : -1;
            }
            double overshoot = 1 + (double) moves / solids.length;
            if (inside < 0 || overshoot > MOVES_PER_SOLID || !move(t, y, sw, inside, farthest, overshoot)) {
                return inside;
            }
        }
        return -1;
    }

    private boolean move(double t, double[] y, boolean[] sw, int solid, double farthest, double overshoot) {
        Arrays.fill(gradient, 0);
        differentiate(t, y, sw, solid, 0, y.length);
        double steepness = 0;
        for (double part : gradient) {
            steepness = part == 0 ? steepness : Math.hypot(steepness, part);
        }
        double distance = Math.max(-overshoot * g[solid] / steepness, Double.MIN_NORMAL);
        // The differences are good to about half the digits, so the first growth is slight and it doubles later.
        for (double growth = 0x1p-24; distance <= farthest; growth = Math.min(1, 256 * growth)) {
            for (int i = 0; i < y.length; i++) {
                trial[i] = y[i] + distance * resolution.allowed(i, y[i]) * (gradient[i] / steepness);
            }
            flow.confine(trial);
            model.events(t, trial, sw, gTrial);
            if (gTrial[solid] >= 0) {
                System.arraycopy(trial, 0, y, 0, y.length);
                return true;
            }
            distance *= 1 + growth;
        }
        return false;
    }

    /** A contact depends on few components, so those that it ignores are ruled out a range at a time. */
    private void differentiate(double t, double[] y, boolean[] sw, int solid, int from, int to) {
        System.arraycopy(y, 0, trial, 0, y.length);
        for (int i = from; i < to; i++) {
            trial[i] = resolution.nudged(i, y[i], Resolution.scatter(i, 0) * resolution.allowed(i, y[i]));
        }
        flow.confine(trial);
        model.events(t, trial, sw, gTrial);
        double change = gTrial[solid] - g[solid];
        if (change != 0 && to - from > 1) {
            differentiate(t, y, sw, solid, from, (from + to) / 2);
            differentiate(t, y, sw, solid, (from + to) / 2, to);
        } else if (Math.abs(change) > 0) {
            gradient[from] = change * (resolution.allowed(from, y[from]) / (trial[from] - y[from]));
        }
    }
}
