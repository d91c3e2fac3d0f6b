package org.zerocross.bseries;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An immutable tree without a root: the rooted trees that differ only in which vertex is the root. */
public final class FreeTree implements Comparable<FreeTree> {
    private final RootedTree representative;

    private FreeTree(RootedTree representative) {
        this.representative = representative;
    }

    /** Returns the free tree to which a rooted tree belongs. */
    public static FreeTree of(RootedTree member) {
        RootedTree tree = member;
        while (!isRepresentative(tree)) {
            tree = towardsCentroid(tree);
        }
        return new FreeTree(tree);
    }

    /** Groups rooted trees by their free tree, in a new map. Within a group they keep the order given. */
    public static SortedMap<FreeTree, List<RootedTree>> partition(Collection<RootedTree> trees) {
        return trees.stream().collect(Collectors.groupingBy(FreeTree::of, TreeMap::new, Collectors.toList()));
    }

    /**
     * Returns the member rooted at the centroid, where no child holds more than half of the vertices. If one holds
     * exactly half, the root is in the smaller half. Free trees compare and print as their representatives do.
     */
    public RootedTree representative() {
        return representative;
    }

    /** Returns the distinct rooted trees that it stands for, ascending. */
    public List<RootedTree> members() {
        SortedSet<RootedTree> members = new TreeSet<>();
        Deque<RootedTree> pending = new ArrayDeque<>(List.of(representative));
        while (!pending.isEmpty()) {
            RootedTree tree = pending.pop();
            if (members.add(tree)) {
                for (int i = 0; i < tree.children().size(); i++) {
                    pending.push(rootedAtChild(tree, i));
                }
            }
        }
        return List.copyOf(members);
    }

    /** Returns whether it is two copies of one rooted tree, joined at their roots. */
    public boolean isSuperfluous() {
        return representative.order() > 1 && towardsCentroid(representative).equals(representative);
    }

    /** Returns -1 to the power of the root's distance from the representative's. Not for superfluous trees. */
    static int sign(RootedTree member) {
        return isRepresentative(member) ? 1 : -sign(towardsCentroid(member));
    }

    static boolean isRepresentative(RootedTree tree) {
        int last = tree.children().size() - 1;
        if (last < 0) {
            return true;
        }
        RootedTree largest = tree.children().get(last);
        int excess = 2 * largest.order() - tree.order();
        return excess < 0 || (excess == 0 && tree.withoutChild(last).compareTo(largest) <= 0);
    }

    private static RootedTree towardsCentroid(RootedTree tree) {
        return rootedAtChild(tree, tree.children().size() - 1);
    }

    private static RootedTree rootedAtChild(RootedTree tree, int child) {
        return tree.children().get(child).withChild(tree.withoutChild(child));
    }

    @Override
    public int compareTo(FreeTree other) {
        return representative.compareTo(other.representative);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FreeTree that && representative.equals(that.representative);
    }

    @Override
    public int hashCode() {
        return representative.hashCode();
    }

    @Override
    public String toString() {
        return representative.toString();
    }
}
