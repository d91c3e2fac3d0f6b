package org.zerocross.kernels;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zerocross.kernels.scheme.ExactRows;
import org.zerocross.kernels.scheme.Scheme;

/**
 * The immutable coefficients of an explicit Runge-Kutta method. Each is text: an integer, a fraction {@code p/q} or a
 * decimal, of any length. It is rounded to a double once, and stays exact for analysis.
 */
public final class Tableau {
    /**
     * Weights of lower order, whose difference from the main ones estimates the error.
     *
     * @param order their order
     * @param weights one for each stage
     */
    public record Embedded(int order, List<String> weights) {
        /** Copies the weights. */
        public Embedded {
            weights = List.copyOf(weights);
        }
    }

    private final int order;
    private final List<List<String>> a;
    private final List<String> b;
    private final List<Embedded> embedded;
    private final List<List<String>> extraStages;
    private final int interpolantOrder;
    private final List<List<String>> interpolant;
    private final Scheme scheme;

    private Tableau(Builder builder) {
        order = builder.order;
        a = List.copyOf(builder.a);
        b = builder.b;
        embedded = List.copyOf(builder.embedded);
        extraStages = List.copyOf(builder.extraStages);
        interpolant = List.copyOf(builder.interpolant);
        interpolantOrder = interpolant.isEmpty() ? Math.min(3, order) : builder.interpolantOrder;
        TableauCheck.check(this, builder.nodes);
        int embeddedOrder = embedded.isEmpty() ? 0 : embedded.get(0).order();
        List<List<String>> embeddedWeights =
                embedded.stream().map(Embedded::weights).toList();
        scheme = new Scheme(new ExactRows(order, a, b, embeddedOrder, embeddedWeights, extraStages, interpolant));
    }

    /** Starts the tableau of a method of this order. Its first stage, f at the step's start, is already there. */
    public static Builder ofOrder(int order) {
        return new Builder(order);
    }

    /** Returns the order that it claims. */
    public int order() {
        return order;
    }

    /** Returns the matrix: a row for each stage, with an entry for each earlier stage, so the first is empty. */
    public List<List<String>> a() {
        return a;
    }

    /** Returns the weights of the solution. */
    public List<String> b() {
        return b;
    }

    /** Returns the embedded formulas: none for a fixed-step method, usually one, and at most two. */
    public List<Embedded> embedded() {
        return embedded;
    }

    /** Returns the further rows of the matrix that only the interpolant needs. */
    public List<List<String>> extraStages() {
        return extraStages;
    }

    /** Returns the order that the interpolant claims; if none was given, that of the cubic Hermite polynomial. */
    public int interpolantOrder() {
        return interpolantOrder;
    }

    /** Returns each stage's weight as a polynomial, as {@link Builder#polynomial} took it; empty if none was given. */
    public List<List<String>> interpolant() {
        return interpolant;
    }

    Scheme scheme() {
        return scheme;
    }

    /** Collects a tableau row by row. */
    public static final class Builder {
        private final int order;
        private final List<List<String>> a = new ArrayList<>(List.of(List.of()));
        private final List<Embedded> embedded = new ArrayList<>();
        private final List<List<String>> extraStages = new ArrayList<>();
        private final List<List<String>> interpolant = new ArrayList<>();
        private List<String> b = List.of();
        private @Nullable List<String> nodes;
        private int interpolantOrder;

        private Builder(int order) {
            this.order = order;
        }

        /** Gives the nodes c, from the first stage's 0 on. They are the rows' sums, so they serve only as a check. */
        public Builder nodes(String... c) {
            nodes = List.of(c);
            return this;
        }

        /** Adds a stage, with a coefficient for each earlier one. */
        public Builder stage(String... row) {
            a.add(List.of(row));
            return this;
        }

        /** Sets the weights of the solution. If they repeat the last stage's row, its slope starts the next step. */
        public Builder weights(String... weights) {
            b = List.of(weights);
            return this;
        }

        /**
         * Adds embedded weights, which make the method adaptive. A second set, of still lower order, sharpens the
         * estimate in the manner of Hairer's DOP853.
         */
        public Builder embedded(int embeddedOrder, String... weights) {
            embedded.add(new Embedded(embeddedOrder, List.of(weights)));
            return this;
        }

        /** Adds a stage that is computed only in steps that are interpolated. */
        public Builder extraStage(String... row) {
            extraStages.add(List.of(row));
            return this;
        }

        /** States the order of the interpolant that {@link #polynomial} gives. */
        public Builder interpolantOrder(int claimed) {
            interpolantOrder = claimed;
            return this;
        }

        /**
         * Adds the next stage's weight b(s) in y(t + s h) = y + h sum b(s) k, as the coefficients of s, s^2 and so on.
         * Give one for every stage, extra ones included, or none at all.
         */
        public Builder polynomial(String... coefficients) {
            interpolant.add(List.of(coefficients));
            return this;
        }

        /**
         * Returns the tableau.
         *
         * @throws IllegalArgumentException naming the row whose length, text or sum is wrong
         */
        public Tableau build() {
            return new Tableau(this);
        }
    }
}
