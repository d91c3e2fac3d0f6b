package org.zerocross.events.surfaces;

import java.util.Arrays;

/** What the runtime keeps beside the switches: which surfaces the state slides or rests on, and which bounds hold it. */
public final class Mode {
    final boolean[] sliding;
    /** For each solid, whether the model has been put to rest on it and has not left since. */
    final boolean[] resting;
    /** For each component, -1 at its lower bound, 1 at its upper one, and 0 if it is free. */
    final int[] held;

    public Mode(int events, int dimension) {
        sliding = new boolean[events];
        resting = new boolean[events];
        held = new int[dimension];
    }

    public boolean slides(int event) {
        return sliding[event];
    }

    public boolean holds(int component) {
        return held[component] != 0;
    }

    public void clear() {
        Arrays.fill(sliding, false);
        Arrays.fill(resting, false);
        freeAll();
    }

    void freeAll() {
        Arrays.fill(held, 0);
    }
}
