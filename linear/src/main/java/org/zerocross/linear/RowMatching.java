package org.zerocross.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Pairs each row with a column so that the product of the paired entries is largest, which makes them good pivots
 * however the equations are ordered or scaled (Duff and Koster's idea). It is an assignment problem with the costs
 * -log |a|, solved by shortest augmenting paths.
 */
final class RowMatching {
    private static final int FREE = -1;

    private record Reached(int row, double distance) {}

    private final SparsePattern pattern;
    private final double[] costs;
    private final int[] columnOf;
    /** The entry with which a column is matched. */
    private final int[] entryOf;
    /** With these taken off, no entry of a matched column costs less than its matched one. */
    private final double[] rowPrices;

    private final double[] distances;
    private final int[] reachedFrom;
    private final boolean[] settled;

    RowMatching(SparsePattern pattern, double[] values) {
        this.pattern = pattern;
        int size = pattern.size();
        costs = Arrays.stream(values).map(value -> -Math.log(Math.abs(value))).toArray();
        columnOf = new int[size];
        entryOf = new int[size];
        rowPrices = new double[size];
        distances = new double[size];
        reachedFrom = new int[size];
        settled = new boolean[size];
        Arrays.fill(columnOf, FREE);
        Arrays.fill(entryOf, FREE);
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        // Starting from each row's cheapest entry, most columns find their row at once.
        Arrays.fill(rowPrices, Double.MAX_VALUE);
        for (int entry = 0; entry < costs.length; entry++) {
            rowPrices[pattern.row(entry)] = Math.min(rowPrices[pattern.row(entry)], costs[entry]);
        }
    }

    /** Matches the columns. Returns one for which no row is left, in which case the matrix is singular, or -1. */
    int match() {
        for (int column = 0; column < columnOf.length; column++) {
            if (!augmentFrom(column)) {
                return column;
            }
        }
        return -1;
    }

    /** Returns the column of each row. */
    int[] columns() {
        return columnOf;
    }

    private boolean augmentFrom(int start) {
        // Of equally near rows a free one ends the search.
        PriorityQueue<Reached> queue = new PriorityQueue<>(
                Comparator.comparingDouble(Reached::distance).thenComparing(next -> columnOf[next.row()] != FREE));
        IntList touched = new IntList();
        reachRowsOf(start, 0, queue, touched);
        while (!queue.isEmpty()) {
            int row = queue.remove().row();
            if (columnOf[row] == FREE) {
                reprice(touched, distances[row]);
                shiftAlongPathTo(row);
                return true;
            }
            if (!settled[row]) {
                settled[row] = true;
                reachRowsOf(columnOf[row], distances[row] - reducedCost(entryOf[columnOf[row]]), queue, touched);
            }
        }
        return false;
    }

    private double reducedCost(int entry) {
        return costs[entry] - rowPrices[pattern.row(entry)];
    }

    private void reachRowsOf(int column, double base, PriorityQueue<Reached> queue, IntList touched) {
        for (int entry = pattern.start(column); entry < pattern.end(column); entry++) {
            int row = pattern.row(entry);
            double distance = base + reducedCost(entry);
            if (!settled[row] && distance < distances[row]) {
                distances[row] = distance;
                reachedFrom[row] = column;
                queue.add(new Reached(row, distance));
                touched.add(row);
            }
        }
    }

    private void reprice(IntList touched, double shortest) {
        for (int k = 0; k < touched.size(); k++) {
            int row = touched.get(k);
            rowPrices[row] += settled[row] ? distances[row] - shortest : 0;
            settled[row] = false;
            distances[row] = Double.POSITIVE_INFINITY;
        }
    }

    private void shiftAlongPathTo(int freeRow) {
        int row = freeRow;
        while (row != FREE) {
            int column = reachedFrom[row];
            int released = entryOf[column] == FREE ? FREE : pattern.row(entryOf[column]);
            columnOf[row] = column;
            entryOf[column] = pattern.indexOf(row, column);
            row = released;
        }
    }
}
