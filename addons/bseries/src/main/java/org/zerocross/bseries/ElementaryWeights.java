package org.zerocross.bseries;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Evaluates a formula on trees, remembering what subtrees share. The inner loops run on integers, so that no fraction
 * is reduced there: the coefficients times their common denominator if exact, and their fixed-point form if not.
 */
final class ElementaryWeights {
    private final Formula formula;
    private final boolean exact;
    private final int shift;
    private final BigInteger matrixScale;
    private final BigInteger weightScale;
    private final BigInteger[][] matrix;
    private final BigInteger[][] weights;
    private final Map<RootedTree, BigInteger[]> stageValues = new HashMap<>();

    ElementaryWeights(Formula formula, boolean exact) {
        this.formula = formula;
        this.exact = exact;
        shift = exact ? 0 : Coefficient.PLACES;
        matrixScale = exact ? formula.a().commonDenominator() : BigInteger.ONE;
        weightScale = exact ? formula.weights().commonDenominator() : BigInteger.ONE;
        matrix = integers(formula.a(), matrixScale, exact);
        weights = integers(formula.weights(), weightScale, exact);
    }

    /** Returns the coefficient of a tree in the B-series of a step. */
    Coefficient of(RootedTree tree) {
        return combine(0, slopes(tree), tree);
    }

    /** Returns, for each row of weights, the elementary weight less that of the exact solution. */
    List<Coefficient> residuals(RootedTree tree) {
        BigInteger[] slopes = slopes(tree);
        List<Coefficient> residuals = new ArrayList<>();
        for (int row = 0; row < formula.rowsFor(tree); row++) {
            residuals.add(combine(row, slopes, tree).minus(formula.target(tree, row)));
        }
        return residuals;
    }

    /** Returns whether every condition through this order is met, stopping at the first that is not. */
    boolean meetsOrder(int order, double threshold) {
        for (int n = 1; n <= order; n++) {
            for (RootedTree tree : Trees.ROOTED.ofOrder(n)) {
                if (!residuals(tree).stream().allMatch(residual -> residual.isWithin(threshold))) {
                    return false;
                }
            }
        }
        return true;
    }

    private Coefficient combine(int row, BigInteger[] slopes, RootedTree tree) {
        BigInteger sum = row < weights.length ? dot(weights[row], slopes) : BigInteger.ZERO;
        return exact
                ? Coefficient.of(new BigFraction(sum, weightScale.multiply(matrixScale.pow(tree.order() - 1))))
                : Coefficient.ofFixedPoint(sum);
    }

    private BigInteger[] slopes(RootedTree tree) {
        BigInteger[] product = new BigInteger[matrix.length];
        Arrays.fill(product, BigInteger.ONE.shiftLeft(shift));
        for (RootedTree child : tree.children()) {
            BigInteger[] factors = stageValues(child);
            Arrays.setAll(product, i -> product[i].multiply(factors[i]).shiftRight(shift));
        }
        return product;
    }

    private BigInteger[] stageValues(RootedTree tree) {
        BigInteger[] values = stageValues.get(tree);
        if (values == null) {
            BigInteger[] slopes = slopes(tree);
            values = Arrays.stream(matrix).map(row -> dot(row, slopes)).toArray(BigInteger[]::new);
            stageValues.put(tree, values);
        }
        return values;
    }

    private BigInteger dot(BigInteger[] row, BigInteger[] vector) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < row.length; i++) {
            sum = sum.add(row[i].multiply(vector[i]));
        }
        return sum.shiftRight(shift);
    }

    private static BigInteger[][] integers(Matrix table, BigInteger scale, boolean exact) {
        return table.rows().stream()
                .map(row -> row.stream()
                        .map(x -> exact ? x.numerator().multiply(scale.divide(x.denominator())) : x.fixedPoint())
                        .toArray(BigInteger[]::new))
                .toArray(BigInteger[][]::new);
    }
}
