package org.zerocross.events;

/**
 * Tells a state that passes through a surface from one that sinks through it. After a handler has changed y, either is
 * next seen on the far side. The first got there in proportion to time, with the speed that the handler left it. The
 * second had no speed to speak of, or too little the other way to show, and fell as the square of time.
 */
final class LeakDetector {
    /** Between the exponents 1 of passing and 2 of sinking. */
    private static final double LARGEST_PASSING_EXPONENT = 1.35;

    private static final int MOST_HALVINGS = 60;

    /** The sign of the far side, or 0 if there is nothing to watch for. */
    private int farSide;

    private double time;
    private double value;
    private double band;
    private boolean sealed;

    /** Starts watching. If the surface is {@code impassable}, passing through it counts as a leak too. */
    void watch(int side, double t, double g, double width, boolean impassable) {
        farSide = side;
        time = t;
        value = g;
        band = width;
        sealed = impassable;
    }

    void stop() {
        farSide = 0;
    }

    int farSide() {
        return farSide;
    }

    boolean watching() {
        return farSide != 0;
    }

    /** Judges the first value outside the band, seen at {@code seenAt} in the step from {@code from} to {@code to}. */
    boolean leaks(Trajectory trajectory, int i, double[] g, double seenAt, double seen, double from, double to) {
        if (farSide * seen <= 0) {
            return false;
        }
        if (sealed && from == time) {
            return true;
        }
        double direction = Math.signum(to - from);
        double earliest = Math.abs(from - time);
        double far = Math.min(Math.max(Math.abs(seenAt - time), 2 * earliest), Math.abs(to - time));
        double farDepth = depth(trajectory, i, g, within(time + direction * far, from, to));
        boolean measured = false;
        for (int halvings = 0; halvings < MOST_HALVINGS && farDepth > 0.5 * band && far > earliest; halvings++) {
            double t = within(time + direction * 0.5 * far, from, to);
            double near = Math.abs(t - time);
            if (near == 0 || near > 0.75 * far) {
                break;
            }
            double nearDepth = depth(trajectory, i, g, t);
            if (!(nearDepth / farDepth < Math.pow(near / far, LARGEST_PASSING_EXPONENT))) {
                return false;
            }
            measured = true;
            far = near;
            farDepth = nearDepth;
        }
        return measured;
    }

    private double depth(Trajectory trajectory, int i, double[] g, double t) {
        trajectory.evaluate(t, g);
        return farSide * (g[i] - value);
    }

    private static double within(double t, double from, double to) {
        return Math.max(Math.min(from, to), Math.min(Math.max(from, to), t));
    }
}
