package org.zerocross.runtime.dae;

import java.util.Arrays;

/**
 * Differentiates equations by time along the Taylor polynomial of a jet. The differences are one-sided, since the model
 * may have just changed, and nothing tells their best length: so they grow from next to nothing, and each equation keeps
 * the estimate that agrees best with its predecessor.
 */
final class TimeDerivatives {
    private static final double EPSILON = Math.ulp(1.0);

    /** With the point itself, these give a polynomial of degree 5. */
    private static final int NODES = 5;

    /** The first length as a share of the longest. It resolves nanoseconds in a run of a second. */
    private static final double SHORTEST = 1e-12;

    /** An estimate that differs from the best by this many times its error has left the range where they converge. */
    private static final double DIVERGED = 1e6;

    /** An estimate with this relative error is good enough to end the search. */
    private static final double SETTLED = 1e-12;

    private final SemiExplicitForm form;
    private final int[] equations;
    private final int[] orders;
    private final int highestOrder;
    private final double growth;
    private final double reach;
    private final double[] y;
    private final double[] yd;
    private final double[] start;
    private final double[] residual;
    private final double[] nodes = new double[NODES];
    private final double[][] changes;
    private final double[][] weights = new double[NODES][NODES + 1];
    private final double[] previous;
    private final boolean[] finished;
    /** For each equation, the length that gave its estimate. */
    private final double[] bestLengths;

    private double restartLength;

    /** Prepares to differentiate each of the equations as often as its order says, which may be 0. */
    TimeDerivatives(SemiExplicitForm form, int[] equations, int[] orders) {
        this.form = form;
        this.equations = equations;
        this.orders = orders;
        highestOrder = Arrays.stream(orders).max().orElse(0);
        // Rounding weighs on a higher derivative with a power of the shortest length, so its nodes lie closer and
        // further.
        growth = highestOrder > 1 ? 2 : 3;
        reach = highestOrder > 1 ? 4 : 0.25;
        bestLengths = new double[equations.length];
        y = new double[form.size()];
        yd = new double[form.size()];
        start = new double[form.size()];
        residual = new double[form.size()];
        changes = new double[NODES][equations.length];
        previous = new double[equations.length];
        finished = new boolean[equations.length];
    }

    /** Writes the derivatives and their errors, given the size of every equation's terms. Order 0 has the error 0. */
    void evaluate(Jet jet, double[] terms, double[] values, double[] errors) {
        form.evaluate(jet.t(), jet.of(0), jet.of(1), start);
        boolean fromNothing = restartLength == 0;
        if (!search(jet, terms, values, errors) && !fromNothing) {
            forgetLengths();
            search(jet, terms, values, errors);
        }
    }

    /** Returns false if an equation did best at the first length, so that a shorter one might do better. */
    private boolean search(Jet jet, double[] terms, double[] values, double[] errors) {
        for (int k = 0; k < equations.length; k++) {
            finished[k] = orders[k] == 0;
            values[k] = finished[k] ? start[equations[k]] : Double.NaN;
            errors[k] = finished[k] ? 0 : Double.POSITIVE_INFINITY;
            bestLengths[k] = finished[k] ? Double.POSITIVE_INFINITY : 0;
        }
        if (highestOrder == 0) {
            return true;
        }
        double t = jet.t();
        double room = form.equations().room(t);
        double longest = reach * longest(jet, Math.max(1, Math.abs(room)));
        double length = Math.max(SHORTEST * Math.min(longest, Math.abs(room)), 4 * Math.ulp(t));
        length = Math.max(length, Math.min(restartLength, longest / Math.pow(growth, NODES + 2)));
        double firstCompared = 0;
        boolean open = true;
        for (int taken = 0; open && (length <= longest || taken <= NODES + 1); taken++, length *= growth) {
            sample(jet, (t + Math.copySign(length, room)) - t, taken % NODES);
            firstCompared = taken == NODES ? length : firstCompared;
            if (taken >= NODES - 1) {
                weigh();
                open = improve(terms, values, errors, taken >= NODES, length);
            }
        }
        boolean inside = true;
        double shortestBest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < equations.length; k++) {
            inside &= bestLengths[k] > firstCompared || errors[k] < SETTLED * Math.abs(values[k]);
            shortestBest = Math.min(shortestBest, bestLengths[k]);
        }
        restartLength = shortestBest / Math.pow(growth, NODES + 2);
        return inside;
    }

    /** Has the next search begin from nothing. Otherwise it begins just below the lengths that served last. */
    void forgetLengths() {
        restartLength = 0;
    }

    /** Returns the time within which no component changes by more than its size, or 1. */
    private static double longest(Jet jet, double atMost) {
        double longest = atMost;
        for (int i = 0; i < jet.of(0).length; i++) {
            double reach = Math.max(1, Math.abs(jet.of(0)[i]));
            longest = Math.min(longest, reach / Math.abs(jet.of(1)[i]));
            longest = Math.min(longest, Math.sqrt(2 * reach / Math.abs(jet.of(2)[i])));
        }
        return longest;
    }

    private void sample(Jet jet, double s, int slot) {
        jet.extrapolate(0, s, y);
        jet.extrapolate(1, s, yd);
        form.evaluate(jet.t() + s, y, yd, residual);
        nodes[slot] = s;
        for (int k = 0; k < equations.length; k++) {
            changes[slot][k] = residual[equations[k]] - start[equations[k]];
        }
    }

    /** Finds the derivatives at 0 of each node's Lagrange polynomial, by multiplying out its factors. */
    private void weigh() {
        for (int m = 0; m < NODES; m++) {
            double[] derivative = weights[m];
            Arrays.fill(derivative, 0);
            derivative[1] = 1 / nodes[m];
            for (int other = 0; other < NODES; other++) {
                for (int p = highestOrder; p >= 1 && other != m; p--) {
                    derivative[p] = (p * derivative[p - 1] - nodes[other] * derivative[p]) / (nodes[m] - nodes[other]);
                }
            }
        }
    }

    /** Returns whether any equation can still gain from longer differences. */
    private boolean improve(double[] terms, double[] values, double[] errors, boolean comparable, double length) {
        boolean open = false;
        for (int k = 0; k < equations.length; k++) {
            if (finished[k]) {
                continue;
            }
            double size = terms[equations[k]] + Math.abs(start[equations[k]]);
            double estimate = 0;
            double error = 0;
            for (int m = 0; m < NODES; m++) {
                estimate += weights[m][orders[k]] * changes[m][k];
                error += EPSILON * Math.abs(weights[m][orders[k]]) * (size + Math.abs(changes[m][k]));
            }
            error += Math.abs(estimate - previous[k]);
            previous[k] = estimate;
            if (comparable) {
                finished[k] = !Double.isFinite(estimate) || Math.abs(estimate - values[k]) > DIVERGED * errors[k];
                if (!finished[k] && error < errors[k]) {
                    values[k] = estimate;
                    errors[k] = error;
                    bestLengths[k] = length;
                    finished[k] = error < SETTLED * Math.abs(estimate);
                }
            }
            open |= !finished[k];
        }
        return open;
    }
}
