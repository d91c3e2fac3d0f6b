package org.zerocross.events;

/**
 * Asks the rhs whether a root of the interpolant is a crossing. Where g is stiff, or lost in rounding, the interpolant
 * can reach zero while the rhs still points back. No solution crosses there, so the root is the solution's own error.
 * The function then keeps its side within a band as wide as its rounding, and the run goes on from the root with a step
 * short enough to follow it back. A root at the far edge of that band always stands, so a wrong verdict only delays it.
 */
public final class CrossingCheck {
    /** Rounding is measured by moving t, and each component of y, by about this many floats. */
    private static final double NUDGE = 32;

    /** Nudges that differ by multiples of this do not cancel in a difference of two components. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private static final double REACH_GROWTH = 8;

    /**
     * A rhs that tests the sign of g itself points back from just past every root, although the state does get there.
     * After this many refusals that no handler has answered, the rhs is therefore asked just before the root.
     */
    private static final int REFUSALS_FROM_BEYOND = 8;

    private final EventLocator locator;
    private final Flow flow;
    private final double[] y;
    private final double[] slope;
    private final double[] moved;
    private final double[] g;
    private final double[] gMoved;

    private double t;
    private double limit;
    private double firstStep;

    public CrossingCheck(EventLocator locator, Flow flow, int dimension) {
        this.locator = locator;
        this.flow = flow;
        y = new double[dimension];
        slope = new double[dimension];
        moved = new double[dimension];
        g = new double[locator.functions.length];
        gMoved = new double[g.length];
    }

    /**
     * Checks the crossing just found, and returns whether nothing fires after all. The locator has then moved past it.
     *
     * @param stiff whether the problem may be stiff; if not, only functions that have once come straight back are checked
     * @param end the time beyond which the model may not be called
     */
    public boolean refutes(boolean stiff, double end) {
        if (!locator.robust) {
            return false;
        }
        Bracket root = locator.bracket;
        limit = end;
        t = Double.NaN;
        firstStep = Double.POSITIVE_INFINITY;
        boolean stands = false;
        for (int i = 0; i < g.length; i++) {
            TrackedFunction function = locator.functions[i];
            if (function.side.stops(root.past, root.gPast[i])) {
                function.cameStraightBack |= function.peak < SidesAfterHandler.BAND * function.resolution;
                boolean doubtful = (stiff || function.cameStraightBack) && function.side.heldWithin() == 0;
                stands |= !(doubtful && refuse(function, i, root));
            }
        }
        if (!stands) {
            locator.passOver();
        }
        return !stands;
    }

    /** Returns the size of a step from the refuted root that shows g on its way back. */
    public double firstStep() {
        return firstStep;
    }

    private boolean refuse(TrackedFunction function, int i, Bracket root) {
        standAt(function.refusals < REFUSALS_FROM_BEYOND ? root.past : root.before);
        double room = Math.min(Math.abs(limit - t), locator.longestStep());
        double shortest = NUDGE * Math.ulp(t) + Math.abs(root.past - root.before);
        if (!(shortest < room)) {
            return false;
        }
        double change = Math.abs(root.gPast[i] - root.gBefore[i]);
        double rounding = rounding(i, shortest);
        if (!(change <= rounding || function.isSmoothAcross(change))) {
            return false;
        }
        double band = Math.max(rounding, SidesAfterHandler.BAND * change);
        for (double reach = shortest; reach < room; reach *= REACH_GROWTH) {
            double gain = function.side.sign() * changeAlongTangent(i, reach);
            if (gain > band) {
                function.side.holdWithin(band);
                function.refusals++;
                firstStep = Math.min(firstStep, reach);
                return true;
            }
            if (!(gain >= -band)) {
                break;
            }
        }
        return false;
    }

    private void standAt(double time) {
        if (time != t) {
            t = time;
            flow.state(t, y);
            flow.slope(t, y, slope);
            flow.events(t, y, g);
        }
    }

    /** Nudges forwards, so as not to go back over a jump in g. */
    private double rounding(int i, double nudgeInTime) {
        double direction = Math.signum(limit - t);
        flow.events(t + direction * nudgeInTime, y, gMoved);
        double fromTime = Math.abs(gMoved[i] - g[i]);
        for (int j = 0; j < y.length; j++) {
            double floats = NUDGE * (0.5 + j * GOLDEN_RATIO % 1);
            moved[j] = y[j] + Math.copySign(floats * Math.ulp(y[j]), direction * slope[j]);
        }
        flow.events(t, moved, gMoved);
        return fromTime + Math.abs(gMoved[i] - g[i]);
    }

    private double changeAlongTangent(int i, double reach) {
        double later = t + Math.copySign(reach, limit - t);
        for (int j = 0; j < y.length; j++) {
            moved[j] = y[j] + (later - t) * slope[j];
        }
        flow.events(later, moved, gMoved);
        return gMoved[i] - g[i];
    }
}
