package org.zerocross.sensitivity.numerics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The slope of a curve at 0, by central differences of fourth order. No one step suits a variable that is 0, or 1e-12
 * and added to 1, or 1e-12 and divided by. So each stencil estimates its own error, and each component takes its slope
 * from the best rung of a ladder of steps. For a smooth curve of ordinary scale that is the first.
 *
 * <p>A slope of 0 never converges relative to itself, and terms that cancel leave more rounding error than their sum
 * shows. So a curve is called kinked only if it is rougher at 0 than it is on either side.
 */
public final class Differences {
    /** Values as a function of one offset. */
    @FunctionalInterface
    public interface Curve {
        /** Writes the values at an offset, or returns false or throws if there are none. */
        boolean at(double offset, double[] values);
    }

    public static final double STEP = 1e-4;
    public static final double RUNG = 16;

    /** The outer points' distance. It is irrational, so that rounding errors cannot pass for a straight line. */
    private static final double OUTER = Math.sqrt(3);

    private static final double EPSILON = Math.ulp(1.0);
    private static final double CONVERGED = 1e-7;
    private static final double GOOD = 1e-5;
    private static final double ROUGH = 1e-2;
    private static final int RUNGS_UPWARDS = 4;
    private static final int FINE_RUNGS = 3;

    /** Rounding errors come in whole floats, so a few stencils can miss them by chance. */
    private static final int NOISE_STENCILS = 8;

    /** Truncation may end the descent two rungs below the first, where noise weighs 256 times as much. */
    private static final double NOISE_MARGIN = 1e3;

    private final int size;
    private final IntToDoubleFunction terms;
    private final double[][] points;
    private final double[] estimate;
    private final double[] error;
    private final double[] noise;
    private final double[] bestError;
    private final double[] firstSlope;
    private final double[] firstRounding;
    private final boolean[] constant;
    private final boolean[] settled;
    private final boolean[] fromFirstRung;
    private double magnitude;
    private int open;

    /** Takes the size of the terms behind each value, which sets its rounding error. It is asked for only in doubt. */
    public Differences(int size, IntToDoubleFunction terms) {
        this.size = size;
        this.terms = terms;
        points = new double[4][size];
        estimate = new double[size];
        error = new double[size];
        noise = new double[size];
        bestError = new double[size];
        firstSlope = new double[size];
        firstRounding = new double[size];
        constant = new boolean[size];
        settled = new boolean[size];
        fromFirstRung = new boolean[size];
    }

    /** Returns the scale at which the ladder for a variable of this value begins. */
    public static double scale(double value) {
        return Math.max(1, Math.abs(value));
    }

    /** As {@link #slope}, but makes do with one side where the curve ends at 0. */
    public boolean slopeToTheEdge(
            Curve curve, double[] centre, double origin, double fine, double wide, double[] slope) {
        if (slope(curve, centre, origin, fine, wide, slope)) {
            return true;
        }
        if (magnitude >= 0) {
            return false;
        }
        double side = exists(curve, STEP * wide / RUNG, points[0]) ? 1 : -1;
        Curve mirrored = (offset, values) -> {
            boolean exists = curve.at(side * Math.abs(offset), values);
            for (int i = 0; side * offset < 0 && i < size; i++) {
                values[i] = 2 * centre[i] - values[i];
            }
            return exists;
        };
        return slope(mirrored, centre, origin, fine, wide, slope);
    }

    /**
     * Writes the best estimate of the slope, and returns whether the curve is smooth enough to have one.
     *
     * @param centre the values at 0
     * @param origin what the curve adds the offset to, so that offsets can be chosen that survive the sum
     * @param fine the size of the variable, or 0 if that says nothing of its scale
     * @param wide the largest scale that the variable is likely to have
     */
    public boolean slope(Curve curve, double[] centre, double origin, double fine, double wide, double[] slope) {
        Arrays.fill(slope, 0);
        Arrays.fill(settled, false);
        Arrays.fill(fromFirstRung, false);
        Arrays.fill(bestError, Double.POSITIVE_INFINITY);
        open = size;
        magnitude = -1;
        if (fine > 0 && fine < wide / (RUNG * RUNG)) {
            tryFineSteps(curve, centre, origin, STEP * fine, slope);
        }
        double first = 0;
        double last = fine > 0 ? 1e-13 * fine : 1e-24 * wide;
        for (double h = STEP * wide; open > 0 && h >= last; h /= RUNG) {
            if (measure(curve, centre, origin, h)) {
                first = Math.max(first, h);
                descend(h, h == first, slope);
            }
        }
        if (first == 0) {
            return open == 0;
        }
        ascend(curve, centre, origin, first, slope);
        return isSmooth(curve, origin, first, fine > 0 ? fine : wide, slope);
    }

    /** Comes first, since from far away a ripple on the variable's own scale passes for a straight line. */
    private void tryFineSteps(Curve curve, double[] centre, double origin, double longest, double[] slope) {
        boolean curved = true;
        double h = longest;
        for (int rung = 0; rung < FINE_RUNGS && curved && measure(curve, centre, origin, h); rung++, h /= RUNG) {
            curved = false;
            for (int i = 0; i < size; i++) {
                if (!settled[i] && !constant[i] && error[i] <= CONVERGED * Math.abs(estimate[i])) {
                    take(i, slope);
                    settle(i);
                }
                curved |= !settled[i] && error[i] > RUNG * noise[i];
            }
        }
    }

    private boolean measure(Curve curve, double[] centre, double origin, double h) {
        double a = (origin + h) - origin;
        double b = (origin + OUTER * h) - origin;
        if (!(a > 0 && b > a && exists(curve, -b, points[0]) && exists(curve, b, points[1]))
                || !(exists(curve, -a, points[2]) && exists(curve, a, points[3]))) {
            return false;
        }
        double extrapolation = a * a / (b * b - a * a);
        for (int i = 0; i < size; i++) {
            double outerLeft = points[0][i] - centre[i];
            double outerRight = points[1][i] - centre[i];
            double left = points[2][i] - centre[i];
            double right = points[3][i] - centre[i];
            double inner = (right - left) / (2 * a);
            double odd = inner - (outerRight - outerLeft) / (2 * b);
            double even = (right + left) / a - (outerRight + outerLeft) * a / (b * b);
            double largest = Math.max(Math.abs(points[0][i]), Math.abs(points[1][i]));
            magnitude = Math.max(magnitude, largest);
            constant[i] = left == 0 && right == 0 && outerLeft == 0 && outerRight == 0;
            estimate[i] = inner + extrapolation * odd;
            noise[i] = 4 * EPSILON * largest / a;
            double residual = Math.abs(odd) + Math.abs(even);
            if (!constant[i] && residual + noise[i] > CONVERGED * Math.abs(estimate[i])) {
                noise[i] = 4 * EPSILON * Math.max(largest, terms.applyAsDouble(i)) / a;
            }
            error[i] = residual + noise[i];
        }
        return true;
    }

    /** Writes a curve's values at an offset, and returns whether it has finite ones there. */
    static boolean exists(Curve curve, double offset, double[] values) {
        try {
            return curve.at(offset, values) && Vectors.isFinite(values);
        } catch (RuntimeException outsideItsDomain) {
            return false;
        }
    }

    private void descend(double h, boolean first, double[] slope) {
        for (int i = 0; i < size; i++) {
            if (settled[i]) {
                continue;
            }
            if (first) {
                firstSlope[i] = Math.abs(estimate[i]) + error[i];
                firstRounding[i] = 4 * EPSILON * Math.max(Math.abs(points[0][i]), Math.abs(points[1][i]));
            }
            if (constant[i]) {
                // Either the curve is flat here, or the step has vanished in rounding.
                error[i] = first ? 0 : Math.max(noise[i], firstRounding[i] / h);
                if (!(bestError[i] <= ROUGH * Math.abs(slope[i])) && error[i] < bestError[i]) {
                    take(i, slope);
                }
                settle(i);
                continue;
            }
            boolean hadGood = bestError[i] <= GOOD * Math.abs(slope[i]);
            boolean isGood = error[i] <= GOOD * Math.abs(estimate[i]);
            if (error[i] < bestError[i] || (isGood && !hadGood)) {
                take(i, slope);
                fromFirstRung[i] = first;
            } else if (hadGood || error[i] * h <= 64 * EPSILON * magnitude) {
                settle(i);
            }
            if (error[i] <= CONVERGED * Math.abs(estimate[i]) + 2 * noise[i]) {
                settle(i);
            }
        }
    }

    /** Tries longer steps for slopes that are small beside their values, and so were drowned in rounding. */
    private void ascend(Curve curve, double[] centre, double origin, double first, double[] slope) {
        double h = first;
        for (int rung = 0; rung < RUNGS_UPWARDS; rung++) {
            boolean wanted = false;
            for (int i = 0; i < size; i++) {
                fromFirstRung[i] &= slope[i] != 0 && bestError[i] > CONVERGED * Math.abs(slope[i]);
                wanted |= fromFirstRung[i];
            }
            h *= RUNG;
            double kept = magnitude;
            if (!wanted || !measure(curve, centre, origin, h)) {
                return;
            }
            magnitude = kept;
            for (int i = 0; i < size; i++) {
                fromFirstRung[i] &= error[i] < bestError[i] / 4
                        && error[i] <= ROUGH * Math.abs(estimate[i])
                        && Math.abs(estimate[i] - slope[i]) <= 4 * bestError[i];
                if (fromFirstRung[i]) {
                    take(i, slope);
                }
            }
        }
    }

    private boolean isSmooth(Curve curve, double origin, double first, double scale, double[] slope) {
        double largest = magnitude;
        double negligible = Math.max(1e-9 * Vectors.largest(slope), 1e-13 * largest / first);
        double[] scatter = null;
        for (int i = 0; i < size; i++) {
            if (bestError[i] <= Math.max(negligible, 1e-4 * Math.max(Math.abs(slope[i]), firstSlope[i]))) {
                continue;
            }
            scatter = scatter == null ? scatterBeside(curve, origin, first) : scatter;
            if (!(bestError[i] <= NOISE_MARGIN * scatter[i] / first)
                    || bestError[i] * scale > GOOD * Math.max(largest, terms.applyAsDouble(i))) {
                return false;
            }
            slope[i] = Math.abs(slope[i]) <= bestError[i] ? 0 : slope[i];
        }
        return true;
    }

    /** Measures the values' rounding errors, with stencils that leave out 0 and are too short to see curvature. */
    private double[] scatterBeside(Curve curve, double origin, double distance) {
        double[] scatter = new double[size];
        Arrays.setAll(scatter, i -> EPSILON * terms.applyAsDouble(i));
        double[] centre = new double[size];
        for (int k = 0; k < NOISE_STENCILS; k++) {
            double away = distance * Vectors.genericWeight(k);
            double middle = (origin + (k % 2 == 0 ? away : -away)) - origin;
            double h = away / (RUNG * RUNG);
            Curve beside = (offset, values) -> curve.at(middle + offset, values);
            if (exists(beside, 0, centre) && measure(beside, centre, origin + middle, h)) {
                Arrays.setAll(scatter, i -> Math.max(scatter[i], error[i] * h));
            }
        }
        return scatter;
    }

    private void take(int i, double[] slope) {
        slope[i] = estimate[i];
        bestError[i] = error[i];
    }

    private void settle(int i) {
        if (!settled[i]) {
            settled[i] = true;
            open--;
        }
    }
}
