package org.zerocross.runtime.dae;

import java.util.Arrays;
import org.zerocross.linear.SparsePattern;

/** The derivatives of the equations by y and by yd at one point, and the size of the terms that each equation sums. */
final class Linearisation {
    private static final double SHORT_STEP = Math.sqrt(Math.ulp(1.0));

    /** A change below this share of an equation's terms has lost all but five digits to rounding. */
    private static final double BLURRED = 1e-11;

    private static final double ROUNDING = 16 * Math.ulp(1.0);

    private final SemiExplicitForm form;
    private final Differences differences;
    private final SparsePattern[] patterns;
    private final int[][][] groups;
    private final double[][] slopes;
    private final double[][] steps;
    private final double[] longSteps;
    private final double[] terms;
    private final Jet point;
    private boolean current;

    Linearisation(SemiExplicitForm form, SparsePattern values, SparsePattern rates) {
        this.form = form;
        differences = new Differences(form);
        patterns = new SparsePattern[] {values, rates};
        groups = new int[][][] {values.columnGroups(), rates.columnGroups()};
        slopes = new double[][] {new double[values.entries()], new double[rates.entries()]};
        steps = new double[2][form.size()];
        longSteps = new double[form.size()];
        terms = new double[form.size()];
        point = new Jet(form.size());
    }

    SparsePattern pattern(int order) {
        return patterns[order];
    }

    double slope(int order, int entry) {
        return slopes[order][entry];
    }

    /** Notes that the equations may have changed. */
    void forget() {
        current = false;
    }

    void update(Jet at) {
        if (current
                && at.t() == point.t()
                && Arrays.equals(at.of(0), point.of(0))
                && Arrays.equals(at.of(1), point.of(1))) {
            return;
        }
        point.copyFrom(at);
        current = true;
        double[] residual = differences.from(point);
        for (int order = 0; order <= 1; order++) {
            for (int[] group : groups[order]) {
                differenceShortly(order, group);
            }
        }
        measureTerms(point, false, terms);
        for (int i = 0; i < terms.length; i++) {
            terms[i] += Math.abs(residual[i]);
        }
        for (int order = 0; order <= 1; order++) {
            for (int[] group : groups[order]) {
                sharpen(order, group);
            }
        }
    }

    /** At the edge of the equations' domain the step goes the other way. */
    private void differenceShortly(int order, int[] group) {
        SparsePattern pattern = patterns[order];
        for (int j : group) {
            double size = form.magnitude(j, point.of(order)) + form.equations().typical(j);
            steps[order][j] = Differences.powerOfTwo(SHORT_STEP * size);
        }
        boolean again = true;
        for (int tries = 0; tries < 2 && again; tries++) {
            double[] change = differences.of(point, order, group, steps[order]);
            again = false;
            for (int j : group) {
                boolean finite = true;
                for (int entry = pattern.start(j); entry < pattern.end(j); entry++) {
                    slopes[order][entry] = change[pattern.row(entry)] / steps[order][j];
                    finite &= Double.isFinite(slopes[order][entry]);
                }
                steps[order][j] *= finite ? 1 : -1;
                again |= !finite;
            }
        }
    }

    /** Where rounding has blurred a slope, that over a long step replaces it, if the two agree as far as can be told. */
    private void sharpen(int order, int[] group) {
        SparsePattern pattern = patterns[order];
        boolean blurred = false;
        for (int j : group) {
            longSteps[j] = differences.longStep(point, order, j);
            for (int entry = pattern.start(j); entry < pattern.end(j); entry++) {
                blurred |= Math.abs(slopes[order][entry] * steps[order][j]) <= BLURRED * terms[pattern.row(entry)];
            }
        }
        if (!blurred) {
            return;
        }
        double[] change = differences.of(point, order, group, longSteps);
        for (int j : group) {
            boolean lost = true;
            for (int entry = pattern.start(j); entry < pattern.end(j); entry++) {
                lost &= slopes[order][entry] == 0;
            }
            for (int entry = pattern.start(j); entry < pattern.end(j); entry++) {
                double slope = change[pattern.row(entry)] / longSteps[j];
                double gap = Math.abs((slope - slopes[order][entry]) * steps[order][j]);
                if (lost || gap <= ROUNDING * terms[pattern.row(entry)]) {
                    slopes[order][entry] = Double.isFinite(slope) ? slope : 0;
                }
            }
        }
    }

    /** Writes the most that these changes of y can do to each equation. */
    void spread(double[] changes, double[] effects) {
        Arrays.fill(effects, 0);
        SparsePattern pattern = patterns[0];
        for (int j = 0; j < changes.length; j++) {
            for (int entry = pattern.start(j); entry < pattern.end(j); entry++) {
                effects[pattern.row(entry)] += Math.abs(slopes[0][entry] * changes[j]);
            }
        }
    }

    /**
     * Writes the size of each equation's terms near the point, which sets its rounding error, that of t included. A
     * generous measure also allows for terms that no slope shows, such as constants.
     */
    void measureTerms(Jet near, boolean generous, double[] sizes) {
        measureTerms(near, generous, near.t(), sizes);
    }

    /** The same for a time that is taken as exact. */
    void measureTermsAtFixedTime(Jet near, double[] sizes) {
        measureTerms(near, false, 0, sizes);
    }

    private void measureTerms(Jet near, boolean generous, double t, double[] sizes) {
        Arrays.fill(sizes, 0);
        for (int order = 0; order <= 1; order++) {
            SparsePattern pattern = patterns[order];
            for (int j = 0; j < sizes.length; j++) {
                double size = form.magnitude(j, near.of(order));
                if (order == 0) {
                    size += (generous ? form.equations().typical(j) : 0) + Math.abs(t * near.of(1)[j]);
                }
                for (int entry = pattern.start(j); entry < pattern.end(j); entry++) {
                    sizes[pattern.row(entry)] += Math.abs(slopes[order][entry]) * size;
                }
            }
        }
        form.inheritMagnitudes(sizes);
    }
}
