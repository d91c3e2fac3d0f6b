package org.zerocross.fit;

import org.zerocross.StepListener;

/** How large a run's states grew and how many steps it tried, which is what a run near it can be expected to do. */
final class Footprint implements StepListener {
    /** Tighter tolerances and a trial point can each make a run some ten times longer. More is a hopeless run. */
    private static final int MOST_TIMES_THE_STEPS = 100;

    private static final int SPARE_STEPS = 20_000;

    private final double[] peaks;
    private final int mostSteps;
    private long steps;

    Footprint(int dimension, int mostSteps) {
        peaks = new double[dimension];
        this.mostSteps = mostSteps;
    }

    /** Returns the largest magnitude of a component. */
    double peak(int component) {
        return peaks[component];
    }

    /** Returns how many steps a similar run may try. */
    int allowance() {
        return (int) Math.min(Integer.MAX_VALUE, SPARE_STEPS + MOST_TIMES_THE_STEPS * steps);
    }

    /** The solver's own limit starts afresh at each event, and so would not end a run of ever so many events. */
    @Override
    public void beforeStep(double t, double[] y, double h) {
        if (++steps > mostSteps) {
            throw new FitException("The simulation took " + mostSteps + " steps and got only to t = " + t);
        }
        for (int i = 0; i < y.length; i++) {
            peaks[i] = Math.max(peaks[i], Math.abs(y[i]));
        }
    }
}
