package org.zerocross.linear;

import java.util.Arrays;

/**
 * Gives each column in turn the first colour that no column with a common row has, as Curtis, Powell and Reid proposed
 * for difference Jacobians.
 */
final class ColumnColouring {
    private ColumnColouring() {}

    static int[][] groups(SparsePattern pattern) {
        int size = pattern.size();
        SparsePattern byRows = pattern.transposed();
        int[] colours = new int[size];
        int[] members = new int[size];
        int[] barredFor = new int[size];
        Arrays.fill(barredFor, -1);
        int used = 0;
        for (int column = 0; column < size; column++) {
            for (int entry = pattern.start(column); entry < pattern.end(column); entry++) {
                int row = pattern.row(entry);
                for (int other = byRows.start(row); byRows.row(other) < column; other++) {
                    barredFor[colours[byRows.row(other)]] = column;
                }
            }
            while (barredFor[colours[column]] == column) {
                colours[column]++;
            }
            members[colours[column]]++;
            used = Math.max(used, colours[column] + 1);
        }
        int[][] groups = new int[used][];
        Arrays.setAll(groups, colour -> new int[members[colour]]);
        for (int column = size - 1; column >= 0; column--) {
            groups[colours[column]][--members[colours[column]]] = column;
        }
        return groups;
    }
}
