package org.zerocross.events.surfaces;

import java.util.Arrays;

/**
 * Finds which way a state that touches a surface is going. It follows the flow for ever longer times, and the first
 * visible change in g decides, whichever derivative it comes from. So rest under gravity heads in, as does a hop too
 * low to show, while a lift-off heads out.
 */
final class HeadingProbe {
    /** Where g is going, as seen from its own side. */
    enum Heading {
        IN,
        /** Away, with a speed. */
        OUT,
        /** Away, starting along the surface. */
        LIFTING,
        /** Along the surface, as far as can be told. */
        ALONG,
        /** Nowhere: g keeps its very bits, and what it depends on does not grow. */
        STILL
    }

    /** Each level doubles the time. The run is at most 2^20 times t's magnitude, and an instant 2^-42 of that. */
    private static final int LEVELS = 64;

    /** A change that begins at once grows as a power of time. This allows the ninth. */
    private static final double STEEPEST_GROWTH = 512;

    private static final double[] NODES = {0.5, 0.5, 1};
    private static final double[] WEIGHTS = {1 / 3.0, 1 / 3.0, 1 / 6.0};

    private final Dynamics model;
    private final ConstrainedFlow flow;
    private final Resolution resolution;
    private final double[] slope;
    private final double[] stage;
    private final double[] stageSlope;
    private final double[] end;
    private final double[] middle;
    private final double[] middleSlope;
    private final double[] gInTwo;
    private final double[][] values = new double[LEVELS][0];
    private final double[][] rounding = new double[LEVELS][0];
    private final boolean[] known = new boolean[LEVELS];

    private double t;
    private double[] y = {};
    private boolean[] sw = {};
    private double[] g = {};
    private double instant;
    private int top;
    private int decisive;

    HeadingProbe(Dynamics model, ConstrainedFlow flow, Resolution resolution, int events, int dimension) {
        this.model = model;
        this.flow = flow;
        this.resolution = resolution;
        slope = new double[dimension];
        stage = new double[dimension];
        stageSlope = new double[dimension];
        end = new double[dimension];
        middle = new double[dimension];
        middleSlope = new double[dimension];
        gInTwo = new double[events];
        Arrays.fill(slope, Double.NaN);
    }

    /** Moves to a point, in the flow's mode. The arrays must stay as they are while it is probed. */
    void standAt(double time, double[] state, boolean[] switches, double[] here) {
        t = time;
        y = state;
        sw = switches;
        g = here;
        instant = resolution.instant(t);
        top = Math.min(LEVELS - 1, Math.getExponent(model.room(t) / instant) - 1);
        Arrays.fill(known, false);
        flow.rhs(t, y, sw, slope);
    }

    /** Returns whether g is no farther than this from zero, or gets there in the shortest visible time. */
    boolean touches(int event, int side, double distance) {
        return side * g[event] <= distance || (top >= 0 && side * at(0)[event] <= 0);
    }

    /** Judges one function. Changes below {@code least}, and those that rounding can make, do not count. */
    Heading heading(int event, int side, double least) {
        boolean moved = false;
        int level = 1;
        for (; level <= top && !isVisible(level, event, least); level = nextLevel(level)) {
            moved |= change(level, event) != 0 || rounding[level][event] > 2 * rounding[1][event];
        }
        if (level > top) {
            return moved ? Heading.ALONG : Heading.STILL;
        }
        while (level > 1 && isVisible(level - 1, event, least)) {
            level--;
        }
        decisive = level;
        double whole = side * change(level, event);
        double half = side * change(level - 1, event);
        double earlier = Math.max(Math.abs(half), level > 1 ? Math.abs(change(level - 2, event)) : 0);
        if (level > 1 && !(STEEPEST_GROWTH * earlier >= Math.abs(whole))) {
            return moved ? Heading.ALONG : Heading.STILL;
        }
        boolean straight = Math.abs(whole - 2 * half) <= 0.25 * Math.abs(whole);
        if (!straight && !(Math.abs(side * changeInTwoSteps(level, event) - whole) <= 0.25 * Math.abs(whole))) {
            return Heading.ALONG;
        }
        return whole < 0 ? Heading.IN : straight || whole < 2 * half ? Heading.OUT : Heading.LIFTING;
    }

    /** Returns the time at which the last heading showed. */
    double visibleAt() {
        return timeAt(decisive);
    }

    private int nextLevel(int level) {
        return level == top ? top + 1 : Math.min(level + 3, top);
    }

    private double timeAt(int level) {
        return t + model.direction() * Math.scalb(instant, level);
    }

    private double change(int level, int event) {
        return at(level)[event] - g[event];
    }

    /** A NaN counts as visible, so that the probe goes no further. */
    private boolean isVisible(int level, int event, double least) {
        double change = Math.abs(change(level, event));
        return !(change <= least || change <= rounding[level][event]);
    }

    private double[] at(int level) {
        if (!known[level]) {
            if (values[level].length == 0) {
                values[level] = new double[g.length];
                rounding[level] = new double[g.length];
            }
            step(t, y, slope, timeAt(level), end);
            model.events(timeAt(level), end, sw, values[level]);
            resolution.ofRounding(timeAt(level), end, sw, values[level], rounding[level]);
            known[level] = true;
        }
        return values[level];
    }

    /** Tells a true change from the error of one long step, which two would cut to a sixteenth. */
    private double changeInTwoSteps(int level, int event) {
        step(t, y, slope, timeAt(level - 1), middle);
        flow.rhs(timeAt(level - 1), middle, sw, middleSlope);
        step(timeAt(level - 1), middle, middleSlope, timeAt(level), end);
        model.events(timeAt(level), end, sw, gInTwo);
        return gInTwo[event] - g[event];
    }

    /** The classical Runge-Kutta step. */
    private void step(double from, double[] start, double[] startSlope, double to, double[] result) {
        double h = to - from;
        for (int i = 0; i < start.length; i++) {
            stageSlope[i] = startSlope[i];
            result[i] = startSlope[i] / 6;
        }
        for (int s = 0; s < NODES.length; s++) {
            for (int i = 0; i < start.length; i++) {
                stage[i] = start[i] + NODES[s] * h * stageSlope[i];
            }
            flow.rhs(from + NODES[s] * h, stage, sw, stageSlope);
            for (int i = 0; i < start.length; i++) {
                result[i] += WEIGHTS[s] * stageSlope[i];
            }
        }
        for (int i = 0; i < start.length; i++) {
            result[i] = start[i] + h * result[i];
        }
        flow.confine(result);
    }
}
