package org.zerocross.testkit;

import java.util.OptionalDouble;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.SolverState;

/**
 * A Hopf oscillator with a growth rate and a frequency that vary in time. It is coupled, nonlinear and not autonomous,
 * so no order condition holds by accident, and yet its solution through any point is known. That gives the exact local
 * error of every step, whatever kind of method took it.
 */
final class Spiral extends ExplicitProblem {
    static final double SPAN = 6;

    private static final double START = 0.3;
    private static final double GROWTH = 0.6;
    private static final double SHEAR = 0.8;

    private final int direction;
    private final int kicks;
    private int kicksDone;
    private long calls;

    Spiral(int direction) {
        this(direction, 0);
    }

    /** With kicks, that many evenly spaced time events each give the state a quarter turn. */
    Spiral(int direction, int kicks) {
        super(new double[] {0.5, 0.3}, START);
        this.direction = direction;
        this.kicks = kicks;
    }

    double end() {
        return at(1);
    }

    /** Returns the time at a share of the span. */
    double at(double share) {
        return START + direction * SPAN * share;
    }

    long calls() {
        return calls;
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        calls++;
        double radiusSquared = y[0] * y[0] + y[1] * y[1];
        double cos = Math.cos(t);
        double growth = GROWTH * cos * (1 - radiusSquared);
        double frequency = 1 + 0.5 * cos + SHEAR * GROWTH * cos * radiusSquared;
        yd[0] = growth * y[0] - frequency * y[1];
        yd[1] = growth * y[1] + frequency * y[0];
    }

    @Override
    public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
        return kicksDone < kicks ? OptionalDouble.of(at((kicksDone + 1.0) / (kicks + 1))) : OptionalDouble.empty();
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        kicksDone++;
        double first = state.y()[0];
        state.y()[0] = -state.y()[1];
        state.y()[1] = first;
    }

    /** Returns how far y is from the solution at {@code to} that passes through {@code start} at {@code from}. */
    static double error(double from, double[] start, double to, double[] y) {
        // The squared radius is logistic in the integral of the growth rate.
        double sines = Math.sin(to) - Math.sin(from);
        double logDamping = Math.log1p((start[0] * start[0] + start[1] * start[1]) * Math.expm1(2 * GROWTH * sines));
        double scale = Math.exp(GROWTH * sines - 0.5 * logDamping);
        double angle = (to - from) + 0.5 * sines + 0.5 * SHEAR * logDamping;
        double cos = scale * Math.cos(angle);
        double sin = scale * Math.sin(angle);
        return Math.hypot(y[0] - (cos * start[0] - sin * start[1]), y[1] - (sin * start[0] + cos * start[1]));
    }

    /** Returns the global error of a final state. It holds only without kicks. */
    double error(double[] finalState) {
        return error(START, getY0(), end(), finalState);
    }
}
