package org.zerocross.events;

import java.util.Arrays;

/**
 * Follows the rhs from where a solver's steps have collapsed, to see whether a surface lies just ahead: at the edge of
 * the rhs's domain, or on the way to a blow-up. Its strides are not bound to the floats of t, and the last one needs no
 * slope at its end, so it gets where no step can.
 */
public final class FinalApproach {
    /** A state that nears the surface as the square of time is still this share of the run away at 1e-8 of its size. */
    private static final double SHARE_OF_RUN = 1e-4;

    /** Far from t = 0, steps collapse while they are still some tens of floats long. */
    private static final double FLOATS_OF_TIME = 1024;

    /** A stride over which the slope changes by no more than this is taken, by the trapezoidal rule. */
    private static final double SLOPE_CHANGE = 0.25;

    /** Enough to follow a blow-up until the rhs overflows. */
    private static final int MOST_STRIDES = 8000;

    /** A singular point lies fewer than this many strides ahead. */
    private static final double SIGHT = 16;

    /** Beyond an overflow of the rhs no time passes that t could show, and only the tangent is left to follow. */
    private static final double SIGHT_AT_OVERFLOW = 0x1p20;

    /** A surface that stays in sight for this many strides is the singular point itself, which strides only approach. */
    private static final int SIGHTINGS = 128;

    private static final class Point {
        final double[] y;
        final double[] g;
        double t;

        Point(int dimension, int functions) {
            y = new double[dimension];
            g = new double[functions];
        }
    }

    private final EventLocator locator;
    private final Flow flow;
    private final double start;
    private final double limit;
    private final double direction;
    private final double[] slope;
    private final double[] slopeAhead;

    private Point here;
    private Point ahead;
    private Point middle;
    private double elapsed;

    /** Starts from (t, y), where the locator stands, and calls the model at no time beyond {@code limit}. */
    public FinalApproach(EventLocator locator, Flow flow, double t, double[] y, double limit) {
        this.locator = locator;
        this.flow = flow;
        this.limit = limit;
        start = t;
        direction = Math.signum(limit - t);
        slope = new double[y.length];
        slopeAhead = new double[y.length];
        here = new Point(y.length, locator.functions.length);
        ahead = new Point(y.length, locator.functions.length);
        middle = new Point(y.length, locator.functions.length);
        here.t = t;
        System.arraycopy(y, 0, here.y, 0, y.length);
    }

    /** Returns whether a function fires just ahead, in a run that began at {@code origin}. The locator has then found it. */
    public boolean reachesSurface(double origin) {
        double allowed = Math.min(SHARE_OF_RUN * Math.abs(start - origin), Math.abs(limit - start))
                + FLOATS_OF_TIME * Math.ulp(start);
        flow.events(start, here.y, here.g);
        flow.slope(start, here.y, slope);
        double stride = Math.ulp(start);
        int sightings = 0;
        for (int strides = 0; strides < MOST_STRIDES && elapsed + stride <= allowed && stride > 0; strides++) {
            sightings += firesAfter(Math.min(SIGHT * stride, allowed)) ? 1 : 0;
            if (sightings > SIGHTINGS || firesAfter(stride)) {
                return land();
            }
            double change = slopeChange();
            if (change <= SLOPE_CHANGE) {
                if (take(stride)) {
                    return land();
                }
                stride *= change <= 0.5 * SLOPE_CHANGE ? 2 : 1;
            } else if (change == Double.POSITIVE_INFINITY
                    && firesAfter(Math.min(SIGHT_AT_OVERFLOW * stride, allowed))) {
                return land();
            } else {
                stride *= 0.5;
            }
            locator.trajectory.checkLimits();
        }
        return false;
    }

    /** Returns the state just past the surface, or on it. Its time is the locator's. */
    public double[] state() {
        return ahead.y;
    }

    private boolean firesAfter(double stride) {
        for (int j = 0; j < slope.length; j++) {
            ahead.y[j] = here.y[j] + direction * stride * slope[j];
        }
        double t =
                direction * Math.max(direction * Math.nextAfter(start, limit), direction * start + (elapsed + stride));
        ahead.t = direction * (t - limit) > 0 ? limit : t;
        return stopsAt(ahead);
    }

    private boolean stopsAt(Point point) {
        if (!isFinite(point.y)) {
            return false;
        }
        flow.events(point.t, point.y, point.g);
        return locator.stops(point.t, point.g);
    }

    private static boolean isFinite(double[] values) {
        return Arrays.stream(values).allMatch(Double::isFinite);
    }

    /**
     * Returns how much the state ahead changes the slope, as a share of it; NaN if there is no slope. The time is left
     * as it is, since no shorter stride could refine one float of it.
     */
    private double slopeChange() {
        if (!isFinite(ahead.y)) {
            return Double.NaN;
        }
        flow.slope(here.t, ahead.y, slopeAhead);
        double change = 0;
        double size = Double.MIN_VALUE;
        for (int j = 0; j < slope.length; j++) {
            change = Math.max(change, Math.abs(slopeAhead[j] - slope[j]));
            size = Math.max(size, Math.abs(slope[j]));
        }
        return Double.isFinite(change) ? Math.min(change / size, Double.MAX_VALUE) : change;
    }

    /** Moves on by a stride, unless that passes a surface. */
    private boolean take(double stride) {
        for (int j = 0; j < slope.length; j++) {
            ahead.y[j] += 0.5 * direction * stride * (slopeAhead[j] - slope[j]);
        }
        if (stopsAt(ahead)) {
            return true;
        }
        Point spare = here;
        here = ahead;
        ahead = spare;
        elapsed += stride;
        flow.slope(here.t, here.y, slope);
        return false;
    }

    /**
     * Bisects down to neighbouring floats of the state. So a level comes out at exactly zero, where its root is defined,
     * and the run can go on from there.
     */
    private boolean land() {
        while (halve()) {
            Point spare = middle;
            if (stopsAt(middle)) {
                middle = ahead;
                ahead = spare;
            } else {
                middle = here;
                here = spare;
            }
        }
        if (Arrays.stream(ahead.g).anyMatch(Double::isNaN)) {
            return false;
        }
        locator.arrive(start, here.g, ahead.t, ahead.g);
        return true;
    }

    /** Returns whether there is a point between the two. Its time is never the start's, so that the event takes time. */
    private boolean halve() {
        middle.t = midpoint(here.t, ahead.t);
        boolean between = middle.t != ahead.t;
        for (int j = 0; j < slope.length; j++) {
            middle.y[j] = midpoint(here.y[j], ahead.y[j]);
            between |= middle.y[j] != ahead.y[j];
        }
        return between;
    }

    /** Returns {@code b} if no float lies between the two. */
    private static double midpoint(double a, double b) {
        double mean = a + 0.5 * (b - a);
        return mean == a ? b : mean;
    }
}
