package org.zerocross.solvers.adams;

import java.util.Arrays;
import org.zerocross.spi.Interpolant;
import org.zerocross.spi.StepContext;

/** The solution over one step: the state at its start, plus the integral of the polynomial through some slopes. */
final class StepPolynomial implements Interpolant {
    private final StepContext context;
    private final int order;
    private final SlopeHistory history;
    private final double[] y;
    private final double[] scratch;

    /** Where the slopes are, descending, with the step's start at 0 and its end at 1. */
    private final double[] nodes;

    private final double[][] slopes;
    private final double[] weights;
    private int nodeCount;

    /** The slopes inside the step, and the arrays for their next values. */
    private double[][] inner;

    private double[][] spare;
    private int innerCount;

    private double t;
    private double tEnd;

    /** Reads the history and the starting state {@code y} as they change. */
    StepPolynomial(StepContext context, int order, SlopeHistory history, double[] y) {
        this.context = context;
        this.order = order;
        this.history = history;
        this.y = y;
        scratch = new double[y.length];
        nodes = new double[order];
        slopes = new double[order][];
        weights = new double[order];
        inner = new double[Math.max(1, order - 1)][y.length];
        spare = new double[inner.length][y.length];
    }

    /** Extrapolates the history over a new step. Each round of slopes inside the step then gains a missing order. */
    void predict(double start, double end) {
        t = start;
        tEnd = end;
        useSlopes(0);
        while (nodeCount < order) {
            sampleInside(innerCount + 1);
        }
    }

    /** Takes the slopes inside the step afresh, or else one at its end. */
    void correct() {
        sampleInside(Math.max(1, innerCount));
    }

    private void sampleInside(int count) {
        for (int i = 0; i < count; i++) {
            double node = innerNode(i, count);
            integrateTo(node, scratch);
            context.rhs(i == 0 ? tEnd : t + node * (tEnd - t), scratch, spare[i]);
        }
        double[][] fresh = spare;
        spare = inner;
        inner = fresh;
        useSlopes(count);
    }

    private static double innerNode(int index, int count) {
        return (double) (count - index) / count;
    }

    private void useSlopes(int inside) {
        innerCount = inside;
        nodeCount = Math.min(order, inside + history.size());
        for (int i = 0; i < nodeCount; i++) {
            nodes[i] = i < inside ? innerNode(i, inside) : (history.time(i - inside) - t) / (tEnd - t);
            slopes[i] = i < inside ? inner[i] : history.slope(i - inside);
        }
    }

    @Override
    public void evaluate(double time, double[] state) {
        integrateTo((time - t) / (tEnd - t), state);
    }

    @Override
    public int degree() {
        return order;
    }

    private void integrateTo(double node, double[] state) {
        Quadrature.weights(nodes, nodeCount, node, weights);
        // The weights can be large and of both signs. Applied to differences, they keep a constant slope exact.
        double[] base = slopes[0];
        Arrays.fill(state, 0);
        for (int j = 1; j < nodeCount; j++) {
            double weight = weights[j];
            double[] slope = slopes[j];
            for (int i = 0; i < y.length; i++) {
                state[i] += weight * (slope[i] - base[i]);
            }
        }
        double h = tEnd - t;
        for (int i = 0; i < y.length; i++) {
            state[i] = y[i] + h * (node * base[i] + state[i]);
        }
    }
}
