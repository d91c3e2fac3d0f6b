package org.zerocross.events;

/**
 * Decides whether the firings of one event function accumulate. The measure is the clarity of each excursion between
 * two of them: its size in units of what rounding leaves uncertain. So no threshold is absolute in t or in g, and
 * events that are merely fast never count.
 */
final class AccumulationDetector {
    /** An excursion no clearer than this is the overshoot of the last root coming straight back. */
    private static final double CHATTER_CLARITY = 4;

    private static final int CHATTERS = 8;

    // Where the handler is not seen to act, the state may only be settling on the surface, with flickers of rounding
    // that pass. A mode kept in a field looks the same, but goes on.
    private static final int UNANSWERED_CHATTERS = 512;
    private static final int UNANSWERED_DESCENTS = 10;

    /** Shrinking excursions are stopped with three digits to spare, while the next can still be seen. */
    private static final double ZENO_CLARITY = 1024;

    /** Four times the band in which a bounce cannot be seen. */
    private static final double VISIBLE_CLARITY = 4 * SidesAfterHandler.BAND;

    private static final int ZENO_DESCENTS = 4;
    private static final double DESCENT = 0.9;

    /** An oscillation that dies away into rounding also has gaps that happen to fall, but not by this much. */
    private static final double ZENO_SHRINKAGE = 1.0 / 32;

    /**
     * A rhs that tests the sign itself chatters within the error tolerance, far above rounding. It shows as this many
     * firings in a row that no handler acts on, each tiny both in t and in g.
     */
    private static final int TREMORS = 20_000;

    private static final double TREMOR_SHARE = 1e-5;

    /** How much slower one side of a chattering jump may be than the other. */
    private static final double WIDEST_PACE_RATIO = 1e4;

    /** Flickers of rounding that take a fair part of a step each do not hold the run up. */
    private static final double STALLING_SHARE_OF_STEP = 1e-3;

    /** Where g jumps its size says nothing, and the gap in time is measured in this share of the step instead. */
    private static final double JUMP_SHARE_OF_STEP = 1e-11;

    /** The same for bounces off a jump, as a share of the first flight. Shorter ones would fall into the mute. */
    private static final double JUMP_SHARE_OF_FLIGHT = 1e-8;

    private double lastTime = Double.NaN;
    private double lastGap = Double.NaN;
    private double lastRatio = Double.NaN;
    private double gapBefore = Double.NaN;
    private double lastClarity = Double.NaN;
    private double lastResolution;
    private double referenceGap = Double.NaN;
    private double firstGap;
    private int descents;
    private int chatters;
    private boolean bounced;
    private boolean acted;
    private boolean kicked;
    private boolean rebounded;
    private boolean shrinking;
    private int lastCrossing;
    private int tremors;

    /** Notes a firing in a step of the given length, and returns whether it is one too many. */
    boolean fired(TrackedFunction function, Bracket root, double stepLength, double longestStep) {
        double t = root.past;
        double gap = Math.abs(t - lastTime);
        countDescent(gap);
        double clarity = clarity(function, root, gap, stepLength);
        boolean stalling = gap <= STALLING_SHARE_OF_STEP * Math.max(stepLength, STALLING_SHARE_OF_STEP * longestStep)
                || gap <= 64 * Math.ulp(t);
        // A jump hides how far the state went, and a slow return from one side must not pass for an excursion.
        boolean slowReturn = !function.continuous()
                && lastClarity <= CHATTER_CLARITY
                && clarity <= CHATTER_CLARITY * WIDEST_PACE_RATIO;
        if (clarity <= CHATTER_CLARITY || slowReturn) {
            chatters += stalling ? 1 : 0;
        } else if (!(clarity <= VISIBLE_CLARITY)) {
            chatters = 0;
        }
        // A weak bounce can go from clear to invisible at once, so the next one is predicted from the last two.
        double ratio = gap / lastGap;
        boolean geometric = kicked && ratio < DESCENT && ratio < 2 * lastRatio && lastRatio < 2 * ratio;
        boolean vanishing = geometric && clarity * ratio * ratio <= VISIBLE_CLARITY;
        // Both of the last two, since a mode that turns the state round makes every other excursion a mere overshoot.
        boolean fading = descents >= (acted ? ZENO_DESCENTS : UNANSWERED_DESCENTS)
                && clarity <= ZENO_CLARITY
                && (bounced || lastClarity <= ZENO_CLARITY)
                && (bounced || stalling || gap <= ZENO_SHRINKAGE * firstGap);
        shrinking = bounced && ratio < DESCENT;
        rebounded = bounced && function.crossed == lastCrossing;
        lastCrossing = function.crossed;
        boolean tremor = gap <= TREMOR_SHARE * longestStep && function.peak <= TREMOR_SHARE * function.scale;
        tremors = tremor ? tremors + 1 : 0;
        gapBefore = lastGap;
        lastClarity = clarity;
        lastTime = t;
        lastGap = gap;
        lastRatio = ratio;
        lastResolution = function.resolution;
        return chatters >= (acted ? CHATTERS : UNANSWERED_CHATTERS) || tremors >= TREMORS || vanishing || fading;
    }

    /** Takes the longer of the last two gaps, since the two sides of a surface may differ much in pace. */
    private void countDescent(double gap) {
        double longer = lastGap > gap ? lastGap : gap;
        if (longer < DESCENT * referenceGap) {
            descents++;
            referenceGap = longer;
        } else if (!(longer <= 2 * referenceGap)) {
            descents = 0;
            referenceGap = longer;
            firstGap = longer;
        }
    }

    private double clarity(TrackedFunction function, Bracket root, double gap, double stepLength) {
        if (function.continuous()) {
            return function.peak / (lastResolution > function.resolution ? lastResolution : function.resolution);
        }
        double unit = Math.max(
                Math.max(Math.ulp(root.past), Math.abs(root.past - root.before)), JUMP_SHARE_OF_STEP * stepLength);
        return gap / (bounced && descents >= ZENO_DESCENTS ? Math.max(unit, JUMP_SHARE_OF_FLIGHT * firstGap) : unit);
    }

    /** Notes what the handler did, and whether it left the function at its root. */
    void handled(HandlerEffect effect, boolean atRoot) {
        kicked = effect.changedState();
        bounced = kicked && atRoot;
        acted = kicked || effect.changedSwitches();
        if (acted) {
            tremors = 0;
        }
    }

    /** Returns whether the last firing ended a bounce: the state came to the surface from the same side as before. */
    boolean rebounded() {
        return rebounded;
    }

    /** Returns whether that bounce was so low that rounding may have hidden its slope. */
    boolean hopped() {
        return rebounded && lastClarity <= ZENO_CLARITY * ZENO_CLARITY;
    }

    /** Returns the time between the last two firings, or NaN. */
    double lastGap() {
        return lastGap;
    }

    /** Returns the time between the two firings before the last, or NaN. */
    double gapBefore() {
        return gapBefore;
    }

    /** Returns whether the last firing ended a bounce that was shorter than the one before. */
    boolean shrinking() {
        return shrinking;
    }

    void forget() {
        shrinking = false;
        lastTime = Double.NaN;
        lastGap = Double.NaN;
        referenceGap = Double.NaN;
        descents = 0;
        chatters = 0;
        tremors = 0;
    }
}
