package org.zerocross.runtime.stepping;

/** The straight line from where steps collapsed to the event just ahead, so that rows and dense output have no gap. */
final class Leap {
    private final double from;
    private final double to;
    private final double[] start;
    private final double[] end;

    Leap(double from, double[] start, double to, double[] end) {
        this.from = from;
        this.to = to;
        this.start = start.clone();
        this.end = end.clone();
    }

    double[] stateAt(double t, double[] y) {
        double share = (t - from) / (to - from);
        for (int i = 0; i < y.length; i++) {
            y[i] = t == to ? end[i] : start[i] + share * (end[i] - start[i]);
        }
        return y;
    }
}
