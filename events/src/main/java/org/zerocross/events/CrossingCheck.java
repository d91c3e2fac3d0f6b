package org.zerocross.events;

/**
 * Asks the rhs whether a root of the interpolant is a crossing. Where g is stiff, or lost in rounding, the interpolant
 * can reach zero while the rhs still points back. No solution crosses there, so the root is the solution's own error.
 * The function then keeps its side within a band as wide as its rounding, and the run goes on from the root with a step
 * short enough to follow it back. The band can grow only so far, so a wrong verdict only delays an event.
 */
public final class CrossingCheck {
    /** Each refuted root at the edge of a band doubles the band. After this many, the next one stands. */
    private static final int MOST_WIDENINGS = 8;

    /** A few roundings past zero, as a share of the noise: a doubt is to delay the event, never to hasten it. */
    private static final double JUST_PAST = 1.0 / 8;

    /** From this many times as far from the surface, a stiff rhs pushes this many times as hard, and one that jumps no harder. */
    private static final double FARTHER = 64;

    /** The step after a refuted root is to take g back by this many times its noise, and so out of the band. */
    private static final double NOISES_BACK = 4;

    private final EventLocator locator;
    private final Tangent atRoot;
    private final Tangent nearby;

    private double firstStep;

    // The function being checked, and how fast the rhs takes it back from its root.
    private int event;
    private int side;
    private double noise;
    private double back;

    public CrossingCheck(EventLocator locator, Flow flow, int dimension) {
        this.locator = locator;
        atRoot = new Tangent(flow, dimension, locator.functions.length);
        nearby = new Tangent(flow, dimension, locator.functions.length);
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
        firstStep = Double.POSITIVE_INFINITY;
        boolean started = false;
        boolean stands = false;
        for (event = 0; event < locator.functions.length; event++) {
            TrackedFunction function = locator.functions[event];
            if (function.side.stops(root.past, root.gPast[event])) {
                function.doubt.cameStraightBack |= function.peak < SidesAfterHandler.BAND * function.resolution;
                boolean doubtful = stiff || function.doubt.cameStraightBack;
                if (doubtful && !started) {
                    atRoot.startAt(root.past, end);
                    started = true;
                }
                stands |= !(doubtful && refuse(function, Math.abs(root.gPast[event] - root.gBefore[event])));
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

    private boolean refuse(TrackedFunction function, double change) {
        double t = locator.bracket.past;
        double held = function.side.heldWithin();
        function.doubt.widenings = held == 0 ? 0 : function.doubt.widenings + 1;
        double rounding = atRoot.rounding(event);
        boolean jumps = !(change <= rounding || function.isSmoothAcross(change));
        if (jumps || function.doubt.widenings > MOST_WIDENINGS) {
            return false;
        }
        side = function.side.sign();
        double own = Math.max(rounding, SidesAfterHandler.BAND * change);
        noise = Math.max(own, function.doubt.unseenDip(t, function.peak, rounding, locator.longestStep()));
        back = side * atRoot.rate(event, noise, locator.longestStep());
        if (!(back > 0)) {
            function.doubt.confirmed(t, own, rounding);
            return false;
        }
        // From the edge of a band, a stiff rhs also points back if the solution is merely less far past zero.
        double backAtSurface = held > 0 ? backAt(-JUST_PAST * noise) : back;
        if (!(backAtSurface > 0) || slides(backAtSurface)) {
            return false;
        }
        function.side.holdWithin(noise + 2 * held);
        function.doubt.refuted(t);
        firstStep = Math.min(firstStep, NOISES_BACK * noise / back);
        return true;
    }

    /** A rhs that tests the sign of g itself, such as dry friction, points back from beyond a surface that it does reach. */
    private boolean slides(double backAtSurface) {
        double near = backAt(noise);
        if (!(near < 0)) {
            return false;
        }
        double far = backAt(FARTHER * noise);
        boolean gotThere = side * nearby.value(event) > 0.5 * FARTHER * noise;
        return gotThere && backAtSurface - far < Math.sqrt(FARTHER) * (backAtSurface - near);
    }

    /** Returns how fast the rhs takes the function back where the tangent has brought it to this height on its own side. */
    private double backAt(double height) {
        nearby.startOn(atRoot, Math.max(0, (height - side * atRoot.value(event)) / back));
        return side * nearby.rate(event, noise, locator.longestStep());
    }
}
