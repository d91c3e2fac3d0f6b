package org.zerocross.events.surfaces;

import java.util.Arrays;
import org.zerocross.Tolerance;

/** Measures how finely the state and the event functions are known, by nudging the state. So no threshold is absolute. */
final class Resolution {
    /**
     * A change of this many floats counts as visible. Each impact is found a float late, which feeds a bouncing ball;
     * with three digits to spare it still comes to rest, up to a restitution of 0.999.
     */
    static final double VISIBLE_FLOATS = 1024;

    /** One pattern of nudges can cancel in a difference of two components. Three hardly all do. */
    private static final int PATTERNS = 3;

    /** Keeps the two kinds of nudge apart under the tightest tolerances. */
    private static final double LEAST_FLOATS_IN_TOLERANCE = 16 * VISIBLE_FLOATS;

    private final Dynamics model;
    private final Bounds bounds;
    private final Tolerance atol;
    private final Tolerance rtol;
    private final double[] moved;
    private final double[] gMoved;

    Resolution(Dynamics model, Bounds bounds, Tolerance atol, Tolerance rtol, int events, int dimension) {
        this.model = model;
        this.bounds = bounds;
        this.atol = atol;
        this.rtol = rtol;
        moved = new double[dimension];
        gMoved = new double[events];
    }

    /** Returns the error that the tolerances allow a component. It is positive even at zero with no atol. */
    double allowed(int i, double y) {
        double allowed = atol.get(i) + rtol.get(i) * Math.abs(y);
        return allowed > 0 ? Math.max(allowed, LEAST_FLOATS_IN_TOLERANCE * Math.ulp(y)) : Math.ulp(rtol.get(i));
    }

    /** Returns the magnitude below which the tolerances treat a component as zero. */
    double typicalSize(int i) {
        return atol.get(i) > 0 && rtol.get(i) > 0 ? atol.get(i) / rtol.get(i) : 1;
    }

    /** Returns the shortest visible time. Near t = 0 floats are so dense that the length of the run sets it. */
    double instant(double t) {
        return VISIBLE_FLOATS * Math.ulp(Math.max(Math.abs(t), 0x1p-20 * model.room(t)));
    }

    /** Writes the smallest visible change of each event function, whose values are {@code g}. */
    void ofRounding(double t, double[] y, boolean[] sw, double[] g, double[] change) {
        respond(t, y, sw, g, change, false);
        double later = Math.min(VISIBLE_FLOATS * Math.ulp(t), 0.5 * model.room(t));
        model.events(t + model.direction() * later, y, sw, gMoved);
        widen(g, change);
    }

    /** Writes the error that the tolerances allow each event function. */
    void ofTolerance(double t, double[] y, boolean[] sw, double[] g, double[] change) {
        respond(t, y, sw, g, change, true);
    }

    private void respond(double t, double[] y, boolean[] sw, double[] g, double[] change, boolean toTolerance) {
        Arrays.fill(change, 0);
        for (int pattern = 0; pattern < PATTERNS; pattern++) {
            for (int i = 0; i < y.length; i++) {
                double nudge = scatter(i, pattern) * (toTolerance ? allowed(i, y[i]) : VISIBLE_FLOATS * Math.ulp(y[i]));
                moved[i] = nudged(i, y[i], nudge);
            }
            model.events(t, moved, sw, gMoved);
            widen(g, change);
        }
    }

    private void widen(double[] g, double[] change) {
        for (int event = 0; event < g.length; event++) {
            double response = Math.abs(gMoved[event] - g[event]);
            change[event] = response > change[event] ? response : change[event];
        }
    }

    /** Returns a component moved by the nudge, or the other way if a bound is in the way. */
    double nudged(int i, double y, double nudge) {
        return bounds.clamp(i, y + nudge) == y + nudge ? y + nudge : bounds.clamp(i, y - nudge);
    }

    /** Returns a factor of either sign and a magnitude from 0.5 to 1, which looks random and is always the same. */
    static double scatter(int i, int pattern) {
        long bits = (PATTERNS * (long) i + pattern + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 31)) * 0xBF58476D1CE4E5B9L;
        double share = (bits >> 11) * 0x1p-53;
        return share + Math.copySign(0.5, share);
    }
}
