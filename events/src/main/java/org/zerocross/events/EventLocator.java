package org.zerocross.events;

import java.util.Arrays;
import org.zerocross.Crossing;
import org.zerocross.Options.EventDetection;

/**
 * Follows a problem's event functions from step to step. After {@link #search} has found something, the caller may
 * {@link #join} more to it, then calls {@link #fire}, runs the handler and reports back with {@link #handled}.
 */
public final class EventLocator {
    final Trajectory trajectory;
    final TrackedFunction[] functions;
    final Bracket bracket;
    final boolean robust;

    private final Crossing[] filters;
    private final StepSearch search;
    private final RootRefiner refiner;
    private final ExtraSamples extraSamples = new ExtraSamples();
    private final SidesAfterHandler sidesAfterHandler;

    /** The event functions where the run stands. */
    private double[] now;

    private double[] next;
    private double stepStart;
    private double stepEnd;
    private Finding finding = Finding.NOTHING;
    private int culprit;
    private double longestStep;
    private double origin;

    /** Starts from the values {@code g}. */
    public EventLocator(Trajectory trajectory, Crossing[] filters, EventDetection rule, double[] g) {
        this.trajectory = trajectory;
        this.filters = filters;
        robust = rule == EventDetection.ROBUST;
        functions = new TrackedFunction[g.length];
        for (int i = 0; i < g.length; i++) {
            functions[i] = new TrackedFunction(filters[i], !robust);
            functions[i].side.read(g[i]);
        }
        bracket = new Bracket(g.length);
        search = new StepSearch(trajectory, functions, bracket);
        refiner = new RootRefiner(trajectory, functions, bracket);
        sidesAfterHandler = new SidesAfterHandler(trajectory, functions, bracket, extraSamples, robust);
        now = g.clone();
        next = new double[g.length];
    }

    /** Takes the values afresh where the run stands. A jump across zero is no crossing. */
    public void read(double[] g) {
        for (int i = 0; i < functions.length; i++) {
            if (g[i] != now[i]) {
                functions[i].side.read(g[i]);
                functions[i].follow(g[i]);
                now[i] = g[i];
                if (functions[i].side.sign() != 0) {
                    functions[i].leak.stop();
                }
            }
        }
    }

    /** Starts one function afresh from a value, with no memory of its events. Its owner decides what follows those. */
    public void renew(int event, double g) {
        TrackedFunction function = functions[event];
        function.side.forget(g);
        function.accumulation.forget();
        function.crossed = 0;
        function.fired = 0;
        now[event] = g;
    }

    /** Returns an action that puts the sides back as they are now. */
    public Runnable checkpoint() {
        double[] values = now.clone();
        Side[] sides = new Side[functions.length];
        for (int i = 0; i < sides.length; i++) {
            sides[i] = new Side(filters[i], !robust);
            sides[i].copyFrom(functions[i].side);
        }
        return () -> {
            System.arraycopy(values, 0, now, 0, values.length);
            for (int i = 0; i < sides.length; i++) {
                functions[i].side.copyFrom(sides[i]);
            }
        };
    }

    /**
     * Searches a step, with samples at most {@code spacing} apart. Roots that coincide with the first are found
     * with it, and one that coincides with the step's end is found at the end.
     */
    public Finding search(double from, double to, double spacing) {
        stepStart = from;
        stepEnd = to;
        search.beginStep(from, to);
        if (Math.abs(to - from) > longestStep) {
            origin = longestStep == 0 ? from : origin;
            longestStep = Math.abs(to - from);
        }
        double longest = robust ? spacing / ChebyshevFit.WIDEST_GAP : spacing;
        double pieces = Math.abs(to - from) > longest ? Math.ceil(Math.abs(to - from) / longest) : 1;
        double start = from;
        for (long piece = 1; piece <= pieces; ) {
            double planned = piece == pieces ? to : from + (to - from) * (piece / pieces);
            double end = robust && extraSamples.isNeeded() ? extraSamples.cut(start, planned) : planned;
            trajectory.evaluate(end, next);
            finding = robust ? search.search(start, now, end, next) : compareEnds(start, end);
            if (finding != Finding.NOTHING) {
                return finding == Finding.LEAK ? backToStepStart(search.leaking()) : locate(trajectory.coincidence());
            }
            double[] spare = now;
            now = next;
            next = spare;
            start = end;
            int stuck = extraSamples.takeProbe(end) ? stuckOnFarSide() : -1;
            if (stuck >= 0) {
                return backToStepStart(stuck);
            }
            if (end == planned && piece++ % StepSearch.INTERVALS_PER_CHECK == 0) {
                trajectory.checkLimits();
            }
        }
        for (int i = 0; i < now.length; i++) {
            TrackedFunction function = functions[i];
            if (now[i] == 0 && !((function.leaningUntil - to) / (to - from) > 0)) {
                function.side.read(0);
            } else if (function.side.isHeldOnOwnSide(now[i]) && function.doubt.expires(to, longestStep)) {
                function.side.forget(now[i]);
            }
        }
        return Finding.NOTHING;
    }

    private Finding compareEnds(double start, double end) {
        if (stops(end, next)) {
            bracket.set(start, now, end, next);
            return Finding.CROSSING;
        }
        for (int i = 0; i < functions.length; i++) {
            functions[i].follow(next[i]);
            functions[i].scale = Math.max(functions[i].scale, functions[i].peak);
        }
        return Finding.NOTHING;
    }

    /** Returns whether any function fires, or is NaN, on reaching these values. */
    boolean stops(double t, double[] g) {
        for (int i = 0; i < functions.length; i++) {
            if (functions[i].side.stops(t, g[i])) {
                return true;
            }
        }
        return false;
    }

    /** Returns a function whose bounces were shrinking and that has not come back from the last, or -1. */
    private int stuckOnFarSide() {
        int stuck = -1;
        for (int i = 0; i < functions.length; i++) {
            TrackedFunction function = functions[i];
            if (function.probedSide != 0 && function.probedSide * now[i] >= 0 && function.accumulation.shrinking()) {
                function.leak.watch(function.probedSide, stepStart, now[i], 0, true);
                stuck = i;
            }
            function.probedSide = 0;
        }
        return stuck;
    }

    private Finding backToStepStart(int leaking) {
        culprit = leaking;
        finding = Finding.LEAK;
        trajectory.evaluate(stepStart, now);
        for (int i = 0; i < functions.length; i++) {
            functions[i].side.read(now[i]);
        }
        bracket.set(stepStart, now, stepStart, now);
        return Finding.LEAK;
    }

    private Finding locate(double coincidence) {
        refiner.refine(stepStart, Math.abs(stepEnd - stepStart));
        for (int i = 0; i < functions.length; i++) {
            if (Double.isNaN(bracket.gPast[i])) {
                culprit = i;
                finding = Finding.NOT_A_NUMBER;
                return finding;
            }
        }
        boolean nearEnd = Math.abs(stepEnd - bracket.past) <= coincidence;
        if (bracket.past != stepEnd && (nearEnd || functions.length > 1)) {
            double later = nearEnd ? stepEnd : bracket.past + Math.copySign(coincidence, stepEnd - stepStart);
            trajectory.evaluate(later, bracket.gTrial);
            if (nearEnd && Arrays.stream(bracket.gTrial).noneMatch(Double::isNaN)) {
                return moveToStepEnd();
            }
            if (gain(later, bracket.gTrial) >= 1) {
                bracket.trialIsPast(later);
            }
        }
        return Finding.CROSSING;
    }

    /** The interpolant and the step's end differ by rounding, so a root found before the end may lie just ahead. */
    private Finding moveToStepEnd() {
        bracket.trialIsPast(stepEnd);
        if (stops(stepEnd, bracket.gPast)) {
            return Finding.CROSSING;
        }
        System.arraycopy(bracket.gPast, 0, now, 0, now.length);
        finding = Finding.NOTHING;
        return finding;
    }

    /** Returns how many more functions fire at {@code g} than at the bracket's end, or -1 if any is lost. */
    private int gain(double t, double[] g) {
        int gain = 0;
        for (int i = 0; i < functions.length; i++) {
            boolean had = functions[i].side.stops(bracket.past, bracket.gPast[i]);
            boolean has = functions[i].side.stops(t, g[i]);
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

    /** Takes a crossing that lies at the end of a stretch from {@code from}, found by other means than a search. */
    void arrive(double from, double[] gBefore, double to, double[] gPast) {
        stepStart = from;
        stepEnd = to;
        bracket.set(from, gBefore, to, gPast);
        finding = Finding.CROSSING;
    }

    /** Moves past a root at which nothing fires after all. */
    void passOver() {
        for (int i = 0; i < functions.length; i++) {
            now[i] = bracket.gPast[i];
            functions[i].follow(now[i]);
        }
        stepEnd = bracket.past;
        finding = Finding.NOTHING;
    }

    double longestStep() {
        return longestStep;
    }

    /** Moves past what was found, if anything, and returns whether events accumulate there. */
    public boolean fire() {
        boolean accumulates = finding == Finding.LEAK;
        sidesAfterHandler.beginEvent();
        for (int i = 0; i < functions.length; i++) {
            TrackedFunction function = functions[i];
            function.crossed = 0;
            function.fired = 0;
            if (finding == Finding.CROSSING && cross(function, i) && !accumulates) {
                accumulates = true;
                culprit = i;
            }
        }
        if (finding == Finding.LEAK) {
            TrackedFunction function = functions[culprit];
            function.crossed = function.leak.farSide();
            function.fired = function.crossed;
        }
        finding = Finding.NOTHING;
        return accumulates;
    }

    private boolean cross(TrackedFunction function, int i) {
        double g = bracket.gPast[i];
        int crossing = function.side.crossing(g);
        boolean fires = function.side.stops(bracket.past, g);
        double change = Math.abs(g - bracket.gBefore[i]);
        boolean accumulates = false;
        // A function that is filtered out may have crossed earlier in the bracket's life, and be far from its root.
        if (fires || (crossing != 0 && Math.abs(g) <= change && function.side.crossing(bracket.gBefore[i]) == 0)) {
            function.crossed = crossing;
            function.fired = fires ? crossing : 0;
            function.resolution = change + 2 * function.side.heldWithin() / SidesAfterHandler.BAND;
            function.noiseFloor.rootFound();
            accumulates =
                    fires && function.accumulation.fired(function, bracket, Math.abs(stepEnd - stepStart), longestStep);
            if (fires && !function.continuous()) {
                double gap = function.accumulation.lastGap();
                extraSamples.expectPulses(
                        bracket.past,
                        Double.isNaN(gap) ? Math.abs(bracket.past - origin) : gap,
                        function.accumulation.gapBefore());
            }
            function.peak = 0;
        } else {
            // Where other events follow closely, this may be the only look at the function between two of its own.
            function.peak = Math.max(function.peak, Math.abs(g));
        }
        function.side.read(g);
        now[i] = g;
        return accumulates;
    }

    /**
     * Returns the longest first step after the event just handled. The error that a tolerance allows an interpolant
     * would swamp a hop that is much shorter than its step.
     */
    public double longestFirstStep() {
        return 4 * sidesAfterHandler.shortestFlight();
    }

    /** Returns 1 if the function fired by rising, -1 if by falling, and otherwise 0. */
    public int fired(int event) {
        return functions[event].fired;
    }

    /**
     * Takes the values after a handler, and returns whether it made any function jump across zero. Those jumps are
     * what {@link #fired} tells from then on.
     */
    public boolean handled(double t, double[] g, HandlerEffect effect) {
        sidesAfterHandler.afterStep(stepEnd - stepStart, longestStep);
        boolean jumped = sidesAfterHandler.handled(t, now, g, effect);
        read(g);
        return jumped;
    }
}
