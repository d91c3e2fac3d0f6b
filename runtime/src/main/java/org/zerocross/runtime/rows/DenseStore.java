package org.zerocross.runtime.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zerocross.events.surfaces.Bounds;
import org.zerocross.runtime.stepping.Position;
import org.zerocross.runtime.stepping.Stepping;

/**
 * Keeps every step's interpolant as its values at Chebyshev points. That is exact for a polynomial, needs nothing of a
 * plugin but its degree, and leaves a result valid after the plugin is gone.
 */
final class DenseStore {
    private final int[] components;
    private final double[] nodes;
    private final double direction;
    private final @Nullable Bounds bounds;
    private final RowStore values;
    private final double[] selected;

    DenseStore(int dimension, List<Integer> chosen, int degree, double direction, @Nullable Bounds bounds) {
        this.bounds = bounds;
        this.direction = direction;
        components = new int[chosen.isEmpty() ? dimension : chosen.size()];
        for (int i = 0; i < components.length; i++) {
            components[i] = chosen.isEmpty() ? i : chosen.get(i);
        }
        nodes = new double[Math.max(1, degree) + 1];
        for (int j = 0; j < nodes.length; j++) {
            nodes[j] = 0.5 * (1 - StrictMath.cos(Math.PI * j / (nodes.length - 1)));
        }
        values = new RowStore(components.length);
        selected = new double[components.length];
    }

    /** Adds the last step, up to the position. */
    void add(Stepping step, Position end, double[] spare) {
        for (int j = 0; j < nodes.length; j++) {
            boolean last = j == nodes.length - 1;
            double t = last ? end.t() : step.from() + nodes[j] * (end.t() - step.from());
            values.add(t, select(last ? end.peek() : step.shownAt(t, spare), selected));
        }
    }

    double[] select(double[] y) {
        return select(y, new double[components.length]);
    }

    private double[] select(double[] y, double[] into) {
        for (int i = 0; i < components.length; i++) {
            into[i] = y[components[i]];
        }
        return into;
    }

    /** Evaluates at a time within the steps. Where two meet, it takes the earlier or the later. */
    double[] evaluate(double t, boolean earlier) {
        int low = 0;
        int high = values.size() / nodes.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            double beyond = direction * (t - values.t((middle + 1) * nodes.length - 1));
            if (earlier ? beyond > 0 : beyond >= 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return barycentric(low * nodes.length, t);
    }

    private double[] barycentric(int first, double t) {
        int last = nodes.length - 1;
        double s = (t - values.t(first)) / (values.t(first + last) - values.t(first));
        double[] y = new double[components.length];
        // Copies, since HotSpot vectorises a loop only over arrays that share their index.
        double[] start = values.read(first, new double[y.length]);
        double[] row = new double[y.length];
        double total = 0;
        for (int j = 0; j <= last; j++) {
            // This near a node its weight would overflow, and the others no longer matter.
            if (Math.abs(s - nodes[j]) < 1e-100) {
                return values.read(first + j, y);
            }
            double weight = (j % 2 == 0 ? 1 : -1) * (j == 0 || j == last ? 0.5 : 1) / (s - nodes[j]);
            total += weight;
            if (j > 0) {
                addChange(y, weight, values.read(first + j, row), start);
            }
        }
        for (int i = 0; i < y.length; i++) {
            y[i] = start[i] + y[i] / total;
        }
        for (int i = 0; bounds != null && i < y.length; i++) {
            y[i] = bounds.clamp(components[i], y[i]);
        }
        return y;
    }

    private static void addChange(double[] sum, double weight, double[] row, double[] start) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * (row[i] - start[i]);
        }
    }

    boolean isEmpty() {
        return values.size() < nodes.length;
    }

    boolean isComplete(int dimension) {
        for (int i = 0; i < components.length; i++) {
            if (components[i] != i) {
                return false;
            }
        }
        return components.length == dimension;
    }
}
