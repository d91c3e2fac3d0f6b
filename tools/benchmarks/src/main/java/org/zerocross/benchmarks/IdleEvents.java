package org.zerocross.benchmarks;

/** The rigid body, with event functions that never fire: its first component stays between -1 and 1. */
final class IdleEvents extends ClassicModels.Rigid {
    private final int count;
    private final double nearest;

    IdleEvents(int count) {
        this(count, 2);
    }

    /** The first function would fire at the level given, and the others are far off. */
    IdleEvents(int count, double nearest) {
        this.count = count;
        this.nearest = nearest;
    }

    @Override
    public int stateEventCount() {
        return count;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        g[0] = y[0] - nearest;
        for (int i = 1; i < count; i++) {
            g[i] = y[0] - (2 + i);
        }
    }
}
