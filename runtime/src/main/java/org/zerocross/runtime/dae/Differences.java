package org.zerocross.runtime.dae;

import org.jspecify.annotations.Nullable;
import org.zerocross.linear.SparsePattern;

/** How the equations change when a group of variables, or of their derivatives, is moved from a point. */
final class Differences {
    /** Of the larger of a value and 1: enough to stand out of any rounding, and little enough to stay in the domain. */
    private static final double LONG_STEP = 0x1p-7;

    /** Equations are nearly always linear in yd, whose coefficients can be as small as a capacitance. */
    private static final double LONG_STEP_OF_RATE = 0x1p16;

    private final SemiExplicitForm form;
    private final double[] base;
    private final double[] change;
    private final double[] moved;

    Differences(SemiExplicitForm form) {
        this.form = form;
        base = new double[form.size()];
        change = new double[form.size()];
        moved = new double[form.size()];
    }

    /** Takes the point from which to difference, and returns the equations there. */
    double[] from(Jet point) {
        form.evaluate(point.t(), point.of(0), point.of(1), base);
        return base;
    }

    /** Returns the change for these steps in y or, with order 1, in yd. The array lasts until the next call. */
    double[] of(Jet point, int order, int[] group, double[] steps) {
        System.arraycopy(point.of(order), 0, moved, 0, moved.length);
        for (int variable : group) {
            form.direction(variable).addTo(moved, steps[variable]);
        }
        form.evaluate(point.t(), order == 0 ? moved : point.of(0), order == 0 ? point.of(1) : moved, change);
        for (int i = 0; i < change.length; i++) {
            change[i] -= base[i];
        }
        return change;
    }

    double longStep(Jet point, int order, int variable) {
        double size = Math.max(1, form.magnitude(variable, point.of(order)));
        return powerOfTwo(size) * (order == 0 ? LONG_STEP : LONG_STEP_OF_RATE);
    }

    /** Such a step adds and divides with no rounding of its own. */
    static double powerOfTwo(double near) {
        return Math.scalb(1.0, Math.getExponent(near));
    }

    /**
     * Returns, by rows, the slopes over long steps that are not zero, which show what depends on what. Without a pattern
     * of candidates each variable needs an evaluation to itself. A slope that is no number is given as 1.
     */
    SparseVector[] dependencies(Jet point, int order, @Nullable SparsePattern candidates) {
        int size = form.size();
        from(point);
        double[] steps = new double[size];
        int[][] alone = new int[size][];
        for (int j = 0; j < size; j++) {
            steps[j] = longStep(point, order, j);
            alone[j] = new int[] {j};
        }
        SparseVector[] rows = SparseVector.emptyMatrix(size);
        for (int[] group : candidates == null ? alone : candidates.columnGroups()) {
            of(point, order, group, steps);
            for (int j : group) {
                int end = candidates == null ? size : candidates.end(j);
                for (int entry = candidates == null ? 0 : candidates.start(j); entry < end; entry++) {
                    int i = candidates == null ? entry : candidates.row(entry);
                    if (change[i] != 0) {
                        rows[i].add(j, Double.isFinite(change[i]) ? change[i] / steps[j] : 1);
                    }
                }
            }
        }
        return rows;
    }
}
