package org.zerocross.bseries;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.zerocross.bseries.OrderConditions.Repair;

/** Solves one failed condition for each coefficient in turn, and keeps the solutions that meet all the others too. */
record RepairSearch(RootedTree tree, int row, int claimedOrder, double threshold) {
    private static final int MAX_ITERATIONS = 40;
    private static final Coefficient FIRST_MOVE = Coefficient.parse("1e-8");

    /** A residual that changes by less than this does not depend on the coefficient, or has converged. */
    private static final double FLAT = 1e-80;

    private static final double DIVERGED = 1e12;

    List<Repair> in(Formula formula) {
        List<Repair> repairs = new ArrayList<>();
        Matrix a = formula.a();
        Matrix weights = formula.weights();
        for (int stage = 0; stage < a.height(); stage++) {
            int i = stage;
            for (int column = 0; column < a.rows().get(i).size(); column++) {
                int j = column;
                solve(
                                "a(" + (i + 1) + "," + (j + 1) + ")",
                                a.get(i, j),
                                x -> new Formula(a.with(i, j, x), weights, formula.continuous()))
                        .ifPresent(repairs::add);
            }
            solve(
                            formula.continuous() ? "p(" + (i + 1) + "," + (row + 1) + ")" : "b(" + (i + 1) + ")",
                            weights.get(row, i),
                            x -> new Formula(a, weights.with(row, i, x), formula.continuous()))
                    .ifPresent(repairs::add);
        }
        return List.copyOf(repairs);
    }

    /** Runs the secant method, at full precision since the slip may be in a late digit. */
    private Optional<Repair> solve(String position, Coefficient given, Function<Coefficient, Formula> changed) {
        Coefficient x = given.rounded();
        Coefficient residual = residual(changed.apply(x));
        Coefficient move = FIRST_MOVE;
        for (int i = 0; i < MAX_ITERATIONS && x.magnitude() < DIVERGED; i++) {
            x = x.plus(move);
            Coefficient next = residual(changed.apply(x));
            Coefficient drop = residual.minus(next);
            residual = next;
            if (drop.isWithin(FLAT)) {
                break;
            }
            move = move.times(residual.over(drop));
        }
        return residual.isWithin(threshold)
                        && new ElementaryWeights(changed.apply(x), false).meetsOrder(claimedOrder, threshold)
                ? Optional.of(new Repair(position, given, x))
                : Optional.empty();
    }

    private Coefficient residual(Formula formula) {
        return new ElementaryWeights(formula, false).residuals(tree).get(row);
    }
}
