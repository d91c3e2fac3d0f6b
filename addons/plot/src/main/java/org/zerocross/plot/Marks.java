package org.zerocross.plot;

import java.util.BitSet;

/**
 * The places on a curve where one kind of event fired, in bounded memory. They are thinned by keeping the first in each
 * cell of a grid, so crowds thin out and a lone event stays.
 */
final class Marks {
    private static final int ROOM = 8000;
    /** Cells on a side of the finest grid: one for each column of pixels. */
    private static final int FINEST = 800;

    private final boolean overTime;
    private Points places = new Points();
    private long count;

    /** Over time the grid has only columns, so that every curve keeps the marks of the same events. */
    Marks(boolean overTime) {
        this.overTime = overTime;
    }

    void add(double x, double y) {
        count++;
        places.add(x, y, false);
        if (places.size() > ROOM) {
            places = atMost(ROOM / 4);
        }
    }

    /** Returns how many were added. */
    long count() {
        return count;
    }

    Points atMost(int most) {
        Points kept = places;
        for (int cells = overTime ? Math.min(most, FINEST) : FINEST; kept.size() > most; cells = cells * 3 / 4) {
            kept = firstInEach(cells);
        }
        return kept;
    }

    private Points firstInEach(int cells) {
        Axis across = Axis.around("", places.across());
        Axis up = Axis.around("", places.up());
        BitSet taken = new BitSet();
        Points kept = new Points();
        for (int i = 0; i < places.size(); i++) {
            int cell = cell(across, places.x(i), cells) * cells + (overTime ? 0 : cell(up, places.y(i), cells));
            if (!taken.get(cell)) {
                taken.set(cell);
                kept.add(places.x(i), places.y(i), false);
            }
        }
        return kept;
    }

    private static int cell(Axis axis, double value, int cells) {
        return Math.min(cells - 1, (int) (axis.fraction(value) * cells));
    }
}
