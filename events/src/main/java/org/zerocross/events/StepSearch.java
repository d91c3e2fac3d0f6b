package org.zerocross.events;

import static org.zerocross.events.ChebyshevFit.LAST;
import static org.zerocross.events.ChebyshevFit.MIDDLE;

import java.util.Arrays;

/**
 * Searches a step from its start to the first sample at which something fires. An interval is passed only when every
 * event function is shown to be clear of zero or monotone in it; otherwise it is split, and its parts are taken in turn.
 */
final class StepSearch {
    /** Some seven million calls of the event functions, or about a tenth of a second, without finding a root. */
    private static final int INTERVALS_PER_STEP = 1 << 20;

    static final int INTERVALS_PER_CHECK = 64;

    /** Nine distinct samples need more floats than this. */
    private static final int FINEST_TICKS = 16;

    /** The trace of a kink shrinks with the interval. That of a pulse holds or grows. */
    private static final double FADED = 1.0 / 8;

    /** A kink or cusp between two samples takes the function at most this many tails beyond them. */
    private static final double REACH_PER_TAIL = 32;

    /**
     * A ripple on a slope has roots of its own near the slope's, and its coefficients may happen to fall like those of a
     * smooth function. Below this share of the function's size it could be the rounding of a far larger coordinate.
     */
    private static final double FAINTEST_RIPPLE = 1e-7;

    /** Stands in for an infinite value, and is small enough for sums of nine. */
    private static final double HUGE = 1e300;

    /** Every split at least halves the width, and the finest is 2^-68 of a step. */
    private static final int DEEPEST = 80;

    /** The samples of one interval. Rows 0 and {@code LAST} are borrowed from the level above. */
    private static final class Level {
        final double[] times = new double[LAST + 1];
        final double[][] g = new double[LAST + 1][];
        /** The largest tail of each function in this interval and those around it, as far as all looked safe. */
        final double[] strongestTail;
        /** Whether its tail here is far below that. */
        final boolean[] weak;

        /** The rows of g between its ends. */
        final double[][] inner;

        Level(int count) {
            for (int node = 0; node <= LAST; node++) {
                g[node] = new double[node == 0 || node == LAST ? 0 : count];
            }
            inner = Arrays.copyOfRange(g, 1, LAST);
            strongestTail = new double[count];
            weak = new boolean[count];
        }
    }

    private final Trajectory trajectory;
    private final TrackedFunction[] functions;
    private final Bracket bracket;
    private final Suspects suspects;
    private final ChebyshevFit fit = new ChebyshevFit();
    private final double[] innerTimes = new double[LAST - 1];
    private Level[] levels;

    private double stepStart;
    private double stepEnd;
    private double stepLength;
    private long steps;
    private int budget;
    private int leaking;

    StepSearch(Trajectory trajectory, TrackedFunction[] functions, Bracket bracket) {
        this.trajectory = trajectory;
        this.functions = functions;
        this.bracket = bracket;
        suspects = new Suspects(functions);
        levels = new Level[] {new Level(functions.length)};
    }

    void beginStep(double from, double to) {
        stepStart = from;
        stepEnd = to;
        stepLength = Math.abs(to - from);
        steps++;
    }

    /** Searches part of the step. A crossing, or a NaN, is left in the bracket. */
    Finding search(double from, double[] gFrom, double to, double[] gTo) {
        budget = INTERVALS_PER_STEP;
        Level top = sample(0, from, gFrom, to, gTo);
        if (allClear(top)) {
            for (int i = 0; i < functions.length; i++) {
                functions[i].follow(gTo[i]);
            }
            return Finding.NOTHING;
        }
        suspects.list(gFrom, to);
        Finding finding = examine(0);
        if (finding == Finding.NOTHING) {
            suspects.moveOthersOn(gTo);
        }
        return finding;
    }

    int leaking() {
        return leaking;
    }

    private Level sample(int depth, double from, double[] gFrom, double to, double[] gTo) {
        if (depth == levels.length) {
            levels = Arrays.copyOf(levels, depth + 1);
            levels[depth] = new Level(functions.length);
        }
        Level level = levels[depth];
        double half = 0.5 * (to - from);
        level.times[0] = from;
        level.times[LAST] = to;
        level.g[0] = gFrom;
        level.g[LAST] = gTo;
        for (int node = 1; node < LAST; node++) {
            double t = from + half * (1 + ChebyshevFit.NODES[node]);
            level.times[node] = t;
            innerTimes[node - 1] = t;
        }
        trajectory.evaluateAll(innerTimes, level.inner);
        return level;
    }

    /** Returns whether every function is well away from zero, which is the common case. */
    private boolean allClear(Level level) {
        boolean allClear = true;
        for (int i = 0; i < functions.length; i++) {
            TrackedFunction function = functions[i];
            fit.take(level.g, i);
            boolean clear = fit.clearOfZero()
                    && fit.resolved(function.noiseFloor.faint(function.scale))
                    && function.side.isDecided();
            allClear &= clear;
            function.farFromZero = clear && fit.clearOfZeroBy(REACH_PER_TAIL);
            if (clear) {
                noteSize(function);
                function.monotone = fit.monotone();
            }
        }
        return allClear;
    }

    private void noteSize(TrackedFunction function) {
        double size = fit.size();
        if (size > function.scale && size < 0.01 * HUGE) {
            function.scale = size;
        }
    }

    private Finding examine(int depth) {
        Level level = levels[depth];
        int cuts = 0;
        for (int k = 0; k < suspects.count(); k++) {
            cuts |= judge(depth, suspects.get(k));
        }
        if (cuts == 0) {
            return walk(level);
        }
        // A sample that has fired is kept as an end, or the parts might all miss what it saw.
        cuts |= 1 << LAST | 1 << firstStop(level);
        int start = 0;
        for (int node = 1; node <= LAST; node++) {
            if ((cuts & (1 << node)) != 0) {
                if (--budget % INTERVALS_PER_CHECK == 0) {
                    trajectory.checkLimits();
                }
                Level part = sample(depth + 1, level.times[start], level.g[start], level.times[node], level.g[node]);
                suspects.screen(part.inner);
                Finding finding = examine(depth + 1);
                if (finding != Finding.NOTHING) {
                    return finding;
                }
                start = node;
            }
        }
        return Finding.NOTHING;
    }

    /** Returns the nodes, as bits, at which one function needs the interval cut; none if its samples tell all. */
    private int judge(int depth, int i) {
        Level level = levels[depth];
        TrackedFunction function = functions[i];
        double from = level.times[0];
        double to = level.times[LAST];
        if (depth > 0 && (stepEnd > stepStart ? to <= function.settledUntil : to >= function.settledUntil)) {
            return 0;
        }
        function.settledUntil = Double.NaN;
        fitFinite(level, i);
        noteSize(function);
        function.monotone = fit.monotone();
        double tail = fit.tail();
        boolean safe = function.monotone || fit.clearOfZero();
        boolean faded = hasFaded(depth, i, tail, safe);
        double ticks = Math.abs(to - from) / RootRefiner.tick(to, stepStart, stepLength);

        boolean settled;
        if (safe) {
            // Sample times are rounded, which shows as noise in proportion to the slope.
            double jitter = 8 * fit.variation() / ticks;
            settled = !(zeroWithinReach(level, i) && tail > function.rounding(fit.size()) + jitter)
                    && (fit.resolved(function.noiseFloor.faint(function.scale) + jitter)
                            || faded
                            || !function.noiseFloor.mayFollowTrace(steps, tail));
        } else {
            settled = function.side.withinBand(fit.size()) || tail < function.noiseFloor.noise();
        }
        if (settled) {
            function.settledUntil = to;
            return 0;
        }
        if (ticks <= FINEST_TICKS || depth == DEEPEST) {
            function.noiseFloor.jumpAt(to, stepLength, tail);
            return 0;
        }
        if (budget <= 0 && !Double.isNaN(tail)) {
            function.noiseFloor.giveUpBelow(tail);
            trajectory.unresolved(i, from);
            return 0;
        }
        function.noiseFloor.splitAt(to, ticks, tail);
        return fit.resolved(function.noiseFloor.faint(function.scale))
                ? 1 << MIDDLE
                : 1 << MIDDLE | 1 << ChebyshevFit.outlier(level.g, i);
    }

    /**
     * Notes a tail, and returns whether the trace has faded as that of a kink does. Two samples on a pulse can cancel in
     * the tail, and all nine can fall on the crests of a wave, but hardly in two nested intervals.
     */
    private boolean hasFaded(int depth, int i, double tail, boolean safe) {
        double strongest = depth == 0 ? 0 : levels[depth - 1].strongestTail[i];
        levels[depth].strongestTail[i] = !safe ? 0 : tail > strongest ? tail : strongest;
        levels[depth].weak[i] = safe && tail < FADED * strongest;
        return levels[depth].weak[i] && levels[depth - 1].weak[i];
    }

    /**
     * Returns whether a notch or a ripple that is too slight to upset the fit could still reach zero. In a smooth
     * function only the ends are in doubt, and not a start that lies on the last root.
     */
    private boolean zeroWithinReach(Level level, int i) {
        double reach = REACH_PER_TAIL * fit.tail();
        double first = Math.abs(level.g[0][i]);
        if (Math.abs(level.g[LAST][i]) < reach
                || (first < reach && first > SidesAfterHandler.BAND * functions[i].resolution)) {
            return true;
        }
        boolean mayRipple = fit.tail() > FAINTEST_RIPPLE * functions[i].scale;
        if (mayRipple || !fit.resolved(0)) {
            for (int node = mayRipple || functions[i].side.sign() == 0 ? 0 : 1; node < LAST; node++) {
                if (Math.abs(level.g[node][i]) < reach) {
                    return true;
                }
            }
        }
        return mayRipple && (level.g[0][i] > 0) != (level.g[LAST][i] > 0);
    }

    private void fitFinite(Level level, int i) {
        fit.take(level.g, i);
        if (!(fit.size() <= HUGE)) {
            for (double[] g : level.g) {
                g[i] = Math.max(-HUGE, Math.min(HUGE, g[i]));
            }
            fit.take(level.g, i);
        }
    }

    /** Returns the first node at which any function has changed sign since the node before, or is NaN. */
    private int firstStop(Level level) {
        for (int node = 1; node < LAST; node++) {
            for (int k = 0; k < suspects.count(); k++) {
                int i = suspects.get(k);
                double g = level.g[node][i];
                double previous = level.g[node - 1][i];
                if (previous > 0
                        ? g <= 0 && functions[i].side.wanted(-1)
                        : previous < 0 && g >= 0 && functions[i].side.wanted(1)) {
                    return node;
                }
                if (Double.isNaN(g)) {
                    return node;
                }
            }
        }
        return LAST;
    }

    /** Follows the samples of an interval that holds no root between two samples of the same sign. */
    private Finding walk(Level level) {
        for (int node = 1; node <= LAST; node++) {
            double t = level.times[node];
            double[] g = level.g[node];
            for (int k = 0; k < suspects.count(); k++) {
                int i = suspects.get(k);
                if (functions[i].side.stops(t, g[i])) {
                    bracket.set(level.times[node - 1], level.g[node - 1], t, g);
                    return Finding.CROSSING;
                }
            }
            for (int k = 0; k < suspects.count(); k++) {
                int i = suspects.get(k);
                TrackedFunction function = functions[i];
                if (function.leak.watching() && !function.side.withinBand(Math.abs(g[i]))) {
                    if (function.leak.leaks(trajectory, i, bracket.gTrial, t, g[i], stepStart, stepEnd)) {
                        leaking = i;
                        return Finding.LEAK;
                    }
                    function.leak.stop();
                }
                function.follow(g[i]);
            }
        }
        return Finding.NOTHING;
    }
}
