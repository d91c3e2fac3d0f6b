package org.zerocross.solvers.stiff.bdf;

/**
 * Chooses the order and the size of the next step. Both grow only after a run of equal steps as long as the formula,
 * which keeps the formulas stable and lets the factors serve again. The size shrinks as soon as the error nears its limit.
 */
final class OrderControl {
    /** The error aimed at. The errors of the many steps add up, and a rejection costs a run of equal ones. */
    private static final double TARGET = 0.1;

    private static final double NEAR_LIMIT = 0.2;
    /** Growth below this is not worth new factors. */
    private static final double LEAST_GROWTH = 1.1;

    private static final double MOST_GROWTH = 10;
    private static final double MILDEST_CUT = 0.9;
    private static final double SHARPEST_CUT = 0.1;
    /** The cut where no error says how much is needed. */
    private static final double BLIND_CUT = 0.25;

    /** Another order must promise steps this much longer, since its error is known less well. */
    private static final double OTHER_ORDER_MARGIN = 1.05;

    /** So many failures in a row mean that the past says nothing of what comes. */
    private static final int FAILURES_TO_FIRST_ORDER = 3;

    private static final double[] FACTORIALS = {1, 1, 2, 6, 24, 120};

    private final History history;
    private final Weights weights;
    private final int highestOrder;

    private int order;
    private int equalSteps;
    private int failures;

    OrderControl(History history, Weights weights, int highestOrder) {
        this.history = history;
        this.weights = weights;
        this.highestOrder = highestOrder;
    }

    void restart() {
        order = Math.min(2, highestOrder);
        equalSteps = 0;
        failures = 0;
    }

    /** Returns whether neither shorter steps nor the lowest order have helped. */
    boolean isStuck() {
        return failures > 2 * FAILURES_TO_FIRST_ORDER;
    }

    int order() {
        return order;
    }

    /** Returns the ratio of the next size to that of the fitted step, whose errors at its end and inside are at most 1. */
    double afterSuccess(double error, double errorInside) {
        order = history.order();
        failures = 0;
        boolean settled = ++equalSteps > order;
        boolean safe = error < NEAR_LIMIT && errorInside < NEAR_LIMIT;
        if (safe && !settled) {
            return 1;
        }
        double ratio = choose(error, errorInside, settled);
        if (safe && order == history.order() && ratio < LEAST_GROWTH) {
            return 1;
        }
        equalSteps = 0;
        return Math.min(ratio, settled ? MOST_GROWTH : 1);
    }

    /** The same where one of the errors is above 1. */
    double afterError(double error, double errorInside) {
        order = history.order();
        double ratio = Math.min(choose(error, errorInside, false), MILDEST_CUT);
        return Math.max(SHARPEST_CUT, Math.min(ratio, countFailure() > 1 ? BLIND_CUT : 1));
    }

    private double choose(double error, double errorInside, boolean mayRise) {
        double ratio = chooseOrder(ratio(order, error), mayRise);
        return errorInside > 0 ? Math.min(ratio, ratio(order, errorInside)) : ratio;
    }

    /** The same for an attempt that gave no result. Near the edge of the model's domain only a line cannot overshoot. */
    double afterFailure(boolean leftDomain) {
        countFailure();
        order = leftDomain ? 1 : order;
        return BLIND_CUT;
    }

    private int countFailure() {
        equalSteps = 0;
        order = ++failures >= FAILURES_TO_FIRST_ORDER ? 1 : order;
        return failures;
    }

    /** Moves to a neighbouring order if that allows longer steps, and returns the ratio that the chosen one allows. */
    private double chooseOrder(double present, boolean mayRise) {
        double lower = order > 1 ? ratioOfOrder(order - 1) : 0;
        double higher = mayRise && order < highestOrder && history.foreseesHigherOrder() ? ratioOfOrder(order + 1) : 0;
        if (!(Math.max(lower, higher) > present)) {
            return present;
        }
        order += lower > higher ? -1 : 1;
        return Math.max(lower, higher);
    }

    private double ratioOfOrder(int other) {
        return ratio(other, FACTORIALS[other] * weights.errorNorm(history.fittedDifference(other + 1)))
                / OTHER_ORDER_MARGIN;
    }

    private static double ratio(int order, double error) {
        return Math.exp(Math.log(TARGET / error) / (order + 1));
    }
}
