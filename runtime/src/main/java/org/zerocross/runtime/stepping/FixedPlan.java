package org.zerocross.runtime.stepping;

import java.util.Arrays;
import java.util.Optional;
import org.zerocross.GridConstructor;
import org.zerocross.Options;
import org.zerocross.internal.Checks;
import org.zerocross.runtime.report.Diagnosis;
import org.zerocross.runtime.setup.Settings;

/** Steps on a grid. Its points are computed and not summed, so rounding never builds up into a sliver of a step. */
final class FixedPlan implements StepPlan {
    /** A grid point this share of a step from where the run must stop anyway is the same point. */
    private static final double SLIVER = 1e-9;

    private final Diagnosis diagnosis;
    private final double origin;
    private final double h;
    private final double direction;
    private final Optional<GridConstructor> constructor;
    /** The user's grid times the direction, so that it ascends. */
    private double[] grid = {};

    /** A size that overrides the grid for the next attempt, or 0. */
    private double proposed;

    FixedPlan(Settings settings, double origin, Diagnosis diagnosis) {
        this.origin = origin;
        this.diagnosis = diagnosis;
        direction = settings.direction();
        h = settings.get(Options.H);
        constructor = settings.get(Options.GRID_CONSTRUCTOR);
    }

    void layOut(double from, double to) {
        if (constructor.isEmpty() || from == to) {
            return;
        }
        if (Double.isInfinite(to)) {
            throw new IllegalStateException("Single steps have no span for 'grid_constructor' to lay out: use 'h'");
        }
        double[] times =
                Checks.allFinite("The grid", constructor.get().grid(from, to)).clone();
        if (times.length < 2 || times[0] != from || times[times.length - 1] != to) {
            throw new IllegalArgumentException(
                    "The grid of 'grid_constructor' must begin exactly at " + from + " and end exactly at " + to);
        }
        for (int i = 0; i < times.length; i++) {
            times[i] = direction * times[i] + 0.0;
            if (i > 0 && times[i] <= times[i - 1]) {
                throw new IllegalArgumentException(
                        "The grid of 'grid_constructor' is not strictly ordered at index " + i);
            }
        }
        grid = times;
    }

    @Override
    public double size(double t) {
        if (proposed > 0) {
            return proposed;
        }
        double gap = direction * (nextPoint(t) - t);
        return Math.abs(gap - h) <= sliver(t, h) ? h : gap;
    }

    @Override
    public double end(double t, double limit) {
        double end = proposed > 0 ? t + direction * proposed : nextPoint(t);
        double size = direction * (end - t);
        if (!(size > 0)) {
            throw diagnosis.stepBelowResolution("h", proposed > 0 ? proposed : h);
        }
        double slack = proposed > 0 ? 0 : sliver(end, size);
        return direction * (limit - end) <= slack ? limit : end;
    }

    private double nextPoint(double t) {
        if (grid.length > 0) {
            int found = Arrays.binarySearch(grid, direction * t + 0.0);
            return direction * grid[found >= 0 ? found + 1 : -found - 1];
        }
        double passed = Math.floor((direction * (t - origin) + sliver(t, h)) / h);
        return origin + direction * ((passed + 1) * h);
    }

    private double sliver(double t, double size) {
        double rounding = 4 * Math.ulp(Math.abs(t) > Math.abs(origin) ? t : origin);
        return SLIVER * size + (rounding < 0.25 * size ? rounding : 0.25 * size);
    }

    @Override
    public void accepted(double size) {
        proposed = 0;
    }

    @Override
    public boolean shorten(double t, double size) {
        proposed = 0.5 * size;
        return proposed > Math.max(8 * Math.ulp(t), Double.MIN_NORMAL);
    }

    @Override
    public void propose(double size) {
        proposed = size;
    }
}
