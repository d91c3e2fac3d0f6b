package org.zerocross.bseries;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/**
 * All the trees of one kind, in ascending order. Each order is generated once, when first asked for, and is kept. Safe
 * to share between threads.
 *
 * <p>Trees are listed and indexed through order 16, and counted through order 100. Any other order is refused with an
 * {@link IllegalArgumentException}.
 *
 * @param <T> the type of the trees
 */
public final class Trees<T extends Comparable<T>> {
    /** The rooted trees. */
    public static final Trees<RootedTree> ROOTED =
            new Trees<>("rooted", Trees::generateRooted, TreeCounts::rooted, RootedTree::order);

    /** The free trees, superfluous ones included. */
    public static final Trees<FreeTree> FREE = new Trees<>("free", Trees::generateFree, TreeCounts::free, Trees::order);

    /** The free trees that are not {@linkplain FreeTree#isSuperfluous superfluous}. */
    public static final Trees<FreeTree> NON_SUPERFLUOUS =
            new Trees<>("non-superfluous", Trees::generateNonSuperfluous, TreeCounts::nonSuperfluous, Trees::order);

    /** The highest order listed. It has 235381 rooted trees, and each further one nearly three times as many. */
    public static final int MAX_ORDER = 16;

    private final String kind;
    private final IntFunction<List<T>> generator;
    private final IntFunction<BigInteger> counter;
    private final ToIntFunction<T> orderOf;
    private final Map<Integer, List<T>> generated = new HashMap<>();

    private Trees(
            String kind, IntFunction<List<T>> generator, IntFunction<BigInteger> counter, ToIntFunction<T> orderOf) {
        this.kind = kind;
        this.generator = generator;
        this.counter = counter;
        this.orderOf = orderOf;
    }

    /** Returns m_n: the number of unordered pairs of rooted trees, equal ones included, with n vertices in all. */
    public static BigInteger countPairs(int totalOrder) {
        return TreeCounts.pairs(totalOrder);
    }

    /** Returns the unmodifiable, ascending list of the trees with this many vertices. */
    public synchronized List<T> ofOrder(int order) {
        requireListable(order);
        List<T> trees = generated.get(order);
        if (trees == null) {
            trees = generator.apply(order);
            generated.put(order, trees);
        }
        return trees;
    }

    /** Returns the number of trees with this many vertices, without generating them. */
    public BigInteger count(int order) {
        return counter.apply(order);
    }

    /** Returns the number of trees with fewer vertices than this, without generating them. */
    public BigInteger countBelow(int order) {
        TreeCounts.requireCountable(order);
        BigInteger total = BigInteger.ZERO;
        for (int lower = 1; lower < order; lower++) {
            total = total.add(count(lower));
        }
        return total;
    }

    /**
     * Returns a tree's place in {@link #ofOrder}, from 0.
     *
     * @throws IllegalArgumentException if the tree is not of this kind
     */
    public int indexWithinOrder(T tree) {
        int index = Collections.binarySearch(ofOrder(orderOf.applyAsInt(tree)), tree);
        if (index < 0) {
            throw new IllegalArgumentException(tree + " is not a " + kind + " tree");
        }
        return index;
    }

    /**
     * Returns a tree's place among those of all orders, from 1.
     *
     * @throws IllegalArgumentException if the tree is not of this kind
     */
    public int index(T tree) {
        return indexWithinOrder(tree) + countBelow(orderOf.applyAsInt(tree)).intValueExact() + 1;
    }

    /** Returns the tree that has this {@link #index}. */
    public T withIndex(int index) {
        int before = 0;
        for (int order = 1; order <= MAX_ORDER; order++) {
            int count = count(order).intValueExact();
            if (index > before && index <= before + count) {
                return ofOrder(order).get(index - before - 1);
            }
            before += count;
        }
        throw new IllegalArgumentException("The index of a " + kind + " tree is 1 to " + before + ", not " + index);
    }

    static void requireListable(int order) {
        if (order < 1 || order > MAX_ORDER) {
            throw new IllegalArgumentException("Trees can be listed for orders 1 to " + MAX_ORDER + ", not " + order);
        }
    }

    /** Every tree is, in just one way, a smaller tree plus a child that none of the others exceeds. */
    private static List<RootedTree> generateRooted(int order) {
        List<RootedTree> trees = new ArrayList<>(order == 1 ? List.of(RootedTree.LEAF) : List.of());
        for (int childOrder = 1; childOrder < order; childOrder++) {
            List<RootedTree> candidates = ROOTED.ofOrder(childOrder);
            for (RootedTree rest : ROOTED.ofOrder(order - childOrder)) {
                List<RootedTree> siblings = rest.children();
                for (RootedTree child : candidates) {
                    if (siblings.isEmpty() || siblings.get(siblings.size() - 1).compareTo(child) <= 0) {
                        trees.add(rest.withChild(child));
                    }
                }
            }
        }
        Collections.sort(trees);
        return List.copyOf(trees);
    }

    private static List<FreeTree> generateFree(int order) {
        return ROOTED.ofOrder(order).stream()
                .filter(FreeTree::isRepresentative)
                .map(FreeTree::of)
                .toList();
    }

    private static List<FreeTree> generateNonSuperfluous(int order) {
        return FREE.ofOrder(order).stream()
                .filter(tree -> !tree.isSuperfluous())
                .toList();
    }

    private static int order(FreeTree tree) {
        return tree.representative().order();
    }
}
