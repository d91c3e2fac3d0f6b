package org.zerocross.sensitivity.passes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zerocross.Band;
import org.zerocross.Jacobian;
import org.zerocross.Problem;
import org.zerocross.SparseMatrix;
import org.zerocross.Sparsity;
import org.zerocross.linear.SparsePattern;

/** The places where df/dy can be non-zero, with its columns in groups that share no row.  */
final class Couplings {
    /** Multiplies the matrix by a vector that is zero outside one group of columns. */
    interface GroupProduct {
        double[] times(int[] group, double[] v);
    }

    /** Columns to be moved together, and the rows that must not notice. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Trial(int[] columns, BitSet strays) {}

    private final List<Trial> trials = new ArrayList<>();
    private final int n;

    /** For each column. */
    private final int[][] rows;

    private final int[][] groups;

    /** Null for places that are listed one by one. */
    private final @Nullable Band band;

    private Couplings(int n, int lower, int upper) {
        this.n = n;
        band = new Band(lower, upper);
        int width = Math.min(n, lower + upper + 1);
        int[] all = IntStream.range(0, n).toArray();
        rows = new int[n][];
        Arrays.setAll(
                rows,
                j -> width == n ? all : Arrays.copyOfRange(all, Math.max(0, j - upper), Math.min(n, j + lower + 1)));
        groups = new int[width][];
        Arrays.setAll(
                groups,
                first -> IntStream.iterate(first, j -> j < n, j -> j + width).toArray());
    }

    private Couplings(SparsePattern pattern) {
        n = pattern.size();
        band = null;
        rows = new int[n][];
        Arrays.setAll(
                rows,
                j -> IntStream.range(pattern.start(j), pattern.end(j))
                        .map(pattern::row)
                        .toArray());
        groups = pattern.columnGroups();
    }

    /** Returns what a problem declares. A pattern that is to be detected begins as the diagonal. */
    static Couplings of(Problem problem) {
        int n = problem.getDimension();
        Optional<Sparsity> sparsity = problem.sparsity();
        if (sparsity.isEmpty()) {
            Band band = problem.band().orElse(new Band(n, n));
            return new Couplings(n, Math.min(n, band.lower()), Math.min(n, band.upper()));
        }
        SparsePattern.Builder pattern = SparsePattern.builder(n);
        SparseMatrix given =
                sparsity.get().pattern().filter(matrix -> matrix.size() == n).orElse(null);
        for (int row = 0; row < n; row++) {
            pattern.add(row, row);
            for (int column : given == null ? new int[0] : given.columns(row)) {
                pattern.add(row, column);
            }
        }
        return new Couplings(pattern.build());
    }

    boolean isDense() {
        return band != null && groups.length == n;
    }

    boolean has(int row, int column) {
        return isDense() || Arrays.binarySearch(rows[column], row) >= 0;
    }

    Optional<Band> band() {
        return isDense() ? Optional.empty() : Optional.ofNullable(band);
    }

    /** Returns listed places as those of a system with {@code size} components. */
    Optional<Sparsity> sparsity(int size) {
        if (band != null) {
            return Optional.empty();
        }
        Sparsity.Builder sparsity = Sparsity.builder(size);
        forEachPlace(sparsity::add);
        return Optional.of(sparsity.build());
    }

    Couplings transposed() {
        if (band != null) {
            return new Couplings(n, band.upper(), band.lower());
        }
        SparsePattern.Builder pattern = SparsePattern.builder(n);
        forEachPlace((row, column) -> pattern.add(column, row));
        return new Couplings(pattern.build());
    }

    private void forEachPlace(BiConsumer<Integer, Integer> action) {
        for (int column = 0; column < n; column++) {
            for (int row : rows[column]) {
                action.accept(row, column);
            }
        }
    }

    /** Hands over every entry, at the cost of one product for each group. Each column is weighted for that product. */
    void entries(IntToDoubleFunction weight, GroupProduct product, Jacobian entries) {
        double[] comb = new double[n];
        for (int[] group : groups) {
            for (int column : group) {
                comb[column] = weight.applyAsDouble(column);
            }
            double[] sum = product.times(group, comb);
            for (int column : group) {
                for (int row : rows[column]) {
                    entries.set(row, column, sum[row] / comb[column]);
                }
                comb[column] = 0;
            }
        }
    }

    /** Returns these places if they hold, and otherwise those too that {@code reach}, from columns to rows, shows. */
    Couplings covering(Function<int[], BitSet> reach) {
        if (isDense()
                || trials().stream()
                        .allMatch(trial -> !reach.apply(trial.columns()).intersects(trial.strays()))) {
            return this;
        }
        SparsePattern.Builder pattern = SparsePattern.builder(n);
        forEachPlace(pattern::add);
        detect(reach, pattern);
        return new Couplings(pattern.build());
    }

    /** Each trial moves the columns that share one bit of their place in the group, so any two are parted in one. */
    private List<Trial> trials() {
        if (trials.isEmpty()) {
            for (int[] group : groups) {
                for (int bit = 1; bit == 1 || bit < group.length; bit *= 2) {
                    trials.add(trial(group, bit, 0));
                    trials.add(trial(group, bit, bit));
                }
            }
        }
        return trials;
    }

    private Trial trial(int[] group, int bit, int value) {
        int[] columns = IntStream.range(0, group.length)
                .filter(k -> (k & bit) == value)
                .map(k -> group[k])
                .toArray();
        BitSet strays = new BitSet(n);
        strays.set(0, n);
        Arrays.stream(columns).flatMap(column -> Arrays.stream(rows[column])).forEach(strays::clear);
        return new Trial(columns, strays);
    }

    /**
     * Sorts the columns in several ways into about √n classes, and moves a class at a time. A row can depend on a
     * column only if all of that column's classes reach it. A few places too many do no harm.
     */
    private void detect(Function<int[], BitSet> reach, SparsePattern.Builder pattern) {
        int base = (int) Math.sqrt(n) + 1;
        List<IntUnaryOperator> sortings =
                List.of(j -> j / base, j -> j % base, j -> j % (base + 1), j -> j % (2 * base + 1));
        List<Map<Integer, BitSet>> reached = new ArrayList<>();
        for (IntUnaryOperator sorting : sortings) {
            Map<Integer, BitSet> byClass = new HashMap<>();
            IntStream.range(0, n)
                    .boxed()
                    .collect(Collectors.groupingBy(sorting::applyAsInt))
                    .forEach((key, columns) -> byClass.put(
                            key, reach.apply(columns.stream().mapToInt(j -> j).toArray())));
            reached.add(byClass);
        }
        IntStream.range(0, n).forEach(column -> {
            BitSet common = new BitSet();
            common.set(0, n);
            for (int k = 0; k < sortings.size(); k++) {
                common.and(reached.get(k).get(sortings.get(k).applyAsInt(column)));
            }
            common.stream().forEach(row -> pattern.add(row, column));
        });
    }
}
