package org.zerocross.events;

/** The straight line on which the rhs leaves one point, and the event functions along it. */
final class Tangent {
    /** Rounding is measured by moving t, and each component of y, by about this many floats. */
    private static final double NUDGE = 8;

    /** Nudges that differ by multiples of this do not cancel in a difference of two components. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private static final double REACH_GROWTH = 8;

    private final Flow flow;
    private final double[] y;
    private final double[] slope;
    private final double[] g;
    private final double[] moved;
    private final double[] gMoved;

    private double t;
    private double limit;

    Tangent(Flow flow, int dimension, int functions) {
        this.flow = flow;
        y = new double[dimension];
        slope = new double[dimension];
        moved = new double[dimension];
        g = new double[functions];
        gMoved = new double[functions];
    }

    /** Starts on the interpolant. The model is called at no time beyond {@code end}. */
    void startAt(double time, double end) {
        t = time;
        limit = end;
        flow.state(t, y);
        evaluate();
    }

    /** Starts where another tangent gets to in a time of {@code reach}. */
    void startOn(Tangent other, double reach) {
        limit = other.limit;
        t = other.follow(reach, y);
        evaluate();
    }

    private void evaluate() {
        flow.slope(t, y, slope);
        flow.events(t, y, g);
    }

    double value(int i) {
        return g[i];
    }

    /** Returns how much of a function may be rounding. The nudges go forwards, so as not to go back over a jump in it. */
    double rounding(int i) {
        flow.events(timeAfter(NUDGE * Math.ulp(t)), y, gMoved);
        double fromTime = Math.abs(gMoved[i] - g[i]);
        for (int j = 0; j < y.length; j++) {
            double floats = NUDGE * (0.5 + j * GOLDEN_RATIO % 1);
            moved[j] = y[j] + Math.copySign(floats * Math.ulp(y[j]), Math.signum(limit - t) * slope[j]);
        }
        flow.events(t, moved, gMoved);
        return fromTime + Math.abs(gMoved[i] - g[i]);
    }

    /**
     * Returns how fast a function rises as the run goes on, over the shortest reach that changes it by more than
     * {@code noise}. If no reach below {@code longest} does, that is 0.
     */
    double rate(int i, double noise, double longest) {
        double room = Math.min(Math.abs(limit - t), longest);
        for (double reach = NUDGE * Math.ulp(Math.abs(t) + longest); reach < room; reach *= REACH_GROWTH) {
            flow.events(follow(reach, moved), moved, gMoved);
            if (!(Math.abs(gMoved[i] - g[i]) <= noise)) {
                return (gMoved[i] - g[i]) / reach;
            }
        }
        return 0;
    }

    /** Writes the state after a time of {@code reach}, and returns the time there. */
    private double follow(double reach, double[] state) {
        double signedReach = Math.copySign(reach, limit - t);
        for (int j = 0; j < y.length; j++) {
            state[j] = y[j] + signedReach * slope[j];
        }
        return timeAfter(reach);
    }

    private double timeAfter(double reach) {
        return reach < Math.abs(limit - t) ? t + Math.copySign(reach, limit - t) : limit;
    }
}
