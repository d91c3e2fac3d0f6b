package org.zerocross.bseries;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Decides whether a change of variables can make one order of a modified equation Hamiltonian. It can if some c on the
 * pairs of one order less, summed over the ways to remove a leaf from u or v, gives b(u o v) + b(v o u) for every pair.
 * That system has whole coefficients, so it is eliminated exactly.
 */
final class Conjugacy {
    private static final Comparator<TreePair> UNKNOWNS =
            Comparator.comparing(TreePair::smaller).thenComparing(TreePair::larger);

    private Conjugacy() {}

    static boolean holds(int order, Function<RootedTree, Coefficient> modified, double tolerance) {
        List<TreePair> pairs = TreePair.ofTotalOrder(order);
        if (pairs.stream().allMatch(pair -> pair.sumOverProducts(modified).isWithin(tolerance))) {
            return true;
        }
        Map<TreePair, Equation> pivots = new HashMap<>();
        for (TreePair pair : pairs) {
            Equation equation = new Equation(pair, pair.sumOverProducts(modified));
            while (!equation.terms.isEmpty()) {
                Equation pivot = pivots.putIfAbsent(equation.terms.firstKey(), equation);
                if (pivot == null) {
                    break;
                }
                equation.eliminateWith(pivot);
            }
            if (equation.terms.isEmpty() && !equation.rightSide.isWithin(tolerance)) {
                return false;
            }
        }
        return true;
    }

    private static final class Equation {
        private final NavigableMap<TreePair, BigFraction> terms = new TreeMap<>(UNKNOWNS);
        private Coefficient rightSide;

        Equation(TreePair pair, Coefficient rightSide) {
            this.rightSide = rightSide;
            pair.withoutOneLeaf().forEach(unknown -> add(unknown, BigFraction.ONE));
        }

        void eliminateWith(Equation pivot) {
            BigFraction factor = terms.firstEntry()
                    .getValue()
                    .divide(pivot.terms.firstEntry().getValue())
                    .negate();
            pivot.terms.forEach((unknown, value) -> add(unknown, value.multiply(factor)));
            rightSide = rightSide.plus(pivot.rightSide.times(Coefficient.of(factor)));
        }

        private void add(TreePair unknown, BigFraction value) {
            if (terms.merge(unknown, value, BigFraction::add).getNumerator().signum() == 0) {
                terms.remove(unknown);
            }
        }
    }
}
