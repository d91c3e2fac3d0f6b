package org.zerocross.kernels;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zerocross.kernels.scheme.Decimals;

/** Catches the slips made in typing a tableau that show without order conditions. */
final class TableauCheck {
    /** Admits coefficients published to ten digits. */
    private static final double SUM_TOLERANCE = 1e-8;

    private TableauCheck() {}

    static void check(Tableau tableau, @Nullable List<String> nodes) {
        int stages = tableau.a().size();
        require(tableau.order() >= 1, "the order must be at least 1");
        require(nodes == null || nodes.size() == stages, "there must be a node for each of the " + stages + " stages");
        for (int i = 0; i < stages; i++) {
            checkStage(i, tableau.a().get(i));
            if (nodes != null) {
                checkSum(
                        "stage " + (i + 1),
                        tableau.a().get(i),
                        Decimals.entry(nodes, i).doubleValue());
            }
        }
        checkWeights("the weights", tableau.b(), stages);
        require(tableau.embedded().size() <= 2, "there can be at most two embedded formulas");
        for (Tableau.Embedded embedded : tableau.embedded()) {
            require(embedded.order() >= 1, "an embedded order must be at least 1");
            require(!embedded.weights().equals(tableau.b()), "the embedded weights must differ from the weights");
            checkWeights("the embedded weights", embedded.weights(), stages);
        }
        for (int i = 0; i < tableau.extraStages().size(); i++) {
            checkStage(stages + i, tableau.extraStages().get(i));
        }
        if (!tableau.interpolant().isEmpty() || !tableau.extraStages().isEmpty()) {
            checkInterpolant(tableau, stages + tableau.extraStages().size());
        }
    }

    private static void checkStage(int index, List<String> row) {
        require(row.size() == index, "stage " + (index + 1) + " needs " + index + " coefficients, not " + row.size());
        double node = Decimals.sum(row);
        require(
                node >= -SUM_TOLERANCE && node <= 1 + SUM_TOLERANCE,
                "stage " + (index + 1) + " sums to " + node + ", which is outside the step");
    }

    private static void checkWeights(String what, List<String> weights, int stages) {
        require(weights.size() == stages, what + " need " + stages + " entries, not " + weights.size());
        checkSum(what, weights, 1);
    }

    private static void checkInterpolant(Tableau tableau, int stages) {
        List<List<String>> polynomials = tableau.interpolant();
        require(polynomials.size() == stages, "there must be " + stages + " polynomials, not " + polynomials.size());
        require(tableau.interpolantOrder() >= 1, "the interpolant's order must be stated");
        for (int i = 0; i < stages; i++) {
            checkSum(
                    "polynomial " + (i + 1),
                    polynomials.get(i),
                    Decimals.entry(tableau.b(), i).doubleValue());
        }
    }

    private static void checkSum(String what, List<String> row, double expected) {
        double sum = Decimals.sum(row);
        if (!(Math.abs(sum - expected) <= SUM_TOLERANCE)) {
            require(false, "the sum of " + what + " is " + sum + ", not " + expected);
        }
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException("Bad tableau: " + fault);
        }
    }
}
