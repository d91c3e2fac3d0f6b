package org.zerocross.kernels.scheme;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A tableau in the form that kernels run: doubles, no zero terms, and always an end slope and an interpolant. */
public final class Scheme {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    /** Nodes this near an end of the step are that end, whatever the rounding of the published rows. */
    private static final double NODE_SNAP = 1e-9;

    public final int order;
    /** The power of h to which the error estimate is proportional. */
    public final int errorOrder;
    /** The stages of an attempt; the rest are computed on demand. */
    public final int stages;
    /** The stage that holds f at the new solution, and so becomes the next step's first. */
    public final int endSlope;
    /** Whether an attempt computes the end slope anyway ("first same as last"). */
    public final boolean fsal;

    public final double[] nodes;
    public final Combination[] rows;
    public final Combination solution;
    public final Combination[] errors;
    /**
     * The interpolant is y + s h sum_j dense[j] x^j, with x = 2 s - 1. Centring on the step's middle keeps two to three
     * digits that powers of s would cancel.
     */
    public final Combination[] dense;
    /** Another stage at the step's end, to compare with the end slope in the stiffness test, or -1. */
    public final int twin;
    /** The new solution less the twin's argument; without a twin, less the embedded solution. */
    public final Combination twinGap;

    /** The length of the longest sum. */
    public final int mostTerms;

    public Scheme(ExactRows tableau) {
        List<List<String>> matrix = new ArrayList<>(tableau.a());
        matrix.addAll(tableau.extraStages());
        order = tableau.order();
        stages = tableau.a().size();
        endSlope = findOrAddEndSlope(matrix, tableau.b());
        fsal = endSlope < stages;
        nodes = new double[matrix.size()];
        rows = new Combination[matrix.size()];
        int lastAtEnd = -1;
        for (int i = 0; i < rows.length; i++) {
            double node = Decimals.sum(matrix.get(i));
            nodes[i] = Math.abs(node - Math.rint(node)) < NODE_SNAP ? Math.rint(node) : node;
            rows[i] = new Combination(Decimals.round(matrix.get(i)));
            lastAtEnd = nodes[i] == 1 && i < stages && i != endSlope ? i : lastAtEnd;
        }
        solution = new Combination(Decimals.round(tableau.b()));
        errors = new Combination[tableau.embedded().size()];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = new Combination(
                    Decimals.difference(tableau.b(), tableau.embedded().get(i)));
        }
        errorOrder = errors.length == 1 ? Math.min(order, tableau.embeddedOrder()) + 1 : order;
        twin = lastAtEnd;
        twinGap = twin < 0 && errors.length > 0
                ? errors[0]
                : new Combination(Decimals.difference(tableau.b(), matrix.get(Math.max(twin, 0))));
        dense = centre(tableau.interpolant().isEmpty() ? hermite(tableau.b(), rows.length) : tableau.interpolant());
        mostTerms = Math.max(stages, Math.max(longest(rows), longest(dense)));
    }

    private static int longest(Combination[] combinations) {
        return Arrays.stream(combinations).mapToInt(Combination::size).max().orElse(0);
    }

    private static int findOrAddEndSlope(List<List<String>> matrix, List<String> b) {
        for (int i = b.size() - 1; i < matrix.size(); i++) {
            if (Arrays.stream(Decimals.difference(matrix.get(i), b)).allMatch(gap -> Math.abs(gap) < 1e-17)) {
                return i;
            }
        }
        matrix.add(b);
        return matrix.size() - 1;
    }

    private List<List<String>> hermite(List<String> b, int allStages) {
        List<List<String>> polynomials = new ArrayList<>();
        for (int i = 0; i < allStages; i++) {
            int first = i == 0 ? 1 : 0;
            int last = i == endSlope ? 1 : 0;
            BigDecimal weight = Decimals.entry(b, i);
            BigDecimal square = weight.multiply(BigDecimal.valueOf(3)).subtract(BigDecimal.valueOf(2L * first + last));
            BigDecimal cube = weight.multiply(BigDecimal.valueOf(-2)).add(BigDecimal.valueOf((long) first + last));
            polynomials.add(List.of(Integer.toString(first), square.toString(), cube.toString()));
        }
        return polynomials;
    }

    private static Combination[] centre(List<List<String>> polynomials) {
        int degree = polynomials.stream().mapToInt(List::size).max().orElseThrow();
        double[][] weights = new double[degree][polynomials.size()];
        for (int stage = 0; stage < polynomials.size(); stage++) {
            // Horner's rule on whole polynomials substitutes s = (x + 1) / 2.
            BigDecimal[] inX = new BigDecimal[degree];
            Arrays.fill(inX, BigDecimal.ZERO);
            for (int power = degree - 1; power >= 0; power--) {
                for (int j = degree - 1; j > 0; j--) {
                    inX[j] = inX[j].add(inX[j - 1]).multiply(HALF);
                }
                inX[0] = inX[0].multiply(HALF).add(Decimals.entry(polynomials.get(stage), power));
            }
            for (int j = 0; j < degree; j++) {
                weights[j][stage] = inX[j].doubleValue();
            }
        }
        return Arrays.stream(weights).map(Combination::new).toArray(Combination[]::new);
    }

    /** Returns whether only the interpolant needs a stage. */
    public boolean isExtra(int stage) {
        return stage >= stages && stage != endSlope;
    }

    /** Returns the time of a stage, exactly the step's end for a node of 1. */
    public double time(int stage, double t, double h, double tEnd) {
        return nodes[stage] == 1 ? tEnd : t + nodes[stage] * h;
    }

    /** Returns how far the method is stable along the negative real axis, to two decimals. */
    public double stabilityBoundary() {
        int hundredths = 1;
        while (Math.abs(amplification(-hundredths / 100.0)) <= 1) {
            hundredths++;
        }
        return (hundredths - 1) / 100.0;
    }

    private double amplification(double z) {
        double[] slopes = new double[stages];
        for (int i = 0; i < stages; i++) {
            slopes[i] = z * (1 + apply(rows[i], slopes));
        }
        return 1 + apply(solution, slopes);
    }

    private static double apply(Combination combination, double[] slopes) {
        double sum = 0;
        for (int term = 0; term < combination.size(); term++) {
            sum += combination.weights[term] * slopes[combination.stages[term]];
        }
        return sum;
    }
}
