package org.zerocross.bseries;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An immutable rooted tree whose children have no order. It is written {@code []} for a single vertex and {@code
 * [a,b]} for a root with the children a and b.
 *
 * <p>Trees compare by the number of vertices, then by the number of the root's children, then by their ascending lists
 * of children. So each order runs from the tall tree to the bushy one.
 */
public final class RootedTree implements Comparable<RootedTree> {
    /** The single vertex. */
    public static final RootedTree LEAF = new RootedTree(List.of());

    /** Keeps the recursion on trees well within a thread's stack. */
    private static final int MAX_VERTICES = 200;

    private final List<RootedTree> children;
    private final int order;
    private final int hash;

    private RootedTree(List<RootedTree> sortedChildren) {
        children = sortedChildren;
        int vertices = 1;
        int mixed = 1;
        for (RootedTree child : children) {
            vertices += child.order;
            // A linear hash would confuse many trees of one order.
            mixed = Integer.rotateLeft(mixed ^ child.hash * 0x9E3779B1, 13) * 0x85EBCA6B + 1;
        }
        if (vertices > MAX_VERTICES) {
            throw new IllegalArgumentException("A tree can have at most " + MAX_VERTICES + " vertices");
        }
        order = vertices;
        hash = mixed;
    }

    /**
     * Returns a root with these children, in any order.
     *
     * @throws IllegalArgumentException if that makes more than 200 vertices
     */
    public static RootedTree of(List<RootedTree> children) {
        List<RootedTree> sorted = new ArrayList<>(children);
        Collections.sort(sorted);
        return new RootedTree(List.copyOf(sorted));
    }

    /**
     * Reads the bracket notation. Children may come in any order, and white space is skipped.
     *
     * @throws IllegalArgumentException naming the position at fault
     */
    public static RootedTree parse(String text) {
        Deque<List<RootedTree>> open = new ArrayDeque<>();
        open.push(new ArrayList<>());
        char previous = ',';
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == '[' && previous != ']') {
                open.push(new ArrayList<>());
            } else if (next == ']' && previous != ',' && open.size() > 1) {
                RootedTree closed = of(open.pop());
                open.element().add(closed);
            } else if (Character.isWhitespace(next)) {
                continue;
            } else if (next != ',' || previous != ']' || open.size() == 1) {
                throw new IllegalArgumentException("Not a tree: unexpected '" + next + "' at position " + (i + 1));
            }
            previous = next;
        }
        if (open.size() > 1 || previous != ']') {
            throw new IllegalArgumentException("Not a tree: the text ends before its root's closing bracket");
        }
        return open.element().get(0);
    }

    /** Returns the number of vertices. */
    public int order() {
        return order;
    }

    /** Returns the root's children, ascending and with repeats. */
    public List<RootedTree> children() {
        return children;
    }

    /** Returns the density gamma: the order times the children's densities. */
    public BigInteger density() {
        BigInteger density = BigInteger.valueOf(order);
        for (RootedTree child : children) {
            density = density.multiply(child.density());
        }
        return density;
    }

    /** Returns the symmetry sigma: the number of ways to map the tree onto itself. */
    public BigInteger symmetry() {
        BigInteger symmetry = BigInteger.ONE;
        int repeats = 0;
        for (int i = 0; i < children.size(); i++) {
            repeats = i > 0 && children.get(i).equals(children.get(i - 1)) ? repeats + 1 : 1;
            symmetry = symmetry.multiply(children.get(i).symmetry()).multiply(BigInteger.valueOf(repeats));
        }
        return symmetry;
    }

    /** Returns the Butcher product: this tree with one more child under its root. */
    public RootedTree withChild(RootedTree child) {
        List<RootedTree> more = new ArrayList<>(children);
        more.add(child);
        return of(more);
    }

    /** Returns, ascending, the distinct trees made by giving any one vertex a new leaf. */
    public List<RootedTree> graftLeaf() {
        SortedSet<RootedTree> grafted = new TreeSet<>(List.of(withChild(LEAF)));
        for (int i = 0; i < children.size(); i++) {
            RootedTree rest = withoutChild(i);
            children.get(i).graftLeaf().forEach(child -> grafted.add(rest.withChild(child)));
        }
        return List.copyOf(grafted);
    }

    RootedTree withoutChild(int index) {
        List<RootedTree> fewer = new ArrayList<>(children);
        fewer.remove(index);
        return new RootedTree(List.copyOf(fewer));
    }

    /** What removing an edge leaves: the part with the root, and the part that falls off. */
    record Cut(RootedTree trunk, RootedTree branch) {}

    /** Returns a cut for every edge, so equal cuts repeat. */
    List<Cut> cuts() {
        List<Cut> cuts = new ArrayList<>();
        for (int i = 0; i < children.size(); i++) {
            RootedTree rest = withoutChild(i);
            cuts.add(new Cut(rest, children.get(i)));
            for (Cut inner : children.get(i).cuts()) {
                cuts.add(new Cut(rest.withChild(inner.trunk()), inner.branch()));
            }
        }
        return cuts;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Generated trees share their children, so this spares most of the descent.
    public int compareTo(RootedTree other) {
        if (this == other) {
            return 0;
        }
        int difference = order != other.order ? order - other.order : children.size() - other.children.size();
        for (int i = 0; difference == 0 && i < children.size(); i++) {
            difference = children.get(i).compareTo(other.children.get(i));
        }
        return difference;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RootedTree that && hash == that.hash && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Returns the bracket notation with children ascending, so equal trees have equal text. */
    @Override
    public String toString() {
        return children.stream().map(RootedTree::toString).collect(Collectors.joining(",", "[", "]"));
    }
}
