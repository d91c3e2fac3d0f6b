package org.zerocross.solvers.stiff.jacobian;

import java.util.Arrays;
import org.zerocross.Problem;
import org.zerocross.solvers.stiff.linear.StructuredMatrix;
import org.zerocross.solvers.stiff.linear.Vectors;

/**
 * Fills a matrix with the derivatives of a function, by one-sided differences of whole groups of columns.
 *
 * <p>An increment that suits a small component can drown in the rounding of the large ones beside it. Such a column has
 * a second, wide increment. Differences over that and twice that give a derivative with an error bar, which replaces
 * the narrow one where that lies outside the bar by no more than rounding explains.
 */
final class Differences implements StructuredMatrix.Entries {
    /** A function of a vector, with all its other arguments held. */
    interface Function {
        void evaluate(double[] x, double[] value);
    }

    /** {@link Differences#fill} for one matrix. */
    interface Filler {
        boolean fill(double factor, Function function, double[] x, double[] value);
    }

    /** The bar is the wide derivative's error if the function is quadratic. This allows for other functions. */
    private static final double BAR_MARGIN = 4;

    private static final double ROUNDING = 8 * Math.ulp(1.0);
    /** The share of a narrow derivative that cancellation among unseen terms may have spoilt. */
    private static final double UNSEEN_ROUNDING = 1e-6;

    /** The size of each column's increment, to be set before filling. */
    final double[] narrow;
    /** The same for the wide increments, or 0 where there is none. */
    final double[] wide;

    private final double[] lowerBounds;
    private final double[] upperBounds;
    private final double[] shifted;
    private final double[] narrowValue;
    private final double[] wideValue;
    private final double[] widerValue;
    /** The factors that turn each difference into an entry. */
    private final double[] narrowFactors;

    private final double[] wideFactors;
    private final double[] widerFactors;

    /** The largest term of each equation, which sets its rounding, as this Jacobian and the last have shown it. */
    private final double[] rowTerms;

    private final double[] nextRowTerms;

    /** The largest change of each component that is needed to match such a term, as the last Jacobian showed it. */
    private final double[] reaches;

    private final double[] nextReaches;

    private double[] point = {};
    private double[] base = {};
    private double sign;

    Differences(Problem problem, int dimension) {
        lowerBounds = new double[dimension];
        upperBounds = new double[dimension];
        Arrays.setAll(lowerBounds, problem::lowerBound);
        Arrays.setAll(upperBounds, problem::upperBound);
        narrow = new double[dimension];
        wide = new double[dimension];
        shifted = new double[dimension];
        narrowValue = new double[dimension];
        wideValue = new double[dimension];
        widerValue = new double[dimension];
        narrowFactors = new double[dimension];
        wideFactors = new double[dimension];
        widerFactors = new double[dimension];
        rowTerms = new double[dimension];
        nextRowTerms = new double[dimension];
        reaches = new double[dimension];
        nextReaches = new double[dimension];
    }

    /** Forgets all but the last linearisation. */
    void begin() {
        Vectors.copy(nextRowTerms, rowTerms);
        Arrays.fill(nextRowTerms, 0);
        Vectors.copy(nextReaches, reaches);
        Arrays.fill(nextReaches, 0);
    }

    double reach(int column) {
        return reaches[column];
    }

    /**
     * Points an increment of component j away from zero, so that a concentration stays positive, but never out of its
     * bounds, past which the model sees no change.
     */
    double directed(int j, double x, double size) {
        double outwards = x < 0 ? -size : size;
        return x + outwards > upperBounds[j] || x + outwards < lowerBounds[j] ? -outwards : outwards;
    }

    /** Writes {@code factor} times the derivatives at x, where the function is {@code value}. Returns if they are finite. */
    boolean fill(StructuredMatrix matrix, double factor, Function function, double[] x, double[] value) {
        point = x;
        base = value;
        sign = factor;
        Vectors.copy(x, shifted);
        for (int[] group : matrix.columnGroups()) {
            // The other direction serves a state on the edge of the model's domain.
            if (!fillGroup(matrix, group, 1, function, x) && !fillGroup(matrix, group, -1, function, x)) {
                return false;
            }
        }
        return true;
    }

    private boolean fillGroup(StructuredMatrix matrix, int[] group, int way, Function function, double[] x) {
        boolean widened = false;
        for (int j : group) {
            shift(j, x, way * narrow[j], narrowFactors);
            widened |= wide[j] > 0;
        }
        function.evaluate(shifted, narrowValue);
        for (int times = 1; widened && times <= 2; times++) {
            for (int j : group) {
                shift(j, x, way * times * wide[j], times == 1 ? wideFactors : widerFactors);
            }
            function.evaluate(shifted, times == 1 ? wideValue : widerValue);
        }
        boolean finite = true;
        for (int j : group) {
            finite &= matrix.setColumn(j, this);
            shifted[j] = x[j];
        }
        return finite;
    }

    private void shift(int j, double[] x, double size, double[] factors) {
        shifted[j] = x[j] + directed(j, x[j], size);
        factors[j] = sign / (shifted[j] - x[j]);
    }

    @Override
    public double at(int row, int column) {
        double entry = derivative(row, column);
        double term = Math.abs(entry * point[column]);
        if (term > nextRowTerms[row] && term < Double.POSITIVE_INFINITY) {
            nextRowTerms[row] = term;
            rowTerms[row] = Math.max(rowTerms[row], term);
        }
        if (entry != 0) {
            nextReaches[column] = Math.max(nextReaches[column], rowTerms[row] / Math.abs(entry));
        }
        return entry;
    }

    private double derivative(int row, int column) {
        double fine = (narrowValue[row] - base[row]) * narrowFactors[column];
        if (wide[column] == 0) {
            return fine;
        }
        double coarse = (wideValue[row] - base[row]) * wideFactors[column];
        double bar = Math.abs((widerValue[row] - base[row]) * widerFactors[column] - coarse);
        double own = Math.abs(wideValue[row] - base[row]) / Linearisation.RELATIVE_INCREMENT;
        double terms = Math.abs(base[row]) + Math.max(own, rowTerms[row]);
        double rounding = UNSEEN_ROUNDING * Math.abs(fine) + ROUNDING * terms / narrow[column];
        double gap = Math.abs(fine - coarse);
        return gap > BAR_MARGIN * bar && (gap <= rounding || fine == 0) ? coarse : fine;
    }
}
