package org.zerocross.bseries;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * A method as its series y + sum h^order a(t) / symmetry(t) F(t)(y) over the rooted trees t, in which the exact
 * solution has a(t) = 1 / density(t). Coefficients are computed on demand and kept. Not safe to share between threads.
 *
 * <p>Each check goes up through the orders until its property fails or {@code maxOrder}, 1 to 16, is reached. All but
 * symplecticity rest on the modified equation, and throw {@link IllegalStateException} unless the single vertex has
 * the coefficient 1.
 */
public final class BSeries {
    /**
     * How far a property holds.
     *
     * @param order the highest order through which it was found to hold
     * @param isLowerBound whether the check ended there without a failure, so that it may hold further
     */
    public record Reach(int order, boolean isLowerBound) {
        @Override
        public String toString() {
            return (isLowerBound ? "at least " : "") + order;
        }
    }

    private final Function<RootedTree, Coefficient> source;
    private final double tolerance;
    private final Map<RootedTree, Coefficient> coefficients = new HashMap<>();
    private final ModifiedEquation modified;

    BSeries(Function<RootedTree, Coefficient> source, double tolerance) {
        this.source = source;
        this.tolerance = tolerance;
        modified = new ModifiedEquation(this::coefficient);
    }

    /** Returns the series of a method that has no tableau. Its checks demand exact equality. */
    public static BSeries of(Function<RootedTree, Coefficient> coefficients) {
        return new BSeries(coefficients, 0);
    }

    /** Returns a(t). */
    public Coefficient coefficient(RootedTree tree) {
        return coefficients.computeIfAbsent(tree, source);
    }

    /**
     * Returns b(t) in the modified equation y' = sum h^(order - 1) b(t) / symmetry(t) F(t)(y), which the method solves
     * exactly. It is 0 if within the tolerance of 0.
     *
     * @throws IllegalArgumentException if the tree has more than 16 vertices
     */
    public Coefficient modifiedEquation(RootedTree tree) {
        Trees.requireListable(tree.order());
        requireConsistent();
        Coefficient b = modified.coefficient(tree);
        return b.isWithin(tolerance) ? Coefficient.ZERO : b;
    }

    /** Returns how far a step back undoes a step forward, so that the modified equation is even in h. */
    public Reach symmetry(int maxOrder) {
        requireConsistent();
        return reach(maxOrder, n -> n % 2 == 1 || modifiedVanishes(n));
    }

    /** Returns how far the method preserves the symplectic form of Hamiltonian systems, and quadratic invariants. */
    public Reach symplecticity(int maxOrder) {
        return reach(
                maxOrder,
                n -> TreePair.ofTotalOrder(n).stream()
                        .allMatch(pair -> pair.sumOverProducts(this::coefficient)
                                .minus(coefficient(pair.smaller()).times(coefficient(pair.larger())))
                                .isWithin(tolerance)));
    }

    /**
     * Returns how far a change of variables makes the method symplectic. The criterion is valid through twice the
     * method's order, so the check ends there at the latest.
     */
    public Reach conjugateSymplecticity(int maxOrder) {
        requireConsistent();
        int order = reach(maxOrder, n -> n == 1 || modifiedVanishes(n)).order();
        return reach(Math.min(maxOrder, 2 * order), n -> Conjugacy.holds(n, modified::coefficient, tolerance));
    }

    /** Returns how far the method preserves the energy of every Hamiltonian system. */
    public Reach energyPreservation(int maxOrder) {
        requireConsistent();
        return reach(maxOrder, this::preservesEnergy);
    }

    private boolean preservesEnergy(int order) {
        List<RootedTree> planted = Trees.ROOTED.ofOrder(order).stream()
                .map(RootedTree.LEAF::withChild)
                .toList();
        return FreeTree.partition(planted).entrySet().stream()
                .allMatch(group -> group.getKey().isSuperfluous()
                        || energyChange(group.getValue()).isWithin(tolerance));
    }

    private Coefficient energyChange(List<RootedTree> planted) {
        Coefficient sum = Coefficient.ZERO;
        for (RootedTree member : planted) {
            RootedTree tree = member.children().get(0);
            Coefficient term = modified.coefficient(tree).times(Coefficient.reciprocal(tree.symmetry()));
            sum = FreeTree.sign(member) > 0 ? sum.plus(term) : sum.minus(term);
        }
        return sum;
    }

    private boolean modifiedVanishes(int order) {
        return Trees.ROOTED.ofOrder(order).stream()
                .allMatch(tree -> modified.coefficient(tree).isWithin(tolerance));
    }

    private void requireConsistent() {
        if (!coefficient(RootedTree.LEAF).minus(Coefficient.ONE).isWithin(tolerance)) {
            throw new IllegalStateException("The method has no modified equation: its weights sum to "
                    + coefficient(RootedTree.LEAF) + ", not 1");
        }
    }

    private static Reach reach(int maxOrder, IntPredicate holdsAt) {
        Trees.requireListable(maxOrder);
        for (int n = 1; n <= maxOrder; n++) {
            if (!holdsAt.test(n)) {
                return new Reach(n - 1, false);
            }
        }
        return new Reach(maxOrder, true);
    }
}
