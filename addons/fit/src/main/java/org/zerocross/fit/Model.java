package org.zerocross.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.MathUtils;
import org.jspecify.annotations.Nullable;
import org.zerocross.sensitivity.Derivatives;
import org.zerocross.sensitivity.Gradient;
import org.zerocross.sensitivity.NoGradientException;

/** The problem as a function of the unknowns. */
final class Model {
    /** The rhs is differentiated by differences, so no gradient is much better than this. */
    private static final double BEST_GRADIENT = 1e-8;
    /** A difference keeps to a value's own size, unless that is below this share of its scale. */
    private static final double LEAST_SIZE = 1e-3;

    final List<Unknown> unknowns;

    private final Simulator simulator;
    private String lastFailure = "";

    Model(Simulator simulator, List<Unknown> unknowns) {
        this.simulator = simulator;
        this.unknowns = unknowns;
    }

    List<String> names() {
        return unknowns.stream().map(Unknown::name).toList();
    }

    void set(double[] x) {
        for (int j = 0; j < x.length; j++) {
            unknowns.get(j).parameter().set(x[j]);
        }
    }

    double[] withinBounds(double[] point) {
        double[] x = new double[point.length];
        Arrays.setAll(x, j -> unknowns.get(j).clamp(point[j]));
        return x;
    }

    /** Returns what was wrong with the last trial point that failed, or an empty text. */
    String lastFailure() {
        return lastFailure;
    }

    /** Simulates at the starting values, and lets a failure through. */
    Trial start(Observations observations) {
        double[] x = unknowns.stream().mapToDouble(Unknown::start).toArray();
        set(x);
        return new Trial(x, observations, simulator.first(observations), simulator.accuracy());
    }

    /** Simulates at the nearest point within the bounds. Returns null if the model does not work there. */
    @Nullable
    Trial tryAt(double[] point, Observations observations, Footprint near) {
        double[] x = withinBounds(point);
        try {
            set(x);
            return new Trial(x, observations, simulator.near(near, observations), simulator.accuracy());
        } catch (RuntimeException e) {
            lastFailure = reason(e);
            return null;
        }
    }

    /**
     * Differentiates at a trial point. Where there is no gradient, as when an event grazes or falls on a measured time,
     * differences of whole runs still show the way on.
     *
     * @throws FitException if the model works on neither side of the point
     */
    Estimate linearise(Trial trial) {
        try {
            return new Estimate(
                    trial,
                    unknowns,
                    gradients(trial),
                    Math.max(BEST_GRADIENT, 10 * simulator.gradientAccuracy()),
                    null);
        } catch (RuntimeException e) {
            // What follows the first sentence advises those who ask for a gradient, and the fit needs none of it.
            String refusal = e instanceof NoGradientException ? reason(e).split("\\. ", 2)[0] : reason(e);
            double step = Math.sqrt(simulator.accuracy());
            double[][] columns = new double[unknowns.size()][];
            Arrays.setAll(columns, j -> difference(trial, j, step));
            return new Estimate(trial, unknowns, columns, step, refusal);
        }
    }

    /** As {@link #linearise}, but returns null where that fails. */
    @Nullable
    Estimate tryToLinearise(Trial trial) {
        try {
            return linearise(trial);
        } catch (FitException isolated) {
            return null;
        }
    }

    private double[][] gradients(Trial trial) {
        set(trial.x);
        List<String> names = names();
        Derivatives run = simulator.differentiate(trial.footprint, trial.observations, names.toArray(String[]::new));
        int[] rows = trial.observations.rowsAmong(run.size(), run::t);
        double[][] columns = new double[names.size()][rows.length];
        for (int i = 0; i < rows.length; i++) {
            Observation measured = trial.observations.get(i);
            Gradient gradient = measured.quantity().in(run, rows[i]);
            for (int j = 0; j < columns.length; j++) {
                columns[j][i] = measured.factor() * gradient.by(names.get(j));
            }
        }
        Arrays.stream(columns).forEach(MathUtils::checkFinite);
        return columns;
    }

    /** Returns a central difference, or a one-sided one where a bound, a failure or a jump is on the other side. */
    private double[] difference(Trial trial, int j, double share) {
        Unknown unknown = unknowns.get(j);
        double step = share * Math.max(Math.abs(trial.x[j]), LEAST_SIZE * unknown.scale(trial.x[j]));
        double[] above = slope(trial, j, step);
        double[] below = slope(trial, j, -step);
        if (above == null && below == null) {
            throw new FitException("The model works at " + unknown.name() + " = " + trial.x[j]
                    + ", but on neither side of it: " + lastFailure);
        }
        if (above == null || below == null) {
            return above == null ? Objects.requireNonNull(below) : above;
        }
        double[] column = new double[above.length];
        Arrays.setAll(column, i -> withoutJump(above[i], below[i]));
        return column;
    }

    /** Two slopes of a smooth function agree, so one that dwarfs the other has crossed a jump. */
    private static double withoutJump(double a, double b) {
        return Math.abs(a) > 10 * Math.abs(b) ? b : Math.abs(b) > 10 * Math.abs(a) ? a : (a + b) / 2;
    }

    private double @Nullable [] slope(Trial trial, int j, double step) {
        double[] x = trial.x.clone();
        x[j] = unknowns.get(j).clamp(x[j] + step);
        Trial moved = x[j] == trial.x[j] ? null : tryAt(x, trial.observations, trial.footprint);
        return moved == null
                ? null
                : MathArrays.scale(1 / (x[j] - trial.x[j]), MathArrays.ebeSubtract(moved.values, trial.values));
    }

    /** Returns what went wrong, unless it was an interrupt, which is no fault of the point and goes on its way. */
    private static String reason(RuntimeException e) {
        if (Simulator.isInterrupt(e)) {
            throw e;
        }
        return e.getMessage() == null ? e.toString() : e.getMessage();
    }
}
