package org.zerocross.runtime.dae;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Gaussian elimination on a sparse matrix that may be singular, to find its rank and both null spaces. A sparse LU stops
 * at the first zero pivot, or takes rounding error for one.
 */
final class RowEchelon {
    /** An entry that is this small beside the terms that formed it is their rounding error. */
    private static final double CANCELLED = 1e-11;

    /** A pivot may be this much smaller than the largest candidate, if it then causes less fill. */
    private static final double PIVOT_SHARE = 0.1;

    private record Pivot(int row, int column, double value, SparseVector rest) {}

    private final List<Pivot> pivots = new ArrayList<>();
    private final int[] pivotOfColumn;
    private final boolean[] independent;
    /** For each row, the multiples of earlier pivots' rows that were taken from it. */
    private final SparseVector[] multipliers;
    /** For each column, its entries in the pivots' rows, divided by the pivots. */
    private final SparseVector[] above;

    private final int[] columnCounts;
    private final double[] work;
    private final double[] terms;
    private final BitSet touched = new BitSet();
    private final BitSet pending = new BitSet();

    /** Eliminates, taking a pivot from a column to be avoided only if a row has no other. */
    RowEchelon(SparseVector[] rows, IntPredicate avoided) {
        int size = rows.length;
        pivotOfColumn = new int[size];
        Arrays.fill(pivotOfColumn, -1);
        independent = new boolean[size];
        multipliers = SparseVector.emptyMatrix(size);
        above = SparseVector.emptyMatrix(size);
        columnCounts = Arrays.stream(SparseVector.transposed(rows))
                .mapToInt(SparseVector::size)
                .toArray();
        work = new double[size];
        terms = new double[size];
        // A long row that came first would spread its entries to all the others.
        IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingInt(i -> rows[i].size()))
                .forEach(i -> addPivot(i, reduce(rows[i], multipliers[i]), avoided));
    }

    private SparseVector reduce(SparseVector row, SparseVector taken) {
        scatter(row, 1);
        for (int p = pending.nextSetBit(0); p >= 0; p = pending.nextSetBit(p + 1)) {
            Pivot pivot = pivots.get(p);
            if (remains(pivot.column())) {
                double factor = work[pivot.column()] / pivot.value();
                taken.add(p, factor);
                scatter(pivot.rest(), -factor);
            }
        }
        pending.clear();
        SparseVector reduced = new SparseVector();
        for (int j = touched.nextSetBit(0); j >= 0; j = touched.nextSetBit(j + 1)) {
            if (pivotOfColumn[j] < 0 && remains(j)) {
                reduced.add(j, work[j]);
            }
            work[j] = 0;
            terms[j] = 0;
        }
        touched.clear();
        return reduced;
    }

    private void scatter(SparseVector row, double factor) {
        for (int k = 0; k < row.size(); k++) {
            int j = row.index(k);
            if (terms[j] == 0) {
                touched.set(j);
                if (pivotOfColumn[j] >= 0) {
                    pending.set(pivotOfColumn[j]);
                }
            }
            work[j] += factor * row.value(k);
            terms[j] += Math.abs(factor * row.value(k));
        }
    }

    private boolean remains(int column) {
        return Math.abs(work[column]) > CANCELLED * terms[column];
    }

    private void addPivot(int row, SparseVector reduced, IntPredicate avoided) {
        if (reduced.size() == 0) {
            return;
        }
        int chosen = choose(reduced, avoided.negate());
        chosen = chosen >= 0 ? chosen : choose(reduced, any -> true);
        SparseVector rest = new SparseVector();
        for (int k = 0; k < reduced.size(); k++) {
            if (k != chosen) {
                rest.add(reduced.index(k), reduced.value(k));
                above[reduced.index(k)].add(pivots.size(), reduced.value(k) / reduced.value(chosen));
            }
        }
        independent[row] = true;
        pivotOfColumn[reduced.index(chosen)] = pivots.size();
        pivots.add(new Pivot(row, reduced.index(chosen), reduced.value(chosen), rest));
    }

    private int choose(SparseVector row, IntPredicate allowed) {
        double largest = 0;
        for (int k = 0; k < row.size(); k++) {
            largest = allowed.test(row.index(k)) ? Math.max(largest, Math.abs(row.value(k))) : largest;
        }
        int chosen = -1;
        double best = 0;
        for (int k = 0; k < row.size(); k++) {
            double merit = Math.abs(row.value(k)) / columnCounts[row.index(k)];
            if (allowed.test(row.index(k)) && Math.abs(row.value(k)) >= PIVOT_SHARE * largest && merit > best) {
                chosen = k;
                best = merit;
            }
        }
        return chosen;
    }

    boolean hasPivotInRow(int row) {
        return independent[row];
    }

    boolean hasPivotInColumn(int column) {
        return pivotOfColumn[column] >= 0;
    }

    /** Returns the combination of a row without a pivot, and of rows with one, that is zero. */
    SparseVector leftNullVector(int row) {
        return substituteBack(row, true);
    }

    /** The same for a column. */
    SparseVector rightNullVector(int column) {
        return substituteBack(column, false);
    }

    private SparseVector substituteBack(int first, boolean ofRows) {
        SparseVector combination = new SparseVector();
        TreeMap<Integer, Double> weights = new TreeMap<>();
        int index = first;
        double weight = 1;
        while (true) {
            combination.add(index, weight);
            SparseVector links = ofRows ? multipliers[index] : above[index];
            for (int k = 0; k < links.size(); k++) {
                weights.merge(links.index(k), -weight * links.value(k), (a, b) -> a + b == 0 ? null : a + b);
            }
            Map.Entry<Integer, Double> next = weights.pollLastEntry();
            if (next == null) {
                return combination;
            }
            Pivot pivot = pivots.get(next.getKey());
            index = ofRows ? pivot.row() : pivot.column();
            weight = next.getValue();
        }
    }
}
