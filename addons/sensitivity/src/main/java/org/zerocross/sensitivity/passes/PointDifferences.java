package org.zerocross.sensitivity.passes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zerocross.Jacobian;
import org.zerocross.sensitivity.jumps.VariedModel;
import org.zerocross.sensitivity.memory.Cell;
import org.zerocross.sensitivity.numerics.Differences;
import org.zerocross.sensitivity.numerics.GroupTesting;
import org.zerocross.sensitivity.numerics.Vectors;

/** Finite differences of the right-hand side, or of an output, at a point of the run. */
final class PointDifferences {
    /** Components below this are perturbed apart from the rest, on their own scale. */
    private static final double TINY = 1e-6;

    /** A function of the model's, which may also read its cells. */
    interface Callback {
        void evaluate(double t, double[] y, boolean[] sw, double[] values);
    }

    /** What the function had no derivative by, since the last move. */
    @Nullable
    String roughIn;

    private final VariedModel model;
    private final Callback function;
    private final Differences differences;
    private final double[] slope;
    private final double[] moved;

    /** Two for each component, in no simple ratio. */
    private final double[] weights;

    private double t;
    private double[] y = {};
    private boolean[] sw = {};
    private double @Nullable [] centre;
    private double @Nullable [] terms;

    PointDifferences(VariedModel model, int size, Callback function) {
        this.model = model;
        this.function = function;
        differences = new Differences(size, this::terms);
        slope = new double[size];
        moved = new double[model.dimension];
        weights = IntStream.range(0, 2 * moved.length)
                .mapToDouble(Vectors::genericWeight)
                .toArray();
    }

    void moveTo(double time, double[] state, boolean[] switches) {
        t = time;
        y = state;
        sw = switches;
        centre = null;
        terms = null;
        roughIn = null;
    }

    private double[] centre() {
        if (centre == null) {
            centre = new double[slope.length];
            function.evaluate(t, y, sw, centre);
        }
        return centre;
    }

    /** Returns the values at another state, which are NaN if there are none. */
    private double[] at(double[] state) {
        double[] values = new double[slope.length];
        try {
            function.evaluate(t, state, sw, values);
        } catch (RuntimeException outsideItsDomain) {
            Arrays.fill(values, Double.NaN);
        }
        return values;
    }

    /** Returns the size of the terms that a value sums. In a stiff model they are far larger than the sum. */
    private double terms(int index) {
        if (terms == null) {
            // Two directions, since the terms may cancel along one of them too.
            double[] first = shaken(0);
            double[] second = shaken(y.length);
            terms = new double[slope.length];
            Arrays.setAll(terms, i -> Math.max(Math.abs(first[i]), Math.abs(second[i])) / Differences.STEP);
        }
        return Double.isFinite(terms[index]) ? terms[index] : 0;
    }

    private double[] shaken(int firstWeight) {
        double[] state = new double[y.length];
        Arrays.setAll(state, i -> y[i] * (1 + Differences.STEP * (4 * weights[firstWeight + i] - 3)));
        return Vectors.plus(at(state), -1, centre());
    }

    /** Returns which values change at all when these components of the state do. */
    BitSet reach(int[] components) {
        double[] state = y.clone();
        for (int i : components) {
            state[i] += Differences.STEP * weights[i] * Differences.scale(y[i]);
        }
        double[] values = at(state);
        double[] standing = centre();
        BitSet changed = new BitSet(values.length);
        for (int i = 0; i < values.length; i++) {
            if (values[i] != standing[i]) {
                changed.set(i);
            }
        }
        return changed;
    }

    /** Returns the components of the state that have an effect. */
    IntStream influences() {
        return GroupTesting.find(y, 0, y.length, state -> Arrays.equals(at(state), centre()));
    }

    /** Returns whether the function is deaf to all these cells, as it is to a log. */
    boolean ignores(List<Cell> cells) {
        double[] standing = centre();
        double[] x = cells.stream().mapToDouble(Cell::get).toArray();
        boolean ignored = true;
        for (int side = -1; side <= 1 && ignored; side += 2) {
            Cell.setAll(cells, GroupTesting.perturbed(x, 0, x.length, side * Differences.STEP));
            ignored = Arrays.equals(at(y), standing);
            Cell.setAll(cells, x);
        }
        return ignored;
    }

    /** Returns the derivative by one component of the state. The next derivative overwrites the array. */
    double[] byState(int component) {
        double x = y[component];
        System.arraycopy(y, 0, moved, 0, y.length);
        return differentiate(
                model.problem.stateName(component), x, Math.abs(x), Differences.scale(x), (offset, values) -> {
                    moved[component] = x + offset;
                    return evaluate(t, moved, values);
                });
    }

    double[] byCell(Cell cell) {
        double x = cell.get();
        return differentiate(cell.toString(), x, Math.abs(x), Differences.scale(x), (offset, values) -> {
            try {
                cell.set(x + offset);
                return evaluate(t, y, values);
            } finally {
                cell.set(x);
            }
        });
    }

    double[] byTime() {
        return differentiate("t", t, 0, model.duration, (offset, values) -> evaluate(t + offset, y, values));
    }

    /** Hands over the derivatives by the state. */
    void entries(Couplings couplings, Jacobian entries) {
        double[] sum = new double[slope.length];
        couplings.entries(
                column -> Differences.scale(y[column]),
                (group, v) -> {
                    Arrays.fill(sum, 0);
                    if (group.length == 1) {
                        Vectors.add(sum, v[group[0]], byState(group[0]));
                    } else {
                        addAlong(v, sum);
                    }
                    return sum;
                },
                entries);
    }

    /** Adds the derivative along a direction {@code v} of the state to {@code sum}. */
    void addAlong(double[] v, double[] sum) {
        addAlong(v, false, sum);
        addAlong(v, true, sum);
    }

    private void addAlong(double[] v, boolean tiny, double[] sum) {
        double length = 0;
        double largestState = 0;
        for (int i = 0; i < y.length; i++) {
            if (v[i] != 0 && isTiny(i) == tiny) {
                length = Math.max(length, Math.abs(v[i]) / Differences.scale(y[i]));
                largestState = Math.max(largestState, Math.abs(y[i]));
            }
        }
        if (length < Double.MIN_NORMAL) {
            return;
        }
        double unit = 1 / length;
        Vectors.add(sum, length, differentiate("the state", 0, Math.min(1, largestState), 1, (offset, values) -> {
            for (int i = 0; i < y.length; i++) {
                moved[i] = isTiny(i) == tiny ? y[i] + offset * (unit * v[i]) : y[i];
            }
            return evaluate(t, moved, values);
        }));
    }

    private boolean isTiny(int component) {
        return y[component] != 0 && Math.abs(y[component]) < TINY;
    }

    private boolean evaluate(double time, double[] state, double[] values) {
        function.evaluate(time, state, sw, values);
        return true;
    }

    private double[] differentiate(String name, double origin, double fine, double wide, Differences.Curve curve) {
        if (!differences.slopeToTheEdge(curve, centre(), origin, fine, wide, slope)) {
            roughIn = name;
        }
        return slope;
    }
}
