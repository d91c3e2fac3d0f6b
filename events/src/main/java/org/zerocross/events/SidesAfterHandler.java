package org.zerocross.events;

/** Decides from what a handler did how each event function leaves the event: on which side, or bouncing off zero. */
final class SidesAfterHandler {
    /** After a bounce, this many resolutions of g count as the surface: enough to measure how the state leaves it. */
    static final double BAND = 16;

    /** After a bounce off a jump in g, the share of the last flight, or of the step, allowed for coming back. */
    private static final double MUTED_SHARE = 1e-4;

    /** A function that stays at exactly zero for this share of a step is at rest there, and on neither side. */
    private static final double LEANING_SHARE = 1e-6;

    private final Trajectory trajectory;
    private final TrackedFunction[] functions;
    private final Bracket bracket;
    private final ExtraSamples extraSamples;
    private final boolean robust;

    private double signedStep;
    private double longestStep;
    private double shortestFlight = Double.POSITIVE_INFINITY;

    SidesAfterHandler(
            Trajectory trajectory,
            TrackedFunction[] functions,
            Bracket bracket,
            ExtraSamples extraSamples,
            boolean robust) {
        this.trajectory = trajectory;
        this.functions = functions;
        this.bracket = bracket;
        this.extraSamples = extraSamples;
        this.robust = robust;
    }

    void beginEvent() {
        shortestFlight = Double.POSITIVE_INFINITY;
    }

    /** Takes the step in which the event lies, and the longest of the run. They are the only scales of time. */
    void afterStep(double signedLength, double longest) {
        signedStep = signedLength;
        longestStep = longest;
    }

    /** Returns the shortest of the flights that ended in a bounce at this event, or infinity. */
    double shortestFlight() {
        return shortestFlight;
    }

    /** Compares g with the values before the handler, updating those it deals with. Returns whether any jumped. */
    boolean handled(double t, double[] now, double[] g, HandlerEffect effect) {
        boolean jumped = false;
        for (int i = 0; i < functions.length; i++) {
            TrackedFunction function = functions[i];
            int before = function.crossed != 0 ? function.crossed : function.side.sign();
            boolean atRoot = function.crossed != 0
                    && (function.continuous() ? Math.abs(g[i]) <= BAND * function.resolution : before * g[i] >= 0);
            int jump = !atRoot && before * g[i] < -function.side.heldWithin() ? -before : 0;
            function.fired = jump != 0 && function.side.wanted(jump) ? jump : 0;
            jumped |= function.fired != 0;
            if (function.crossed != 0) {
                function.side.forget(g[i]);
                function.leak.stop();
                function.probedSide = 0;
                function.accumulation.handled(effect, atRoot);
                if (atRoot && robust) {
                    leaveAtRoot(function, i, t, g[i], effect);
                }
                function.peak = Math.abs(g[i]);
                function.crossed = 0;
                now[i] = g[i];
            } else {
                carryOver(function, i, t, now, g[i], effect);
            }
            if (effect.accumulation()) {
                function.accumulation.forget();
            }
        }
        return jumped;
    }

    /** Takes a function that did not cross into the mode that the handler has left. */
    private void carryOver(TrackedFunction function, int i, double t, double[] now, double g, HandlerEffect effect) {
        boolean redefined = g != now[i] && (effect.changedSwitches() || !effect.changedState());
        if (g != now[i] || (effect.changedSwitches() && !function.accumulation.shrinking())) {
            function.probedSide = 0;
        }
        if (effect.changedSwitches() && !function.accumulation.shrinking()) {
            function.leak.stop();
        }
        if (redefined) {
            // The constant that masked the function was no excursion.
            function.peak = Math.abs(g);
            if (g == 0 && robust && t == bracket.past && !effect.changedState() && !effect.accumulation()) {
                function.side.read(0);
                now[i] = 0;
                lean(function, i, t);
            }
        }
    }

    /** The new mode may define g with the other sign, so this asks it which side the run came from. */
    private void lean(TrackedFunction function, int i, double t) {
        if (bracket.before != t) {
            trajectory.evaluate(bracket.before, bracket.gTrial);
            function.side.lean(-(int) Math.signum(bracket.gTrial[i]));
            function.leaningUntil = t + Math.copySign(LEANING_SHARE * longestStep, signedStep);
        }
    }

    private void leaveAtRoot(TrackedFunction function, int i, double t, double g, HandlerEffect effect) {
        if (!effect.changedState() && !effect.accumulation()) {
            if (g == 0 && (function.monotone || effect.changedSwitches())) {
                lean(function, i, t);
            }
            return;
        }
        if (function.accumulation.rebounded() && !effect.accumulation()) {
            shortestFlight = Math.min(shortestFlight, function.accumulation.lastGap());
        }
        if (function.continuous()) {
            function.side.putOnSurface(BAND * function.resolution);
            // A new mode may mean the state to sink, unless its bounces have been shrinking through the same change.
            boolean sameMode =
                    !effect.changedSwitches() || (function.accumulation.shrinking() && !effect.accumulation());
            // A hop of a few roundings shows no slope, but the bounce before it has shown the surface to be solid.
            if ((function.monotone || effect.accumulation() || function.accumulation.hopped()) && sameMode) {
                // On a straight line sinking looks like passing, so only the earlier bounces can tell.
                boolean sealed =
                        !effect.changedState() || (function.accumulation.rebounded() && trajectory.isStraight());
                function.leak.watch(function.crossed, t, g, BAND * function.resolution, sealed);
            }
        }
        if (!function.monotone) {
            double step = Math.abs(signedStep);
            double flight = function.accumulation.lastGap() < step ? function.accumulation.lastGap() : step;
            double back = t + Math.copySign(Math.max(MUTED_SHARE * flight, BAND * Math.ulp(t)), signedStep);
            if (!function.continuous()) {
                function.side.mute(t, back);
            }
            function.probedSide = effect.accumulation() ? 0 : function.crossed;
            extraSamples.probeAt(back);
        }
    }
}
