package org.zerocross.linear;

import java.util.Arrays;

/** The tree in which a node's parent is the first later node that its elimination changes. */
final class EliminationTree {
    static final int NO_PARENT = -1;

    /** Receives the entries of L below its diagonal. */
    interface FactorEntries {
        void accept(int row, int column);
    }

    private final SparsePattern graph;
    private final int[] parents;

    /** Takes a symmetric graph whose nodes are eliminated in the order of their numbers. */
    EliminationTree(SparsePattern graph) {
        this.graph = graph;
        parents = new int[graph.size()];
        Arrays.fill(parents, NO_PARENT);
        int[] shortcuts = parents.clone();
        for (int node = 0; node < parents.length; node++) {
            for (int entry = graph.start(node); entry < graph.end(node); entry++) {
                int below = graph.row(entry);
                while (below != NO_PARENT && below < node) {
                    int above = shortcuts[below];
                    shortcuts[below] = node;
                    if (above == NO_PARENT) {
                        parents[below] = node;
                    }
                    below = above;
                }
            }
        }
    }

    int parent(int node) {
        return parents[node];
    }

    /** Returns new places for the nodes, with the same fill, at which each subtree is one run that ends in its root. */
    int[] postorderPlaces() {
        int[] subtree = new int[parents.length];
        for (int node = 0; node < parents.length; node++) {
            subtree[node]++;
            if (parents[node] != NO_PARENT) {
                subtree[parents[node]] += subtree[node];
            }
        }
        int[] places = new int[parents.length];
        // Indexed by parent + 1: the end of the room that is left for its children.
        int[] room = new int[parents.length + 1];
        room[0] = parents.length;
        for (int node = parents.length - 1; node >= 0; node--) {
            places[node] = room[parents[node] + 1] - 1;
            room[parents[node] + 1] -= subtree[node];
            room[node + 1] = places[node];
        }
        return places;
    }

    /** Visits L row by row. A row's entries lie on the paths that lead up to it from its earlier neighbours. */
    void visitFactor(FactorEntries visitor) {
        int[] visitedBy = new int[parents.length];
        for (int row = 0; row < parents.length; row++) {
            for (int entry = graph.start(row); entry < graph.end(row); entry++) {
                for (int node = graph.row(entry); node < row && visitedBy[node] != row; node = parents[node]) {
                    visitedBy[node] = row;
                    visitor.accept(row, node);
                }
            }
        }
    }
}
