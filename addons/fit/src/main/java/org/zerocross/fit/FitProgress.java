package org.zerocross.fit;

import java.util.Map;

/** The best that a running fit has found so far. It is immutable. */
public final class FitProgress {
    private final int iteration;
    private final double sumOfSquares;
    private final Map<String, Double> values;

    FitProgress(int iteration, double sumOfSquares, Map<String, Double> values) {
        this.iteration = iteration;
        this.sumOfSquares = sumOfSquares;
        this.values = values;
    }

    /** Returns the number of iterations done, which is 0 at the start. */
    public int iteration() {
        return iteration;
    }

    /** Returns the weighted sum of the squared residuals. It never rises. */
    public double sumOfSquares() {
        return sumOfSquares;
    }

    /** Returns the parameters' values by name, in the order in which they were added. */
    public Map<String, Double> values() {
        return values;
    }
}
