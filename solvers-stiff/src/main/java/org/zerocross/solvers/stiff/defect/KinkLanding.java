package org.zerocross.solvers.stiff.defect;

import java.util.Arrays;
import org.zerocross.kernels.ErrorScale;
import org.zerocross.solvers.stiff.linear.IterationMatrix;
import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;

/**
 * Takes the state onto the stiff side of a kink. One Jacobian cannot serve both sides, so every step across fails, and
 * shorter ones only close in on it. Within the tolerance of the kink, though, backward Euler is accurate enough, and its
 * one equation can be solved safely: with a new Jacobian for each iterate, and bisection where a correction overshoots.
 */
public final class KinkLanding {
    /** With each accepted step. */
    private static final double FORGETTING = 0.85;

    /** This many recent failures are no longer the misjudgement of a smooth solution. */
    private static final double CLOSING_IN = 4;

    /** Nor are steps this much shorter than the longest. A long one could pass a kink and come back. */
    private static final double SHORT = 0.01;

    /** While closing in, faster growth would only be rejected. */
    private static final double WARY_GROWTH = 2;

    /** In tolerances. A method that hovers around a kink keeps about one away, on either side. */
    private static final double REACH = 4;

    private static final int MOST_ITERATIONS = 5;

    /** As many as a double has digits. */
    private static final int MOST_BISECTIONS = 53;

    /** An iterate whose correction is this share of the last, or less, lies on the same smooth piece as the root. */
    private static final double SOLVED = 1e-3;

    private final StepContext context;
    private final Dynamics dynamics;
    private final KinkGuard kinks;
    private final IterationMatrix matrix;
    private final ErrorScale scale;
    private final SignWatch signs;
    private final double[] iterate;
    private final double[] slope;
    private final double[] value;
    private final double[] correction;
    private final double[] nextCorrection;

    private double recentFailures;
    private double longest;
    private double t1;
    private double h;
    private double[] y0 = {};
    private double[] y1 = {};

    public KinkLanding(
            StepContext context, Dynamics dynamics, KinkGuard kinks, IterationMatrix matrix, ErrorScale scale) {
        this.context = context;
        this.dynamics = dynamics;
        this.kinks = kinks;
        this.matrix = matrix;
        this.scale = scale;
        signs = new SignWatch(dynamics);
        iterate = new double[context.dimension()];
        slope = new double[iterate.length];
        value = new double[iterate.length];
        correction = new double[iterate.length];
        nextCorrection = new double[iterate.length];
    }

    public void restart() {
        recentFailures = 0;
    }

    /** Learns of an accepted step, and returns the longest size that may follow. */
    public double accepted(double size) {
        longest = Math.max(longest, size);
        recentFailures *= FORGETTING;
        return recentFailures > CLOSING_IN ? WARY_GROWTH * size : Double.POSITIVE_INFINITY;
    }

    /** Learns of a failed attempt of this length from y, where y' is yd. Returns whether to try a landing instead. */
    public boolean isDue(double length, double[] y, double[] yd) {
        longest = Math.max(longest, Math.abs(length));
        if (++recentFailures <= CLOSING_IN || Math.abs(length) > SHORT * longest) {
            return false;
        }
        for (int i = 0; i < y.length; i++) {
            correction[i] = length * yd[i];
        }
        return scale.norm(correction, y, y) <= REACH;
    }

    /**
     * Steps from (t, y) to {@code yNew} at {@code tEnd}, and returns the distance from a forward Euler step as
     * a share of what is allowed, or NaN. The step is good if that is at most 1. The Jacobian and the real factors are lost either way.
     */
    public double attempt(double t, double[] y, double[] yd, double tEnd, double[] yNew) {
        t1 = tEnd;
        h = tEnd - t;
        y0 = y;
        y1 = yNew;
        for (int i = 0; i < y.length; i++) {
            y1[i] = y[i] + h * yd[i];
        }
        signs.startAt(t, y);
        if (signs.hasCrossed(tEnd, yNew)) {
            // The kink is an event. A landing would stay on this side of a jump in f, and the event would never fire.
            return 0;
        }
        double left = Double.POSITIVE_INFINITY;
        for (int done = 0; done < MOST_ITERATIONS && left > SOLVED; done++) {
            left = iterateOnce();
        }
        double unsolved = left <= SOLVED ? 0 : scale.norm(nextCorrection, y0, y1);
        for (int i = 0; i < y.length; i++) {
            correction[i] = y1[i] - (y[i] + h * yd[i]);
        }
        return unsolved + scale.norm(correction, y0, y1) / REACH;
    }

    /** Returns the share of the correction that is still to be made. */
    private double iterateOnce() {
        context.count(Statistic.ITERATIONS, 1);
        context.count(Statistic.FACTORISATIONS, 1);
        Vectors.copy(y1, iterate);
        evaluate();
        // The slope is no measure of the change here: it is the iterate's side of the kink that counts.
        Arrays.fill(nextCorrection, 0);
        if (kinks.linearise(t1, y1, slope, value, h, nextCorrection) >= 0 || matrix.factorise(h) >= 0) {
            Arrays.fill(nextCorrection, Double.NaN);
            return Double.NaN;
        }
        solveFor(correction);
        double whole = projection(correction);
        if (whole == 0) {
            return 0;
        }
        double left = leftAt(1) / whole;
        double undershoot = 0;
        double overshoot = 1;
        boolean bracketed = !(left >= 0);
        for (int done = 0; bracketed && !(Math.abs(left) <= SOLVED) && done < MOST_BISECTIONS; done++) {
            double middle = 0.5 * (undershoot + overshoot);
            left = leftAt(middle) / whole;
            undershoot = left >= 0 ? middle : undershoot;
            overshoot = left >= 0 ? overshoot : middle;
        }
        return Math.abs(left);
    }

    /** Moves the end by a share of the correction, and returns the next correction's part along this one. */
    private double leftAt(double share) {
        for (int i = 0; i < y1.length; i++) {
            y1[i] = iterate[i] + share * correction[i];
        }
        evaluate();
        solveFor(nextCorrection);
        return projection(nextCorrection);
    }

    private void evaluate() {
        for (int i = 0; i < y1.length; i++) {
            slope[i] = (y1[i] - y0[i]) / h;
        }
        dynamics.value(t1, y1, slope, value);
    }

    private void solveFor(double[] result) {
        dynamics.residualFromValue(slope, value, result);
        for (int i = 0; i < result.length; i++) {
            result[i] *= -h;
        }
        matrix.solve(result);
    }

    private double projection(double[] vector) {
        double sum = 0;
        for (int i = 0; i < vector.length; i++) {
            double allowed = scale.allowed(i, y0[i]);
            sum += vector[i] / allowed * (correction[i] / allowed);
        }
        return sum;
    }
}
