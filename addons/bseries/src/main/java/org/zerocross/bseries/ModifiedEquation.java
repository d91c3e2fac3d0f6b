package org.zerocross.bseries;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** The vector field b whose flow is a method: a = b + D b / 2! + D^2 b / 3! + ..., with D the Lie derivative along b. */
final class ModifiedEquation {
    private final Function<RootedTree, Coefficient> method;
    private final Map<RootedTree, Coefficient[]> derivatives = new HashMap<>();

    ModifiedEquation(Function<RootedTree, Coefficient> method) {
        this.method = method;
    }

    Coefficient coefficient(RootedTree tree) {
        return derivatives(tree)[0];
    }

    /** Returns b, D b, D^2 b and so on, on one tree. Those after the first need only smaller trees. */
    private Coefficient[] derivatives(RootedTree tree) {
        Coefficient[] known = derivatives.get(tree);
        if (known != null) {
            return known;
        }
        Coefficient[] values = new Coefficient[tree.order()];
        Arrays.fill(values, Coefficient.ZERO);
        for (RootedTree.Cut cut : tree.cuts()) {
            Coefficient branch = coefficient(cut.branch());
            if (branch.signum() != 0) {
                Coefficient[] trunk = derivatives(cut.trunk());
                for (int j = 0; j < trunk.length; j++) {
                    values[j + 1] = values[j + 1].plus(branch.times(trunk[j]));
                }
            }
        }
        Coefficient higherTerms = Coefficient.ZERO;
        for (int j = values.length - 1; j > 0; j--) {
            higherTerms = higherTerms.plus(values[j]).over(Coefficient.of(j + 1L));
        }
        values[0] = method.apply(tree).minus(higherTerms);
        derivatives.put(tree, values);
        return values;
    }
}
