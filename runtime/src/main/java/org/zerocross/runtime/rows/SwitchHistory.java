package org.zerocross.runtime.rows;

import java.util.Arrays;

/** The switches of the stored rows, kept only where they change. A model that flips between two modes allocates none. */
final class SwitchHistory {
    private boolean[][] modes = new boolean[1][];
    private int[] firstRows = new int[1];
    private int count;

    /** Takes the rows in order. */
    void add(int row, boolean[] sw) {
        if (count > 0 && same(sw, modes[count - 1])) {
            return;
        }
        if (count == modes.length) {
            modes = Arrays.copyOf(modes, 2 * count);
            firstRows = Arrays.copyOf(firstRows, 2 * count);
        }
        modes[count] = count > 1 && same(sw, modes[count - 2]) ? modes[count - 2] : sw.clone();
        firstRows[count++] = row;
    }

    /** For a few switches a plain loop is done before {@code Arrays.equals} has set up its vectors. */
    private static boolean same(boolean[] a, boolean[] b) {
        for (int i = 0; i < a.length; i++) {
            if (a[i] != b[i]) {
                return false;
            }
        }
        return true;
    }

    boolean[] at(int row) {
        int found = Arrays.binarySearch(firstRows, 0, count, row);
        return modes[found >= 0 ? found : -found - 2].clone();
    }
}
