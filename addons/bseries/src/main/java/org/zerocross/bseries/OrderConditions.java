package org.zerocross.bseries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How far one formula of a tableau agrees with the exact solution: the method, embedded weights or the interpolant. A
 * tree's residual is its elementary weight less 1 / density. An interpolant has one for each power of s.
 *
 * <p>Not safe to share between threads. An order outside 1 to 16 throws {@link IllegalArgumentException}.
 */
public final class OrderConditions {
    /**
     * A condition that is not met.
     *
     * @param tree its tree
     * @param residual its residual; for an interpolant, the largest among the powers of s
     */
    public record Failure(RootedTree tree, Coefficient residual) {}

    /**
     * A change to a single coefficient.
     *
     * @param position {@code a(i,j)} in the matrix, {@code b(i)} among the formula's weights, or {@code p(i,m)} for s^m
     *     in stage i's polynomial, counting from 1
     * @param given the value that it has
     * @param needed the value that meets the conditions
     */
    public record Repair(String position, Coefficient given, Coefficient needed) {}

    /** Below this, the rounding of fixed-point arithmetic could decide a condition. */
    static final double FINEST_ROUNDED_TOLERANCE = 1e-70;

    private static final int INTERPOLANT_SAMPLES = 20;

    private final Formula formula;
    private final double threshold;
    private final ElementaryWeights rounded;
    private final ElementaryWeights fractions;
    private final Map<RootedTree, List<Coefficient>> roundedResiduals = new HashMap<>();
    private final int order;
    private final boolean exact;

    OrderConditions(Formula formula, double tolerance) {
        this.formula = formula;
        threshold = formula.threshold(tolerance);
        rounded = new ElementaryWeights(formula, false);
        fractions = new ElementaryWeights(formula, true);
        order = findOrder();
        // Fractions cost far more, so they are tried only where rounded arithmetic leaves room for a proof.
        exact = (order == 0 || largestRoundedResidual() <= FINEST_ROUNDED_TOLERANCE) && fractions.meetsOrder(order, 0);
    }

    /** Returns the highest order through which every condition is met; 0 if the weights do not sum to 1. */
    public int order() {
        return order;
    }

    /** Returns whether the conditions through {@link #order()} were proved in fractions, with no tolerance. */
    public boolean isExact() {
        return exact;
    }

    /** Returns the largest magnitude of a residual through {@link #order()}. */
    public double largestResidual() {
        return exact ? 0 : largestRoundedResidual();
    }

    /**
     * Returns the Euclidean norm of residual / symmetry over the trees one order above {@link #order()}. For an
     * interpolant it is the largest such norm at s = 0.05, 0.1, ..., 1.
     */
    public double principalErrorNorm() {
        double[] squares = new double[formula.continuous() ? INTERPOLANT_SAMPLES : 1];
        for (RootedTree tree : Trees.ROOTED.ofOrder(order + 1)) {
            double[] byPower = roundedResiduals(tree).stream()
                    .mapToDouble(Coefficient::doubleValue)
                    .toArray();
            double symmetry = tree.symmetry().doubleValue();
            for (int sample = 0; sample < squares.length; sample++) {
                double s = (sample + 1.0) / squares.length;
                double error = 0;
                for (int power = byPower.length - 1; power >= 0; power--) {
                    error = (error + byPower[power] / symmetry) * s;
                }
                squares[sample] += error * error;
            }
        }
        return Math.sqrt(Arrays.stream(squares).max().orElseThrow());
    }

    /** Returns the conditions of one order that fail, by ascending tree. They are fractions if {@link #isExact}. */
    public List<Failure> failures(int treeOrder) {
        List<Failure> failures = new ArrayList<>();
        for (RootedTree tree : Trees.ROOTED.ofOrder(treeOrder)) {
            if (!isMet(tree)) {
                failures.add(new Failure(tree, largest(exact ? fractions.residuals(tree) : roundedResiduals(tree))));
            }
        }
        return List.copyOf(failures);
    }

    /**
     * Looks for a mistyped coefficient. Returns the changes found that would each, alone, raise the formula to the
     * claimed order; none if it has that order already, or if more than one coefficient is wrong.
     */
    public List<Repair> repairs(int claimedOrder) {
        if (claimedOrder <= order) {
            return List.of();
        }
        Trees.requireListable(claimedOrder);
        RootedTree worst = Trees.ROOTED.ofOrder(order + 1).stream()
                .max(Comparator.comparingDouble(this::roundedMagnitude))
                .orElseThrow();
        List<Coefficient> residuals = roundedResiduals(worst);
        int row = residuals.indexOf(largest(residuals));
        return new RepairSearch(worst, row, claimedOrder, Math.max(threshold, FINEST_ROUNDED_TOLERANCE)).in(formula);
    }

    BSeries series() {
        return new BSeries((exact || needsFractions() ? fractions : rounded)::of, threshold);
    }

    private int findOrder() {
        for (int n = 1; n <= Trees.MAX_ORDER; n++) {
            if (!Trees.ROOTED.ofOrder(n).stream().allMatch(this::isMet)) {
                return n - 1;
            }
        }
        throw new IllegalArgumentException("Every condition through order " + Trees.MAX_ORDER
                + " is met, and no more can be listed. The tolerance may be too loose");
    }

    private boolean needsFractions() {
        return threshold < FINEST_ROUNDED_TOLERANCE;
    }

    private boolean isMet(RootedTree tree) {
        List<Coefficient> residuals = needsFractions() ? fractions.residuals(tree) : roundedResiduals(tree);
        return residuals.stream().allMatch(residual -> residual.isWithin(threshold));
    }

    private double largestRoundedResidual() {
        return IntStream.rangeClosed(1, order)
                .mapToObj(Trees.ROOTED::ofOrder)
                .flatMap(List::stream)
                .mapToDouble(this::roundedMagnitude)
                .reduce(0, Math::max);
    }

    private double roundedMagnitude(RootedTree tree) {
        return largest(roundedResiduals(tree)).magnitude();
    }

    private List<Coefficient> roundedResiduals(RootedTree tree) {
        return roundedResiduals.computeIfAbsent(tree, rounded::residuals);
    }

    private static Coefficient largest(List<Coefficient> values) {
        return values.stream()
                .max(Comparator.comparingDouble(Coefficient::magnitude))
                .orElseThrow();
    }
}
