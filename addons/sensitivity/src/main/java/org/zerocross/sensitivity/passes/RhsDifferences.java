package org.zerocross.sensitivity.passes;

import java.util.Arrays;
import java.util.List;
import org.zerocross.sensitivity.jumps.VariedModel;
import org.zerocross.sensitivity.memory.Cell;
import org.zerocross.sensitivity.numerics.Differences;
import org.zerocross.sensitivity.numerics.GroupTesting;
import org.zerocross.sensitivity.recording.Refusal;

/** Finite differences of the right-hand side at a point of the run. */
final class RhsDifferences {
    /** Components below this are perturbed apart from the rest, on their own scale. */
    private static final double TINY = 1e-6;
    /** The share of the run for which the solution may stay on a kink. Passing one is harmless. */
    private static final double LINGERING = 1e-3;

    private final VariedModel model;
    private final int n;
    private final Differences differences;
    private final double[] slope;
    private final double[] moved;
    private double t;
    private double[] y = {};
    private boolean[] sw = {};
    private double[] centre = {};
    private boolean hasCentre;
    private boolean rough;
    private double roughSince = Double.NaN;

    RhsDifferences(VariedModel model) {
        this.model = model;
        n = model.dimension;
        differences = new Differences(Arrays.stream(model.trajectory.peaks)
                .map(peak -> peak / model.duration)
                .toArray());
        slope = new double[n];
        moved = new double[n];
    }

    void moveTo(double time, double[] state, boolean[] switches) {
        if (!rough) {
            roughSince = Double.NaN;
        }
        rough = false;
        t = time;
        y = state;
        sw = switches;
        hasCentre = false;
    }

    private double[] centre() {
        if (!hasCentre) {
            centre = model.f(t, y, sw);
            hasCentre = true;
        }
        return centre;
    }

    /** Returns the derivative by one component of the state, in an array that the next call overwrites. */
    double[] byState(int component) {
        double x = y[component];
        System.arraycopy(y, 0, moved, 0, n);
        Differences.Curve curve = (offset, values) -> {
            moved[component] = x + offset;
            return evaluate(moved, values);
        };
        return differentiate(curve, x, Math.abs(x), Differences.scale(x), model.problem.stateName(component));
    }

    /** Returns the derivative by one cell, in an array that the next call overwrites. */
    double[] byCell(Cell cell) {
        double x = cell.get();
        Differences.Curve curve = (offset, values) -> {
            cell.set(x + offset);
            boolean exists = evaluate(y, values);
            cell.set(x);
            return exists;
        };
        return differentiate(curve, x, Math.abs(x), Differences.scale(x), cell.toString());
    }

    /** Returns whether the right-hand side is deaf to all these cells, as it is to a log. */
    boolean ignores(List<Cell> cells) {
        double[] standing = centre();
        double[] x = cells.stream().mapToDouble(Cell::get).toArray();
        boolean ignored = true;
        for (int side = -1; side <= 1 && ignored; side += 2) {
            set(cells, GroupTesting.perturbed(x, 0, x.length, side * Differences.STEP));
            ignored = evaluate(y, slope) && Arrays.equals(slope, standing);
            set(cells, x);
        }
        return ignored;
    }

    private static void set(List<Cell> cells, double[] values) {
        for (int i = 0; i < values.length; i++) {
            cells.get(i).set(values[i]);
        }
    }

    /** Adds (df/dy) v to {@code sum}. */
    void addAlong(double[] v, double[] sum) {
        addAlong(v, false, sum);
        addAlong(v, true, sum);
    }

    private void addAlong(double[] v, boolean tiny, double[] sum) {
        double length = 0;
        double largestState = 0;
        for (int i = 0; i < n; i++) {
            if (v[i] != 0 && isTiny(i) == tiny) {
                length = Math.max(length, Math.abs(v[i]) / Differences.scale(y[i]));
                largestState = Math.max(largestState, Math.abs(y[i]));
            }
        }
        if (length < Double.MIN_NORMAL) {
            return;
        }
        double unit = 1 / length;
        Differences.Curve curve = (offset, values) -> {
            for (int i = 0; i < n; i++) {
                moved[i] = isTiny(i) == tiny ? y[i] + offset * (unit * v[i]) : y[i];
            }
            return evaluate(moved, values);
        };
        differentiate(curve, 0, Math.min(1, largestState), 1, "the state");
        for (int i = 0; i < n; i++) {
            sum[i] += length * slope[i];
        }
    }

    private boolean isTiny(int component) {
        return y[component] != 0 && Math.abs(y[component]) < TINY;
    }

    private boolean evaluate(double[] state, double[] values) {
        try {
            model.problem.rhs(t, state, sw, values);
            return true;
        } catch (RuntimeException outsideItsDomain) {
            return false;
        }
    }

    private double[] differentiate(Differences.Curve curve, double origin, double fine, double wide, String name) {
        if (!differences.slopeToTheEdge(curve, centre(), origin, fine, wide, slope)) {
            rough = true;
            roughSince = Double.isNaN(roughSince) ? t : roughSince;
            if (Math.abs(t - roughSince) > LINGERING * model.duration) {
                throw new Refusal(
                        Refusal.Kind.NOT_SMOOTH,
                        t,
                        "the solution stays where the rhs has no derivative by " + name
                                + ", or is too noisy for finite differences");
            }
        }
        return slope;
    }
}
