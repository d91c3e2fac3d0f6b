package org.zerocross.sensitivity.recording;

import org.zerocross.SolverState;

/** The state that a handler is shown, which remembers whether it asked to terminate. */
public final class HandlerState implements SolverState {
    private final double t;
    private final double[] y;
    private final boolean[] sw;
    private boolean terminated;

    public HandlerState(double t, double[] y, boolean[] sw) {
        this.t = t;
        this.y = y;
        this.sw = sw;
    }

    @Override
    public double t() {
        return t;
    }

    @Override
    public double[] y() {
        return y;
    }

    @Override
    public boolean[] sw() {
        return sw;
    }

    @Override
    public void terminate() {
        terminated = true;
    }

    public boolean terminated() {
        return terminated;
    }
}
