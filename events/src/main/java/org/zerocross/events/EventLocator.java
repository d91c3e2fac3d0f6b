package org.zerocross.events;

import org.zerocross.Crossing;
import org.zerocross.Options.EventDetection;

/**
 * Follows a problem's event functions from step to step. After {@link #search} has found something, the caller may
 * {@link #join} more to it, then calls {@link #fire}, runs the handler and reports back with {@link #handled}.
 */
public final class EventLocator {
    /** After a bounce, this many resolutions of g count as the surface: enough to measure how the state leaves it. */
    static final double BAND = 16;

    /** The widest gap between Chebyshev samples, as a share of their interval. */
    private static final double WIDEST_GAP = 0.5 * Spectrum.NODES[Spectrum.MIDDLE + 1];

    /** After a bounce off a jump in g, the share of the last flight, or of the step, allowed for coming back. */
    private static final double MUTED_SHARE = 1e-4;

    private final Trajectory trajectory;
    private final Crossing[] filters;
    private final boolean robust;
    private final Watch[] watches;
    private final Bracket bracket;
    private final StepSearch search;
    private final RootRefiner refiner;

    /** The event functions where the run stands. */
    private double[] now;

    private double[] next;
    private double stepStart;
    private double stepEnd;
    private Finding finding = Finding.NOTHING;
    private int culprit;

    /** Starts from the values {@code g}. */
    public EventLocator(Trajectory trajectory, Crossing[] filters, EventDetection rule, double[] g) {
        this.trajectory = trajectory;
        this.filters = filters;
        robust = rule == EventDetection.ROBUST;
        watches = new Watch[g.length];
        for (int i = 0; i < g.length; i++) {
            watches[i] = new Watch(filters[i], !robust);
            watches[i].side.read(g[i]);
        }
        bracket = new Bracket(g.length);
        search = new StepSearch(trajectory, watches, bracket);
        refiner = new RootRefiner(trajectory, watches, bracket);
        now = g.clone();
        next = new double[g.length];
    }

    /** Takes the values afresh where the run stands. A jump across zero is no crossing. */
    public void read(double[] g) {
        for (int i = 0; i < watches.length; i++) {
            if (g[i] != now[i]) {
                watches[i].side.read(g[i]);
                watches[i].follow(g[i]);
                now[i] = g[i];
                if (watches[i].side.sign() != 0) {
                    watches[i].bounce.stop();
                }
            }
        }
    }

    /** Returns an action that puts the sides back as they are now. */
    public Runnable checkpoint() {
        double[] values = now.clone();
        Side[] sides = new Side[watches.length];
        for (int i = 0; i < sides.length; i++) {
            sides[i] = new Side(filters[i], !robust);
            sides[i].copyFrom(watches[i].side);
        }
        return () -> {
            System.arraycopy(values, 0, now, 0, values.length);
            for (int i = 0; i < sides.length; i++) {
                watches[i].side.copyFrom(sides[i]);
            }
        };
    }

    /**
     * Searches a step, with samples at most {@code spacing} apart. Roots within {@code coincidence} of the first are
     * found with it, and one that near the step's end is found at the end.
     */
    public Finding search(double from, double to, double spacing, double coincidence) {
        stepStart = from;
        stepEnd = to;
        search.beginStep(from, to);
        double longest = robust ? spacing / WIDEST_GAP : spacing;
        double pieces = Math.abs(to - from) > longest ? Math.ceil(Math.abs(to - from) / longest) : 1;
        double start = from;
        for (long piece = 1; piece <= pieces; piece++) {
            double end = piece == pieces ? to : from + (to - from) * (piece / pieces);
            trajectory.evaluate(end, next);
            finding = robust ? search.search(start, now, end, next) : compareEnds(start, end);
            if (finding != Finding.NOTHING) {
                return finding == Finding.LEAK ? backToStepStart() : locate(coincidence);
            }
            double[] spare = now;
            now = next;
            next = spare;
            start = end;
        }
        for (int i = 0; i < watches.length; i++) {
            if (now[i] == 0) {
                watches[i].side.read(0);
            }
        }
        return Finding.NOTHING;
    }

    private Finding compareEnds(double start, double end) {
        for (int i = 0; i < watches.length; i++) {
            if (watches[i].side.stops(end, next[i])) {
                bracket.set(start, now, end, next);
                return Finding.CROSSING;
            }
        }
        for (int i = 0; i < watches.length; i++) {
            watches[i].follow(next[i]);
            watches[i].scale = Math.max(watches[i].scale, watches[i].peak);
        }
        return Finding.NOTHING;
    }

    private Finding backToStepStart() {
        culprit = search.leaking();
        trajectory.evaluate(stepStart, now);
        for (int i = 0; i < watches.length; i++) {
            watches[i].side.read(now[i]);
        }
        bracket.set(stepStart, now, stepStart, now);
        return Finding.LEAK;
    }

    private Finding locate(double coincidence) {
        refiner.refine(stepStart, Math.abs(stepEnd - stepStart));
        for (int i = 0; i < watches.length; i++) {
            if (Double.isNaN(bracket.gPast[i])) {
                culprit = i;
                finding = Finding.NOT_A_NUMBER;
                return finding;
            }
        }
        boolean nearEnd = Math.abs(stepEnd - bracket.past) <= coincidence;
        if (bracket.past != stepEnd && (nearEnd || watches.length > 1)) {
            double later = nearEnd ? stepEnd : bracket.past + Math.copySign(coincidence, stepEnd - stepStart);
            trajectory.evaluate(later, bracket.gTrial);
            if (gain(later, bracket.gTrial) >= (nearEnd ? 0 : 1)) {
                bracket.trialIsPast(later);
            }
        }
        return Finding.CROSSING;
    }

    /** Returns how many more functions fire at {@code g} than at the bracket's end, or -1 if any is lost. */
    private int gain(double t, double[] g) {
        int gain = 0;
        for (int i = 0; i < watches.length; i++) {
            boolean had = watches[i].side.stops(bracket.past, bracket.gPast[i]);
            boolean has = watches[i].side.stops(t, g[i]);
            if ((had && !has) || Double.isNaN(g[i])) {
                return -1;
            }
            gain += has && !had ? 1 : 0;
        }
        return gain;
    }

    /** Returns the time of what was found: just past a root, or the last good time before a NaN. */
    public double time() {
        return finding == Finding.NOT_A_NUMBER ? bracket.before : bracket.past;
    }

    /** Returns the function that is NaN, leaks or accumulates. */
    public int culprit() {
        return culprit;
    }

    /** Takes values from a hair beyond the step's end in place of those at it, if that makes more functions fire. */
    public boolean join(double[] g) {
        if (finding == Finding.NOTHING) {
            bracket.set(stepEnd, now, stepEnd, now);
        }
        if (gain(stepEnd, g) <= 0) {
            return false;
        }
        System.arraycopy(g, 0, bracket.gPast, 0, g.length);
        finding = Finding.CROSSING;
        return true;
    }

    /** Moves past what was found, if anything, and returns whether events accumulate there. */
    public boolean fire() {
        boolean accumulates = finding == Finding.LEAK;
        for (int i = 0; i < watches.length; i++) {
            Watch watch = watches[i];
            watch.crossed = 0;
            watch.fired = 0;
            if (finding == Finding.CROSSING && cross(watch, i) && !accumulates) {
                accumulates = true;
                culprit = i;
            }
        }
        if (finding == Finding.LEAK) {
            Watch watch = watches[culprit];
            watch.crossed = watch.bounce.farSide();
            watch.fired = watch.crossed;
        }
        finding = Finding.NOTHING;
        return accumulates;
    }

    private boolean cross(Watch watch, int i) {
        double g = bracket.gPast[i];
        int crossing = watch.side.crossing(g);
        boolean fires = watch.side.stops(bracket.past, g);
        double change = Math.abs(g - bracket.gBefore[i]);
        boolean accumulates = false;
        // A function that is filtered out may have crossed earlier in the bracket's life, and be far from its root.
        if (fires || (crossing != 0 && Math.abs(g) <= change && watch.side.crossing(bracket.gBefore[i]) == 0)) {
            watch.crossed = crossing;
            watch.fired = fires ? crossing : 0;
            watch.resolution = change;
            watch.roughness.rootFound();
            accumulates = fires && watch.accumulation.fired(watch, bracket.past, Math.abs(stepEnd - stepStart));
            watch.peak = 0;
        }
        watch.side.read(g);
        now[i] = g;
        return accumulates;
    }

    /** Returns 1 if the function fired by rising, -1 if by falling, and otherwise 0. */
    public int fired(int event) {
        return watches[event].fired;
    }

    /**
     * Takes the values after a handler, and returns whether it made any function jump across zero. Those jumps are
     * what {@link #fired} tells from then on.
     */
    public boolean handled(double t, double[] g, Handling handling) {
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
                watch.accumulation.handled(atRoot && handling.changedState());
                if (atRoot && robust) {
                    leaveAtRoot(watch, i, t, g[i], handling);
                }
                watch.peak = Math.abs(g[i]);
                watch.crossed = 0;
                now[i] = g[i];
            } else if (handling.changedSwitches()) {
                watch.bounce.stop();
            }
            if (handling.accumulation()) {
                watch.accumulation.forget();
            }
        }
        read(g);
        return jumped;
    }

    private void leaveAtRoot(Watch watch, int i, double t, double g, Handling handling) {
        if (!handling.changedState() && !handling.accumulation()) {
            if (g == 0 && watch.monotone && bracket.before != t) {
                // The new mode may define g with the other sign, so ask it which side the run came from.
                trajectory.evaluate(bracket.before, bracket.gTrial);
                watch.side.lean(-(int) Math.signum(bracket.gTrial[i]));
            }
        } else if (watch.continuous()) {
            watch.side.putOnSurface(BAND * watch.resolution);
            if ((watch.monotone || handling.accumulation()) && !handling.changedSwitches()) {
                watch.bounce.watch(watch.crossed, t, g, BAND * watch.resolution, !handling.changedState());
            }
        } else {
            double step = Math.abs(stepEnd - stepStart);
            double flight = watch.accumulation.lastGap() < step ? watch.accumulation.lastGap() : step;
            double muted = Math.max(MUTED_SHARE * flight, BAND * Math.ulp(t));
            watch.side.mute(t, t + Math.copySign(muted, stepEnd - stepStart));
        }
    }
}
