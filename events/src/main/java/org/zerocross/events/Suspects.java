package org.zerocross.events;

import java.util.Arrays;

/**
 * The functions that need a closer look in an interval. The others are far from zero, and cost one comparison for each
 * further sample, so that a hundred of them do not multiply the search for one.
 */
final class Suspects {
    private final TrackedFunction[] functions;
    private final int[] indices;
    /** The sign that each of the others must keep, and 0 for a suspect. */
    private final double[] cleared;

    private int count;

    Suspects(TrackedFunction[] functions) {
        this.functions = functions;
        indices = new int[functions.length];
        cleared = new double[functions.length];
    }

    /** Sorts the functions for an interval that starts with the values {@code g} and ends at {@code end}. */
    void list(double[] g, double end) {
        count = 0;
        for (int i = 0; i < functions.length; i++) {
            TrackedFunction function = functions[i];
            if (function.farFromZero && function.side.sign() * g[i] > 0 && !function.leak.watching()) {
                cleared[i] = function.side.sign();
                function.settledUntil = end;
            } else {
                cleared[i] = 0;
                indices[count++] = i;
            }
        }
    }

    /** Takes the functions that the search has left out to their values at the interval's end. */
    void moveOthersOn(double[] g) {
        for (int i = 0; i < functions.length; i++) {
            if (cleared[i] != 0) {
                functions[i].follow(g[i]);
            }
        }
    }

    int count() {
        return count;
    }

    int get(int k) {
        return indices[k];
    }

    /** A sample taken for one function may chance on a pulse of another. Then all are suspects again. */
    void screen(double[][] samples) {
        if (count < indices.length && !keepTheirSigns(samples)) {
            count = indices.length;
            Arrays.setAll(indices, i -> i);
            Arrays.fill(cleared, 0);
        }
    }

    private boolean keepTheirSigns(double[][] samples) {
        for (double[] g : samples) {
            for (int i = 0; i < cleared.length; i++) {
                if (!(g[i] * cleared[i] > 0) && cleared[i] != 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
