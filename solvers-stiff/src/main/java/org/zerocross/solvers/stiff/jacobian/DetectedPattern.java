package org.zerocross.solvers.stiff.jacobian;

import java.util.SplittableRandom;
import org.zerocross.linear.SparsePattern;
import org.zerocross.solvers.stiff.linear.PatternMatrix;
import org.zerocross.solvers.stiff.linear.SparseIterationMatrix;
import org.zerocross.solvers.stiff.linear.Vectors;

/**
 * Grows the pattern of one matrix by differences. No search can foresee every mode and branch of a model, so each
 * Jacobian is checked against one more difference, in all columns at once. Where they disagree, it searches again.
 */
final class DetectedPattern implements Differences.Filler {
    /** A search also looks this share of the state away, where no factor of a product is zero by chance. */
    private static final double DETOUR = 0.01;

    /** The disagreement allowed, as a share of a row's terms: a thousand times the error of a difference. */
    private static final double AGREEMENT = 1e-5;

    private static final double ROUNDING = 64 * Math.ulp(1.0);
    /** On a disagreement that a search could not explain, and which is therefore noise or a kink. */
    private static final double EXCUSE_MARGIN = 4;

    private final SparseIterationMatrix owner;
    private final PatternMatrix matrix;
    private final Differences differences;
    private final double[] irregular;
    private final double[] increments;
    private final double[] shifted;
    private final double[] disagreement;
    private final double[] predicted;
    private final double[] terms;
    private final double[] excused;

    private boolean searched;

    DetectedPattern(SparseIterationMatrix owner, PatternMatrix matrix, Differences differences) {
        this.owner = owner;
        this.matrix = matrix;
        this.differences = differences;
        int size = differences.narrow.length;
        irregular = new SplittableRandom(0).doubles(size, 0.5, 1).toArray();
        increments = new double[size];
        shifted = new double[size];
        disagreement = new double[size];
        predicted = new double[size];
        terms = new double[size];
        excused = new double[size];
    }

    @Override
    public boolean fill(double factor, Differences.Function function, double[] x, double[] value) {
        if (!searched) {
            searched = true;
            searchNear(function, x);
        }
        while (differences.fill(matrix, factor, function, x, value)) {
            if (agrees(factor, function, x, value)) {
                return true;
            }
            if (!include(PatternSearch.around(function, x, increments))) {
                for (int i = 0; i < x.length; i++) {
                    excused[i] = Math.max(excused[i], EXCUSE_MARGIN * disagreement[i]);
                }
                return true;
            }
            searchNear(function, x);
        }
        return false;
    }

    private void searchNear(Differences.Function function, double[] x) {
        double largest = Math.abs(x[Vectors.indexOfLargest(x)]);
        double least = largest > 0 && largest < 1 ? largest : 1;
        for (int j = 0; j < x.length; j++) {
            increments[j] = differences.directed(j, x[j], DETOUR * irregular[j] * Math.max(Math.abs(x[j]), least));
            shifted[j] = x[j] + increments[j];
        }
        include(PatternSearch.around(function, shifted, increments));
    }

    private boolean include(SparsePattern found) {
        return owner.include(SparsePattern.builder(found.size()).addAll(found));
    }

    private boolean agrees(double factor, Differences.Function function, double[] x, double[] value) {
        for (int j = 0; j < x.length; j++) {
            shifted[j] = x[j] + differences.directed(j, x[j], irregular[j] * differences.narrow[j]);
            increments[j] = shifted[j] - x[j];
        }
        function.evaluate(shifted, disagreement);
        matrix.multiply(increments, predicted);
        matrix.multiplyMagnitudes(increments, terms);
        boolean agrees = true;
        for (int i = 0; i < x.length; i++) {
            double gap = Math.abs(factor * (disagreement[i] - value[i]) - predicted[i]);
            boolean tooWide = gap > AGREEMENT * terms[i] + ROUNDING * Math.abs(value[i]) + excused[i];
            disagreement[i] = tooWide ? gap : 0;
            agrees &= !tooWide;
        }
        return agrees;
    }
}
