package org.zerocross.benchmarks;

import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.SolverState;

/** A ball dropped from 2 m, which bounces three or four times before {@link #END}. */
final class Ball extends ExplicitProblem {
    static final double END = 3;

    private static final double DROP = 2;
    private static final double GRAVITY = 9.81;

    private final double restitution;

    /** Makes one of a number of balls whose restitutions are spread evenly from 0.7 to 0.9. */
    Ball(long index, long count) {
        super(new double[] {DROP, 0}, 0);
        restitution = 0.7 + 0.2 * index / count;
    }

    /** Returns the height at the end, from the closed form. */
    double exactHeight() {
        double impactSpeed = Math.sqrt(2 * GRAVITY * DROP);
        double flown = END - impactSpeed / GRAVITY;
        double speed = restitution * impactSpeed;
        while (flown > 2 * speed / GRAVITY) {
            flown -= 2 * speed / GRAVITY;
            speed *= restitution;
        }
        return (speed - GRAVITY * flown / 2) * flown;
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        yd[0] = y[1];
        yd[1] = -GRAVITY;
    }

    @Override
    public int stateEventCount() {
        return 1;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        g[0] = y[0];
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        state.y()[1] *= -restitution;
    }
}
