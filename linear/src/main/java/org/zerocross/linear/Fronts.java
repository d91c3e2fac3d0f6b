package org.zerocross.linear;

import java.util.Arrays;
import java.util.Locale;

/**
 * The plan of a multifrontal factorisation. A front is a small dense matrix: a run of pivots whose columns of L have
 * nearly the same rows, and those rows. What its elimination leaves waits on a stack for the front's parent.
 */
final class Fronts {
    /** A run of pivots may store this share of zeros, since fewer and wider fronts are faster. */
    private static final double ZERO_SHARE = 0.1;

    private static final int MEGABYTE = 1 << 20;

    /** The first pivot of each front, and at the end the size of the matrix. */
    final int[] firstPivots;
    /** The rows of each front, which are also its columns: its pivots and then the rest, rising. */
    final int[][] indices;

    final int[] childCounts;
    /** The entries of the matrix that each front takes in, as triples of entry, local row and local column. */
    final int[][] sources;

    final int widest;
    /** The entries that L has below its diagonal, and U above. */
    final int triangleSize;

    final int stackSize;

    /** Throws an {@link IllegalArgumentException} if the factors would not fit in the heap. */
    Fronts(Arrangement arrangement) {
        int size = arrangement.size();
        EliminationTree tree =
                new EliminationTree(arrangement.pattern.graph(arrangement.rowPlaces, arrangement.columnPlaces));
        int[] below = new int[size];
        long[] entries = {0};
        tree.visitFactor((row, column) -> {
            below[column]++;
            requireRoom(++entries[0], size);
        });
        firstPivots = divide(tree, below);
        int count = firstPivots.length - 1;
        int[] frontOf = new int[size];
        indices = new int[count][];
        int[] filled = new int[count];
        long triangle = 0;
        for (int front = 0; front < count; front++) {
            int first = firstPivots[front];
            int pivots = pivots(front);
            int rest = below[first + pivots - 1];
            Arrays.fill(frontOf, first, first + pivots, front);
            indices[front] = new int[pivots + rest];
            Arrays.setAll(indices[front], k -> first + k);
            filled[front] = pivots;
            triangle += (long) pivots * rest + pivots * (pivots - 1L) / 2;
        }
        tree.visitFactor((row, column) -> {
            int front = frontOf[column];
            if (column + 1 == firstPivots[front + 1]) {
                indices[front][filled[front]++] = row;
            }
        });
        childCounts = new int[count];
        stackSize = planStack(frontOf);
        triangleSize = Math.toIntExact(triangle);
        widest = Arrays.stream(indices).mapToInt(rows -> rows.length).max().orElse(0);
        sources = assign(arrangement, frontOf);
    }

    /** L and U need two values for each entry of L, and the fronts and the stack at most about as much again. */
    private static void requireRoom(long entries, int size) {
        if (entries % MEGABYTE == 0
                && (4 * Double.BYTES * entries > Runtime.getRuntime().maxMemory() || entries > Integer.MAX_VALUE / 4)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "The factors of a sparse matrix of %d rows fill in beyond what the heap of %d MB can hold."
                            + " Leave weak couplings out of the pattern, or raise -Xmx.",
                    size,
                    Runtime.getRuntime().maxMemory() / MEGABYTE));
        }
    }

    int pivots(int front) {
        return firstPivots[front + 1] - firstPivots[front];
    }

    private static int[] divide(EliminationTree tree, int[] below) {
        IntList firsts = new IntList();
        int first = 0;
        double needed = 0;
        for (int node = 0; node < below.length; node++) {
            double pivots = node - first + 1;
            double stored = pivots * below[node] + pivots * (pivots - 1) / 2;
            needed += below[node];
            if (node == 0 || tree.parent(node - 1) != node || stored - needed > ZERO_SHARE * stored) {
                firsts.add(node);
                first = node;
                needed = below[node];
            }
        }
        firsts.add(below.length);
        return firsts.toArray();
    }

    /** Counts each front's children, and returns the most values that wait at once. */
    private int planStack(int[] frontOf) {
        long[] fromChildren = new long[indices.length];
        long waiting = 0;
        long most = 0;
        for (int front = 0; front < indices.length; front++) {
            long rest = (long) indices[front].length - pivots(front);
            waiting += rest * rest - fromChildren[front];
            most = Math.max(most, waiting);
            if (rest > 0) {
                int parent = frontOf[indices[front][pivots(front)]];
                fromChildren[parent] += rest * rest;
                childCounts[parent]++;
            }
        }
        return Math.toIntExact(most);
    }

    private int[][] assign(Arrangement arrangement, int[] frontOf) {
        IntList[] triples = new IntList[indices.length];
        Arrays.setAll(triples, front -> new IntList());
        SparsePattern pattern = arrangement.pattern;
        for (int column = 0; column < pattern.size(); column++) {
            for (int entry = pattern.start(column); entry < pattern.end(column); entry++) {
                int i = arrangement.rowPlaces[pattern.row(entry)];
                int j = arrangement.columnPlaces[column];
                int front = frontOf[Math.min(i, j)];
                triples[front].add(entry);
                triples[front].add(Arrays.binarySearch(indices[front], i));
                triples[front].add(Arrays.binarySearch(indices[front], j));
            }
        }
        return Arrays.stream(triples).map(IntList::toArray).toArray(int[][]::new);
    }
}
