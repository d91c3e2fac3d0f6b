package org.zerocross.events;

/** Decides from what a handler did how each event function leaves the event: on which side, or bouncing off zero. */
final class Departure {
    /** After a bounce, this many resolutions of g count as the surface: enough to measure how the state leaves it. */
    static final double BAND = 16;

    /** After a bounce off a jump in g, the share of the last flight, or of the step, allowed for coming back. */
    private static final double MUTED_SHARE = 1e-4;

    /** A function that stays at exactly zero for this share of a step is at rest there, and on neither side. */
    private static final double LEANING_SHARE = 1e-6;

    private final Trajectory trajectory;
    private final Watch[] watches;
    private final Bracket bracket;
    private final Caution caution;
    private final boolean robust;

    private double signedStep;
    private double longestStep;
    private double shortestFlight = Double.POSITIVE_INFINITY;

    Departure(Trajectory trajectory, Watch[] watches, Bracket bracket, Caution caution, boolean robust) {
        this.trajectory = trajectory;
        this.watches = watches;
        this.bracket = bracket;
        this.caution = caution;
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
    boolean handled(double t, double[] now, double[] g, HandlerEffect handling) {
        boolean jumped = false;
        for (int i = 0; i < watches.length; i++) {
            Watch watch = watches[i];
            int before = watch.crossed != 0 ? watch.crossed : watch.side.sign();
            boolean atRoot = watch.crossed != 0
                    && (watch.continuous() ? Math.abs(g[i]) <= BAND * watch.resolution : before * g[i] >= 0);
            int jump = !atRoot && before * g[i] < 0 ? -before : 0;
            watch.fired = jump != 0 && watch.side.wanted(jump) ? jump : 0;
            jumped |= watch.fired != 0;
            if (watch.crossed != 0) {
                watch.side.forget(g[i]);
                watch.bounce.stop();
                watch.probedSide = 0;
                watch.accumulation.handled(handling, atRoot);
                if (atRoot && robust) {
                    leaveAtRoot(watch, i, t, g[i], handling);
                }
                watch.peak = Math.abs(g[i]);
                watch.crossed = 0;
                now[i] = g[i];
            } else {
                carryOver(watch, i, t, now, g[i], handling);
            }
            if (handling.accumulation()) {
                watch.accumulation.forget();
            }
        }
        return jumped;
    }

    /** Takes a function that did not cross into the mode that the handler has left. */
    private void carryOver(Watch watch, int i, double t, double[] now, double g, HandlerEffect handling) {
        boolean redefined = g != now[i] && (handling.changedSwitches() || !handling.changedState());
        if (g != now[i] || (handling.changedSwitches() && !watch.accumulation.shrinking())) {
            watch.probedSide = 0;
        }
        if (handling.changedSwitches() && !watch.accumulation.shrinking()) {
            watch.bounce.stop();
        }
        if (redefined) {
            // The constant that masked the function was no excursion.
            watch.peak = Math.abs(g);
            if (g == 0 && robust && t == bracket.past && !handling.changedState() && !handling.accumulation()) {
                watch.side.read(0);
                now[i] = 0;
                lean(watch, i, t);
            }
        }
    }

    /** The new mode may define g with the other sign, so this asks it which side the run came from. */
    private void lean(Watch watch, int i, double t) {
        if (bracket.before != t) {
            trajectory.evaluate(bracket.before, bracket.gTrial);
            watch.side.lean(-(int) Math.signum(bracket.gTrial[i]));
            watch.leaningUntil = t + Math.copySign(LEANING_SHARE * longestStep, signedStep);
        }
    }

    private void leaveAtRoot(Watch watch, int i, double t, double g, HandlerEffect handling) {
        if (!handling.changedState() && !handling.accumulation()) {
            if (g == 0 && (watch.monotone || handling.changedSwitches())) {
                lean(watch, i, t);
            }
            return;
        }
        if (watch.accumulation.rebounded() && !handling.accumulation()) {
            shortestFlight = Math.min(shortestFlight, watch.accumulation.lastGap());
        }
        if (watch.continuous()) {
            watch.side.putOnSurface(BAND * watch.resolution);
            // A new mode may mean the state to sink, unless its bounces have been shrinking through the same change.
            boolean sameMode =
                    !handling.changedSwitches() || (watch.accumulation.shrinking() && !handling.accumulation());
            // A hop of a few roundings shows no slope, but the bounce before it has shown the surface to be solid.
            if ((watch.monotone || handling.accumulation() || watch.accumulation.hopped()) && sameMode) {
                // On a straight line sinking looks like passing, so only the earlier bounces can tell.
                boolean sealed =
                        !handling.changedState() || (watch.accumulation.rebounded() && trajectory.isStraight());
                watch.bounce.watch(watch.crossed, t, g, BAND * watch.resolution, sealed);
            }
        }
        if (!watch.monotone) {
            double step = Math.abs(signedStep);
            double flight = watch.accumulation.lastGap() < step ? watch.accumulation.lastGap() : step;
            double back = t + Math.copySign(Math.max(MUTED_SHARE * flight, BAND * Math.ulp(t)), signedStep);
            if (!watch.continuous()) {
                watch.side.mute(t, back);
            }
            watch.probedSide = handling.accumulation() ? 0 : watch.crossed;
            caution.probeAt(back);
        }
    }
}
