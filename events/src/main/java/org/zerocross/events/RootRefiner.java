package org.zerocross.events;

/**
 * Narrows a bracket to the first root of any event function, by the regula falsi of Anderson and Bjoerck (BIT 13, 1973)
 * with bisection as the fallback. It works on all functions at once because one call of the model gives them all.
 */
final class RootRefiner {
    /** Bisects if this many trials have not halved the bracket, as at a flat root or a jump. */
    private static final int PATIENCE = 4;

    /** Rounding can hold a function at exactly zero for many floats of t; the probes for the edge grow by this. */
    private static final double REACH_GROWTH = 8;

    /** Zero for a longer share of the step than this is the model's own doing, and its edge is found by bisection. */
    private static final double WIDEST_ROUNDED_ZERO = 1e-10;

    private final Trajectory trajectory;
    private final TrackedFunction[] functions;
    private final Bracket bracket;

    /** The function whose root seems first, and its values at the ends as the method has scaled them. */
    private int lead;

    private double valueBefore;
    private double valuePast;
    /** Which end moved last: 1 for the past one, -1 for the other. */
    private int lastMoved;

    RootRefiner(Trajectory trajectory, TrackedFunction[] functions, Bracket bracket) {
        this.trajectory = trajectory;
        this.functions = functions;
        this.bracket = bracket;
    }

    void refine(double stepStart, double stepLength) {
        Bracket b = bracket;
        double direction = b.past > b.before ? 1 : -1;
        takeLead(firstToFire(b.past, b.gPast));
        double checkedWidth = direction * (b.past - b.before);
        double reach = 1;
        for (int trials = 1; ; trials++) {
            double width = direction * (b.past - b.before);
            double tick = tick(b.past, stepStart, stepLength);
            if (width <= 1.5 * tick) {
                return;
            }
            double back;
            boolean onZero = b.gPast[lead] == 0
                    && functions[lead].monotone
                    && (reach == 1 || reach * tick <= WIDEST_ROUNDED_ZERO * stepLength);
            if (onZero) {
                back = reach * tick;
                reach *= REACH_GROWTH;
                if (back >= width) {
                    return;
                }
            } else {
                back = width * (valuePast / (valuePast - valueBefore));
                if (trials % PATIENCE == 0) {
                    back = width > 0.5 * checkedWidth ? 0.5 * width : back;
                    checkedWidth = width;
                }
                back = safeguard(back, width, tick);
            }
            double t = b.past - direction * back;
            if (t == b.before) {
                // Floats lie farther apart at this end, if the run heads for t = 0.
                t = Math.nextAfter(t, b.past);
            }
            if (t == b.past || (!tryAt(t) && onZero)) {
                return;
            }
        }
    }

    /** Stays a tick inside both ends, so that a trial next to the root closes the bracket from the other side. */
    private double safeguard(double back, double width, double tick) {
        if (!(back > 0 && back < width) || width < 3 * tick) {
            boolean converged = width >= 3 * tick && back == width && bracket.gBefore[lead] != 0;
            return converged ? width - tick : 0.5 * width;
        }
        return back < tick ? tick : Math.min(back, width - tick);
    }

    /** Returns the smallest step in time that both t and the time since the step's start can show. */
    static double tick(double t, double stepStart, double stepLength) {
        double elapsed = Math.abs(t - stepStart) + 0x1p-20 * stepLength;
        return Math.ulp(Math.abs(t) > elapsed ? t : elapsed);
    }

    /** Returns whether the trial was past a root. */
    private boolean tryAt(double t) {
        Bracket b = bracket;
        trajectory.evaluate(t, b.gTrial);
        int first = firstToFire(t, b.gTrial);
        double value = b.gTrial[lead];
        if (first < 0) {
            b.trialIsBefore(t);
            valuePast *= lastMoved < 0 ? damping(value, valueBefore) : 1;
            valueBefore = value;
            lastMoved = -1;
            return false;
        }
        b.trialIsPast(t);
        if (first != lead) {
            takeLead(first);
        } else {
            valueBefore *= lastMoved > 0 ? damping(value, valuePast) : 1;
            valuePast = value;
            lastMoved = 1;
        }
        return true;
    }

    private static double damping(double value, double previous) {
        double factor = 1 - value / previous;
        return factor > 0 ? factor : 0.5;
    }

    private void takeLead(int event) {
        lead = event;
        valueBefore = bracket.gBefore[event];
        valuePast = bracket.gPast[event];
        lastMoved = 0;
    }

    /** Of the functions that have fired at {@code t}, returns the one whose secant has the earliest root, or -1. */
    private int firstToFire(double t, double[] g) {
        int first = -1;
        for (int i = 0; i < functions.length; i++) {
            if (functions[i].side.stops(t, g[i]) && (first < 0 || sharePast(g, i) > sharePast(g, first))) {
                first = i;
            }
        }
        return first;
    }

    private double sharePast(double[] g, int i) {
        return g[i] / (g[i] - bracket.gBefore[i]);
    }
}
