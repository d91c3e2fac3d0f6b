package org.zerocross.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A pattern with its rows and columns moved so that chosen pivots lie on the diagonal, in an order with little fill. */
final class Arrangement {
    final SparsePattern pattern;
    /** The column in which each row has its pivot. */
    final int[] pivotColumns;

    final int[] rowPlaces;
    final int[] columnPlaces;

    Arrangement(SparsePattern pattern, int[] pivotColumns) {
        this.pattern = pattern;
        this.pivotColumns = pivotColumns;
        int[] order = MinimumDegree.order(
                pattern.graph(pivotColumns, IntStream.range(0, pattern.size()).toArray()));
        int[] turns = new int[order.length];
        for (int turn = 0; turn < order.length; turn++) {
            turns[order[turn]] = turn;
        }
        EliminationTree tree = new EliminationTree(pattern.graph(compose(pivotColumns, turns), turns));
        columnPlaces = compose(turns, tree.postorderPlaces());
        rowPlaces = compose(pivotColumns, columnPlaces);
    }

    private static int[] compose(int[] first, int[] second) {
        return Arrays.stream(first).map(index -> second[index]).toArray();
    }

    int size() {
        return rowPlaces.length;
    }

    /** Moves a right-hand side into this order. */
    void arrange(double[] b, double[] arranged) {
        for (int row = 0; row < b.length; row++) {
            arranged[rowPlaces[row]] = b[row];
        }
    }

    /** Moves a solution back out of this order. */
    void restore(double[] arranged, double[] x) {
        for (int column = 0; column < x.length; column++) {
            x[column] = arranged[columnPlaces[column]];
        }
    }
}
