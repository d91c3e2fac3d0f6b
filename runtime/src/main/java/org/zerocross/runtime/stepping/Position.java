package org.zerocross.runtime.stepping;

import org.jspecify.annotations.Nullable;
import org.zerocross.SolverState;
import org.zerocross.spi.Stepper;

/** The time, state and switches at which a solver stands. Between events the state stays with the stepper, uncopied. */
public final class Position implements SolverState {
    private final double[] y;
    private final boolean[] sw;
    private double t;
    private double origin;
    private boolean terminated;
    private @Nullable Stepper holder;

    /** The derivative of a DAE at {@code rateTime}. Elsewhere it is found when it is asked for. */
    private double[] yd = {};

    private double rateTime = Double.NaN;
    private boolean implicit;
    private @Nullable DaeStepping rates;

    public Position(double t, double[] y, boolean[] sw) {
        this.t = t;
        this.y = y;
        this.sw = sw;
        origin = t;
    }

    public void startOver(double time, double[] state, boolean[] switches) {
        moveTo(time, state);
        System.arraycopy(switches, 0, sw, 0, sw.length);
        origin = time;
        rates = null;
        rateTime = Double.NaN;
        yd = new double[0];
    }

    /** Gives an implicit problem its derivative. */
    public void setRate(double[] rate) {
        implicit = true;
        yd = rate.clone();
        keepRate();
    }

    void takeRatesFrom(@Nullable DaeStepping source) {
        rates = source;
    }

    /** Returns the live derivative of a DAE, which is that of the present time. */
    double[] rate() {
        if (rates != null && rateTime != t) {
            rates.rateAt(t, rateGuess());
            keepRate();
        }
        return yd;
    }

    /** Returns the same array, whichever time it was last found for. */
    double[] rateGuess() {
        yd = yd.length == 0 ? new double[y.length] : yd;
        return yd;
    }

    /** Notes that the array now holds the derivative of the present time. */
    void keepRate() {
        rateTime = t;
    }

    @Override
    public double[] yd() {
        return implicit ? rate() : SolverState.super.yd();
    }

    /** Returns where the solver last started from. Rounding in t and y has built up since then. */
    public double origin() {
        return origin;
    }

    /** Moves to where the stepper stands. */
    void follow(double time, Stepper stepper) {
        t = time;
        if (holder == null) {
            holder = stepper;
        }
    }

    public void moveTo(double time, double[] state) {
        t = time;
        System.arraycopy(state, 0, y, 0, y.length);
        holder = null;
    }

    /** Returns the state to be read, and only until the stepper's next call. */
    public double[] peek() {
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

    public boolean isTerminated() {
        return terminated;
    }

    public void clearTermination() {
        terminated = false;
    }
}
