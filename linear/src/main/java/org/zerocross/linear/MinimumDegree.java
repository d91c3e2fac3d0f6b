package org.zerocross.linear;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * An order of elimination that keeps the factors sparse: always the node with the fewest neighbours. The method is the
 * approximate minimum degree of Amestoy, Davis and Duff.
 *
 * <p>Eliminating a node joins its neighbours into a clique, which is kept as one list under that node's number, so the
 * graph never grows. Nodes with the same neighbours merge and are eliminated together.
 */
final class MinimumDegree {
    private static final int NONE = -1;

    private final IntList[] neighbours;
    private final IntList[] cliques;
    /** Of a clique; empty once a larger one has absorbed it. */
    private final IntList[] members;
    /** The nodes that a node stands for, or 0 once it has left the graph. */
    private final int[] weight;

    private final int[] cliqueWeight;
    /** The weight of a clique's members outside the newest clique. */
    private final int[] outside;
    /** The last pivot whose clique held the node, or met the clique. */
    private final int[] seenBy;
    /** Links the nodes that were merged into one, in a ring. */
    private final int[] nextMerged;

    private final DegreeQueue queue;
    private final IntList order = new IntList();

    private MinimumDegree(int size) {
        neighbours = lists(size);
        cliques = lists(size);
        members = lists(size);
        weight = new int[size];
        cliqueWeight = new int[size];
        outside = new int[size];
        seenBy = new int[size];
        nextMerged = new int[size];
        queue = new DegreeQueue(size);
        Arrays.fill(seenBy, NONE);
        Arrays.setAll(nextMerged, node -> node);
    }

    private static IntList[] lists(int size) {
        return Stream.generate(IntList::new).limit(size).toArray(IntList[]::new);
    }

    /** Returns the nodes of a symmetric graph without loops in the order of their elimination. */
    static int[] order(SparsePattern graph) {
        return new MinimumDegree(graph.size()).eliminateAll(graph);
    }

    private int[] eliminateAll(SparsePattern graph) {
        // A node that touches much of the graph would come last anyway, and would make the search quadratic.
        double crowded = 10 * Math.sqrt(graph.size());
        IntList last = new IntList();
        for (int node = 0; node < graph.size(); node++) {
            if (graph.end(node) - graph.start(node) > crowded) {
                last.add(node);
                continue;
            }
            weight[node] = 1;
            for (int entry = graph.start(node); entry < graph.end(node); entry++) {
                neighbours[node].add(graph.row(entry));
            }
            queue.add(node, neighbours[node].size());
        }
        while (order.size() + last.size() < graph.size()) {
            eliminate(queue.takeLeast());
        }
        Arrays.stream(last.toArray()).forEach(order::add);
        return order.toArray();
    }

    private void eliminate(int pivot) {
        leave(pivot);
        gather(neighbours[pivot], pivot);
        for (int k = 0; k < cliques[pivot].size(); k++) {
            gather(members[cliques[pivot].get(k)], pivot);
        }
        cliques[pivot].release();
        int[] clique = members[pivot].toArray();
        for (int node : clique) {
            measureCliquesOf(node, pivot);
        }
        long[] signatures = new long[clique.length];
        int[] beyond = new int[clique.length];
        for (int k = 0; k < clique.length; k++) {
            beyond[k] = prune(clique[k], pivot);
            signatures[k] = (long) signature(clique[k]) << Integer.SIZE | clique[k];
        }
        mergeAlike(signatures);
        for (int k = 0; k < clique.length; k++) {
            if (beyond[k] == 0 && weight[clique[k]] > 0) {
                leave(clique[k]);
            }
            cliqueWeight[pivot] += weight[clique[k]];
        }
        for (int k = 0; k < clique.length; k++) {
            int node = clique[k];
            if (weight[node] > 0) {
                int degree = Math.min(queue.lastDegree(node), beyond[k]) + cliqueWeight[pivot] - weight[node];
                queue.add(node, Math.min(degree, weight.length - order.size() - weight[node]));
                cliques[node].add(pivot);
            }
        }
    }

    private void leave(int node) {
        weight[node] = 0;
        int merged = node;
        do {
            order.add(merged);
            merged = nextMerged[merged];
        } while (merged != node);
    }

    /** Moves these nodes into the pivot's clique. */
    private void gather(IntList nodes, int pivot) {
        for (int k = 0; k < nodes.size(); k++) {
            int node = nodes.get(k);
            if (weight[node] > 0 && seenBy[node] != pivot) {
                seenBy[node] = pivot;
                members[pivot].add(node);
                queue.remove(node);
            }
        }
        nodes.release();
    }

    private void measureCliquesOf(int node, int pivot) {
        for (int k = 0; k < cliques[node].size(); k++) {
            int clique = cliques[node].get(k);
            if (seenBy[clique] != pivot) {
                seenBy[clique] = pivot;
                outside[clique] = members[clique].size() > 0 ? cliqueWeight[clique] : 0;
            }
            outside[clique] -= weight[node];
        }
    }

    /** Drops the links that the pivot's clique covers. Returns a bound on the weight of the node's other neighbours. */
    private int prune(int node, int pivot) {
        cliques[node].retain(clique -> outside[clique] > 0);
        neighbours[node].retain(other -> weight[other] > 0 && seenBy[other] != pivot);
        long beyond = 0;
        for (int k = 0; k < cliques[node].size(); k++) {
            beyond += outside[cliques[node].get(k)];
        }
        for (int k = 0; k < neighbours[node].size(); k++) {
            beyond += weight[neighbours[node].get(k)];
        }
        return (int) Math.min(beyond, weight.length);
    }

    private int signature(int node) {
        return 31 * Arrays.hashCode(cliques[node].toArray()) + Arrays.hashCode(neighbours[node].toArray());
    }

    /** Neighbours are listed by number and cliques by age, so equal sets are equal lists. */
    private void mergeAlike(long[] signatures) {
        Arrays.sort(signatures);
        int first = 0;
        for (int k = 1; k < signatures.length; k++) {
            int kept = (int) signatures[first];
            int node = (int) signatures[k];
            if (cliques[kept].hasSameItemsInOrder(cliques[node])
                    && neighbours[kept].hasSameItemsInOrder(neighbours[node])) {
                weight[kept] += weight[node];
                weight[node] = 0;
                int afterKept = nextMerged[kept];
                nextMerged[kept] = nextMerged[node];
                nextMerged[node] = afterKept;
            } else {
                first = k;
            }
        }
    }

    /** The nodes by degree, in a doubly linked list for each. Of equals, the newest comes first. */
    private static final class DegreeQueue {
        private final int[] heads;
        private final int[] next;
        private final int[] previous;
        private final int[] degrees;
        private int least;

        DegreeQueue(int size) {
            heads = new int[size];
            next = new int[size];
            previous = new int[size];
            degrees = new int[size];
            Arrays.fill(heads, NONE);
        }

        int lastDegree(int node) {
            return degrees[node];
        }

        void add(int node, int degree) {
            degrees[node] = degree;
            previous[node] = NONE;
            next[node] = heads[degree];
            if (next[node] != NONE) {
                previous[next[node]] = node;
            }
            heads[degree] = node;
            least = Math.min(least, degree);
        }

        void remove(int node) {
            if (next[node] != NONE) {
                previous[next[node]] = previous[node];
            }
            if (previous[node] != NONE) {
                next[previous[node]] = next[node];
            } else {
                heads[degrees[node]] = next[node];
            }
        }

        int takeLeast() {
            while (heads[least] == NONE) {
                least++;
            }
            int node = heads[least];
            remove(node);
            return node;
        }
    }
}
