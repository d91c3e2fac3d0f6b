package org.zerocross.fit;

import org.apache.commons.math3.util.MathArrays;
import org.zerocross.Result;

/** The model at some values of the unknowns, compared with the data. */
final class Trial {
    /** The error of a run exceeds that of a step. */
    private static final double ERROR_GROWTH = 100;

    final double[] x;
    final Observations observations;
    final Footprint footprint;
    /** The model's values, times the factors of the observations. */
    final double[] values;
    /** Measured less modelled, times the same factors. */
    final double[] residuals;
    /** The length of the residuals. */
    final double misfit;
    /** How much of the misfit may be the solver's error. */
    final double noise;

    Trial(double[] x, Observations observations, Simulator.Run run, double accuracy) {
        this.x = x.clone();
        this.observations = observations;
        footprint = run.footprint();
        Result result = run.result();
        int[] rows = observations.rowsAmong(result.size(), result::t);
        values = new double[rows.length];
        residuals = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            Observation measured = observations.get(i);
            double value = measured.quantity().in(result, rows[i]);
            if (!Double.isFinite(value)) {
                throw new FitException("'" + measured.quantity().name() + "' is " + value + " at t = " + measured.t());
            }
            values[i] = measured.factor() * value;
            residuals[i] = measured.factor() * (measured.value() - value);
        }
        misfit = MathArrays.safeNorm(residuals);
        noise = ERROR_GROWTH * accuracy * MathArrays.safeNorm(values);
    }

    double sumOfSquares() {
        return misfit * misfit;
    }

    /** Returns whether this fits better than another by more than the solver's error could account for. */
    boolean isClearlyBetterThan(Trial other) {
        return misfit < other.misfit - noise;
    }
}
