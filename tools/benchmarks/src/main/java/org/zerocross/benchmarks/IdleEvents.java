package org.zerocross.benchmarks;

/** The rigid body, with event functions that never fire: its first component stays between -1 and 1. */
final class IdleEvents extends ClassicModels.Rigid {
    private final int count;

    IdleEvents(int count) {
        this.count = count;
    }

    @Override
    public int stateEventCount() {
        return count;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        g[0] = y[0] - 2;
        for (int i = 1; i < count; i++) {
            g[i] = y[0] - (2 + i);
        }
    }
}
