package org.zerocross.sensitivity;

import org.zerocross.SolverState;

/** The state that a handler is shown, which remembers whether it asked to terminate. */
final class HandlerState implements SolverState {
    private final double t;
    private final double[] y;
    private final boolean[] sw;
    private boolean terminated;

    HandlerState(double t, double[] y, boolean[] sw) {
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

    boolean terminated() {
        return terminated;
    }
}
