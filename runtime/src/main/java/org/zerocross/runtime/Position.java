package org.zerocross.runtime;

import org.jspecify.annotations.Nullable;
import org.zerocross.SolverState;
import org.zerocross.spi.Stepper;

/** The time, state and switches at which a solver stands. Between events the state stays with the stepper, uncopied. */
final class Position implements SolverState {
    double t;
    boolean terminated;

    private final double[] y;
    private final boolean[] sw;
    private @Nullable Stepper holder;

    Position(double t, double[] y, boolean[] sw) {
        this.t = t;
        this.y = y;
        this.sw = sw;
    }

    /** Moves to where the stepper stands. */
    void follow(double time, Stepper stepper) {
        t = time;
        if (holder == null) {
            holder = stepper;
        }
    }

    void moveTo(double time, double[] state) {
        t = time;
        System.arraycopy(state, 0, y, 0, y.length);
        holder = null;
    }

    /** Returns the state to be read, and only until the stepper's next call. */
    double[] peek() {
        return holder == null ? y : holder.state();
    }

    @Override
    public double t() {
        return t;
    }

    /** Returns the state in an array that no step changes. */
    @Override
    public double[] y() {
        if (holder != null) {
            moveTo(t, holder.state());
        }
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
}
