package org.zerocross.solvers.stiff.bdf;

import java.util.Arrays;
import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.spi.Interpolant;

/**
 * The past steps, as the polynomial through their ends in Newton's form. The formulas follow from it for any sequence of
 * step sizes. Times are counted back from the newest point, in units of the last step, so no size can overflow them.
 */
final class History implements Interpolant {
    static final int HIGHEST_ORDER = 5;

    /** A step this much shorter than the next was cut to reach a given time. Its two ends count as one point. */
    private static final double SLIVER = 0.01;

    /** The divided differences; the first is the newest state. */
    private double[][] differences;
    /** Those that the step under way would leave; between steps, those of the step before. */
    private double[][] candidates;

    private double[] ages = new double[HIGHEST_ORDER + 3];
    private double[] candidateAges = new double[HIGHEST_ORDER + 3];

    /** Of the ratio of the step under way to the last. */
    private final double[] powers = new double[HIGHEST_ORDER + 2];

    private double t;
    private double previousTime;
    private double unit;
    /** The highest of the differences that is known. */
    private int known;

    private int degree;
    private double tEnd;
    private int order;
    private double inverseGain;

    History(int dimension) {
        differences = new double[HIGHEST_ORDER + 3][dimension];
        candidates = new double[HIGHEST_ORDER + 3][dimension];
    }

    /** The first point counts twice, for its value and its slope. */
    void start(double tStart, double[] y, double[] slope) {
        t = tStart;
        unit = 1;
        known = 1;
        degree = 1;
        Vectors.copy(y, differences[0]);
        Vectors.copy(slope, differences[1]);
        Arrays.fill(ages, 0);
    }

    /** Returns whether no step has been taken since the start. */
    boolean isAtStart() {
        return ages[1] == 0;
    }

    /** Has the first point count three times, with a second derivative from this slope a little later. */
    void addCurvature(double elapsed, double[] laterSlope) {
        Vectors.combine(0.5 / elapsed, laterSlope, -0.5 / elapsed, differences[1], differences[2]);
        known = 2;
    }

    double time() {
        return t;
    }

    double[] state() {
        return differences[0];
    }

    /**
     * Extrapolates to the end of a step with a formula of at most this order. Returns the c of the formula: the slope
     * at the end changes by 1 / c for a unit change of the state there.
     */
    double predict(double end, int wantedOrder, double[] y, double[] slope) {
        double h = end - t;
        if (ages[1] > 0 && ages[1] * Math.abs(unit) < SLIVER * Math.abs(h)) {
            dropSecondPoint();
        }
        tEnd = end;
        order = Math.min(wantedOrder, known);
        for (int j = 0; j <= known && j + 1 < ages.length; j++) {
            candidateAges[j + 1] = 1 + ages[j] * (unit / h);
        }
        Vectors.copy(differences[0], y);
        Arrays.fill(slope, 0);
        double weight = 1;
        inverseGain = 0;
        for (int j = 1; j <= order; j++) {
            weight *= candidateAges[j] * (h / unit);
            inverseGain += 1 / candidateAges[j];
            addTerm(differences[j], weight, weight * inverseGain / h, y, slope);
        }
        return h / inverseGain;
    }

    private static void addTerm(double[] difference, double weight, double slopeWeight, double[] y, double[] slope) {
        for (int i = 0; i < y.length; i++) {
            y[i] += weight * difference[i];
            slope[i] += slopeWeight * difference[i];
        }
    }

    private void dropSecondPoint() {
        for (int j = 1; j < known; j++) {
            Vectors.combine(1, differences[j], ages[1] - ages[j + 1], differences[j + 1], differences[j]);
        }
        System.arraycopy(ages, 2, ages, 1, known - 1);
        known--;
    }

    /** Returns the order of the step under way. */
    int order() {
        return order;
    }

    /**
     * Returns the step's error for a unit distance from its prediction. After a sharp cut of the size that distance may
     * stem from a jump within the step, so the factor keeps half the value that it has for equal steps.
     */
    double errorFactor() {
        return Math.max(1 / candidateAges[order + 1], 0.5 / (order + 1));
    }

    /** Fits the polynomial of the step under way, which ends at y, {@code correction} away from its prediction. */
    void fit(double[] y, double[] correction) {
        double ratio = (tEnd - t) / unit;
        double product = 1;
        powers[0] = 1;
        for (int j = 1; j <= order + 1; j++) {
            product *= candidateAges[j];
            powers[j] = powers[j - 1] * ratio;
        }
        Vectors.combine(1 / product, correction, 0, correction, candidates[order + 1]);
        if (known > order) {
            double age = candidateAges[order + 2];
            Vectors.combine(
                    1 / age,
                    candidates[order + 1],
                    -powers[order + 1] / age,
                    differences[order + 1],
                    candidates[order + 2]);
        }
        for (int j = order; j >= 1; j--) {
            Vectors.combine(powers[j], differences[j], candidateAges[j + 1], candidates[j + 1], candidates[j]);
        }
        Vectors.copy(y, candidates[0]);
    }

    /** Fits a straight step in place of the predicted one, and forgets the past. */
    void fitLine(double end, double[] y, double[] slope) {
        tEnd = end;
        order = 1;
        candidateAges[1] = 1;
        candidateAges[2] = 1;
        Vectors.copy(y, candidates[0]);
        Vectors.combine(end - t, slope, 0, slope, candidates[1]);
        Arrays.fill(candidates[2], 0);
    }

    /** Returns the j-th difference of the fitted step. With equal steps, j! times it is the backward difference. */
    double[] fittedDifference(int j) {
        return candidates[j];
    }

    /** Returns whether the fitted step has the difference that tells the error of the next higher order. */
    boolean foreseesHigherOrder() {
        return known > order;
    }

    /** Writes the fitted step's state and slope at a time within it. */
    void evaluateFitted(double time, double[] y, double[] slope) {
        double h = tEnd - t;
        double s = (time - tEnd) / h;
        Vectors.copy(candidates[0], y);
        Arrays.fill(slope, 0);
        double weight = 1;
        double slopeWeight = 0;
        for (int j = 1; j <= order; j++) {
            slopeWeight = slopeWeight * (s + candidateAges[j - 1]) + weight;
            weight *= s + candidateAges[j - 1];
            addTerm(candidates[j], weight, slopeWeight / h, y, slope);
        }
    }

    /** Makes the fitted step the newest. */
    void accept() {
        double[][] spare = differences;
        differences = candidates;
        candidates = spare;
        double[] spareAges = ages;
        ages = candidateAges;
        candidateAges = spareAges;
        known = order + 1;
        degree = order;
        unit = tEnd - t;
        previousTime = t;
        t = tEnd;
    }

    /** Adds to the step's start, where an event has just left a value whose last bits say which side it is on. */
    @Override
    public void evaluate(double time, double[] y) {
        if (time == t) {
            Vectors.copy(differences[0], y);
            return;
        }
        double share = (time - previousTime) / unit;
        Vectors.copy(differences[degree], y);
        for (int j = degree - 1; j >= 1; j--) {
            Vectors.combine(1, differences[j], j > 1 ? share - 1 + ages[j] : share - 1, y, y);
        }
        Vectors.combine(1, candidates[0], share, y, y);
    }

    @Override
    public int degree() {
        return HIGHEST_ORDER;
    }
}
