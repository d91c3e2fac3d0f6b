package org.zerocross.cli.analyze;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.zerocross.bseries.Analysis;
import org.zerocross.bseries.BSeries;
import org.zerocross.bseries.ButcherTableau;
import org.zerocross.bseries.Coefficient;
import org.zerocross.bseries.OrderConditions;
import org.zerocross.bseries.RootedTree;
import org.zerocross.bseries.Trees;
import org.zerocross.cli.text.AlignedText;
import org.zerocross.cli.text.Numbers;
import org.zerocross.kernels.Tableau;

/** The sections that {@code analyze} prints. */
final class AnalysisReport {
    /** Each further order of the modified equation takes four times as long. */
    static final int HIGHEST_ORDER = 12;

    private static final int MOST_FAILURES = 10;
    private static final int LONGEST_FRACTION = 20;

    /** Residuals below this can be those of a tableau that was published with few digits. */
    private static final double COARSEST_ROUNDING = 1e-7;

    private record Claim(String formula, int order, OrderConditions found) {}

    private final Tableau tableau;
    private final Analysis analysis;
    private final List<Claim> claims = new ArrayList<>();
    private final PrintStream out;

    AnalysisReport(Tableau tableau, double tolerance, PrintStream out) {
        this.tableau = tableau;
        this.out = out;
        analysis = Analysis.of(ButcherTableau.from(tableau), tolerance);
        claims.add(new Claim("Step", tableau.order(), analysis.method()));
        for (int i = 0; i < tableau.embedded().size(); i++) {
            claims.add(new Claim(
                    i == 0 ? "Embedded" : "Second embedded",
                    tableau.embedded().get(i).order(),
                    analysis.embedded().get(i)));
        }
        claims.add(new Claim(
                "Interpolant",
                tableau.interpolantOrder(),
                analysis.interpolant().orElseThrow()));
    }

    void printOrders() {
        AlignedText table = new AlignedText()
                .row("Formula", "Claimed", "Order", "Conditions", "Largest residual", "Principal error norm");
        for (Claim claim : claims) {
            OrderConditions found = claim.found();
            table.row(
                    claim.formula(),
                    Integer.toString(claim.order()),
                    Integer.toString(found.order()),
                    Trees.ROOTED.countBelow(found.order() + 1).toString(),
                    found.isExact() ? "0, exactly" : Numbers.rounded(found.largestResidual(), 2),
                    Numbers.rounded(found.principalErrorNorm(), 4));
        }
        print(table);
    }

    void printProperties() {
        int extra = tableau.extraStages().size();
        AlignedText table = new AlignedText()
                .row("Stages", tableau.a().size() + (extra == 0 ? "" : ", and " + extra + " to interpolate"))
                .row("Real stability interval", "[" + Numbers.rounded(-analysis.realStabilityInterval(), 6) + ", 0]");
        if (hasModifiedEquation()) {
            BSeries series = analysis.series();
            table.row("Symmetric", "to order " + series.symmetry(HIGHEST_ORDER))
                    .row("Symplectic", "to order " + series.symplecticity(HIGHEST_ORDER))
                    .row("Conjugate symplectic", "to order " + series.conjugateSymplecticity(HIGHEST_ORDER))
                    .row("Energy preserving", "to order " + series.energyPreservation(HIGHEST_ORDER));
        }
        print(table);
    }

    void printTerms(int order) {
        Map<RootedTree, String> residuals = analysis.method().failures(order).stream()
                .collect(Collectors.toMap(OrderConditions.Failure::tree, failure -> brief(failure.residual())));
        AlignedText table = new AlignedText().row("Tree", "Residual", "Modified equation");
        for (RootedTree tree : Trees.ROOTED.ofOrder(order)) {
            table.row(
                    tree.toString(),
                    residuals.getOrDefault(tree, "0"),
                    hasModifiedEquation() ? brief(analysis.series().modifiedEquation(tree)) : "none");
        }
        print(table);
    }

    /** Explains each claim that is not met, and returns whether there is one. */
    boolean printShortfalls() {
        List<Claim> unmet = claims.stream()
                .filter(claim -> claim.found().order() < claim.order())
                .toList();
        unmet.forEach(this::printShortfall);
        return !unmet.isEmpty();
    }

    private void printShortfall(Claim claim) {
        OrderConditions found = claim.found();
        List<OrderConditions.Failure> failures = found.failures(found.order() + 1);
        out.println();
        out.println(claim.formula() + ": FAILED. It has order " + found.order() + ", not " + claim.order()
                + ". Conditions of order " + (found.order() + 1) + " that fail: " + failures.size());
        AlignedText table = new AlignedText().row("Tree", "Residual");
        failures.stream()
                .limit(MOST_FAILURES)
                .forEach(failure -> table.row(failure.tree().toString(), brief(failure.residual())));
        print(failures.size() > MOST_FAILURES ? table.row("...") : table);
        out.println();
        List<OrderConditions.Repair> repairs =
                claim.order() <= Trees.MAX_ORDER ? found.repairs(claim.order()) : List.of();
        for (OrderConditions.Repair repair : repairs) {
            int digits = digitsToTellApart(repair.given(), repair.needed());
            out.println(" It has order " + claim.order() + " if " + repair.position() + " is "
                    + repair.needed().toDecimal(digits) + ", not "
                    + repair.given().toDecimal(digits) + ".");
        }
        if (repairs.isEmpty()) {
            boolean slight = failures.stream()
                    .allMatch(failure -> Math.abs(failure.residual().doubleValue()) < COARSEST_ROUNDING);
            out.println(" No change to a single coefficient mends it."
                    + (slight ? " If the coefficients are rounded, raise --tolerance." : ""));
        }
    }

    private static int digitsToTellApart(Coefficient given, Coefficient needed) {
        int digits = 16;
        while (digits < 96 && given.toDecimal(digits - 2).equals(needed.toDecimal(digits - 2))) {
            digits++;
        }
        return digits;
    }

    private boolean hasModifiedEquation() {
        return analysis.method().order() >= 1;
    }

    private static String brief(Coefficient value) {
        boolean readable = value.isExact() && value.toString().length() <= LONGEST_FRACTION;
        return readable ? value.toString() : Numbers.rounded(value.doubleValue(), 6);
    }

    private void print(AlignedText table) {
        out.println();
        table.print(out);
    }
}
