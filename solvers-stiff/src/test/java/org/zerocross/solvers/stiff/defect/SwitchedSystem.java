package org.zerocross.solvers.stiff.defect;

import java.util.OptionalDouble;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.SolverState;

/**
 * A system that is linear in each mode, and driven by u = cos(omega t). Switch i is on while guard i is positive. One
 * more switch follows a clock, and is on for the first part of each period.
 */
record SwitchedSystem(
        double[] y0, double omega, Affine slope, int guardCount, Affine guards, double period, double tfinal) {
    static final double NO_CLOCK = Double.POSITIVE_INFINITY;
    private static final double DUTY = 0.375;

    /** A function that is affine in y and u. */
    interface Affine {
        void apply(double[] y, double u, boolean[] sw, double[] result);
    }

    /** Returns the time at which the clock changes its switch for the nth time, counted from 1. */
    double tick(int n) {
        return period * (Math.floorDiv(n, 2) + DUTY * (n % 2));
    }

    boolean[] firstSwitches() {
        boolean[] sw = new boolean[guardCount + 1];
        sw[guardCount] = true;
        readGuards(0, y0, sw);
        return sw;
    }

    void readGuards(double t, double[] y, boolean[] sw) {
        double[] g = new double[guardCount];
        // One guard's switch can change the value of another.
        for (int pass = 0; pass < 2 * guardCount - 1; pass++) {
            guards.apply(y, Math.cos(omega * t), sw, g);
            for (int i = 0; i < guardCount; i++) {
                sw[i] = g[i] >= 0;
            }
        }
    }

    /** The model of a user who declares each guard as a state event. */
    ExplicitProblem withEvents() {
        return new Clocked() {
            @Override
            public int stateEventCount() {
                return guardCount;
            }

            @Override
            public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
                guards.apply(y, Math.cos(omega * t), sw, g);
            }
        };
    }

    /** The model of a user who tests the guards inside the rhs, which so has kinks. */
    ExplicitProblem withKinks() {
        return new Clocked() {
            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                boolean[] mode = sw.clone();
                readGuards(t, y, mode);
                super.rhs(t, y, mode, yd);
            }
        };
    }

    private class Clocked extends ExplicitProblem {
        private int ticks;

        Clocked() {
            super(y0, 0, firstSwitches());
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            slope.apply(y, Math.cos(omega * t), sw, yd);
        }

        @Override
        public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
            return tick(ticks + 1) < tfinal ? OptionalDouble.of(tick(ticks + 1)) : OptionalDouble.empty();
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {
            for (int i = 0; i < stateEventCount(); i++) {
                state.sw()[i] = event.state(i) == 0 ? state.sw()[i] : event.state(i) > 0;
            }
            if (event.isTimeEvent()) {
                state.sw()[guardCount] = ++ticks % 2 == 0;
                readGuards(state.t(), state.y(), state.sw());
            }
        }
    }
}
