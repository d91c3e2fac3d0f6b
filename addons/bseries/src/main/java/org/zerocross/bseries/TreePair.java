package org.zerocross.bseries;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** An unordered pair of rooted trees. */
record TreePair(RootedTree smaller, RootedTree larger) {
    static TreePair of(RootedTree u, RootedTree v) {
        return u.compareTo(v) <= 0 ? new TreePair(u, v) : new TreePair(v, u);
    }

    static List<TreePair> ofTotalOrder(int order) {
        List<TreePair> pairs = new ArrayList<>();
        for (int smallerOrder = 1; 2 * smallerOrder <= order; smallerOrder++) {
            for (RootedTree u : Trees.ROOTED.ofOrder(smallerOrder)) {
                for (RootedTree v : Trees.ROOTED.ofOrder(order - smallerOrder)) {
                    if (u.compareTo(v) <= 0) {
                        pairs.add(new TreePair(u, v));
                    }
                }
            }
        }
        return pairs;
    }

    /** Returns the sum of a series' coefficients on the pair's two Butcher products. */
    Coefficient sumOverProducts(Function<RootedTree, Coefficient> series) {
        return series.apply(smaller.withChild(larger)).plus(series.apply(larger.withChild(smaller)));
    }

    /** Returns a pair for each way to remove one leaf from either tree. */
    List<TreePair> withoutOneLeaf() {
        List<TreePair> pairs = new ArrayList<>();
        addPruned(smaller, larger, pairs);
        addPruned(larger, smaller, pairs);
        return pairs;
    }

    private static void addPruned(RootedTree pruned, RootedTree kept, List<TreePair> pairs) {
        for (RootedTree.Cut cut : pruned.cuts()) {
            if (cut.branch().order() == 1) {
                pairs.add(of(cut.trunk(), kept));
            }
        }
    }
}
