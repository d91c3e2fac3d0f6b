package org.zerocross.runtime.dae;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.zerocross.linear.SparseLu;
import org.zerocross.linear.SparsePattern;

/**
 * The Newton matrix of some equations in some variables. With more variables than equations it gives the correction that
 * moves the kept ones least, in units of their tolerances, through the system [D J'; J 0].
 */
final class BlockMatrix {
    /** An entry of the linearisation, and its row and column in the block. */
    private record Source(int order, int entry, int row, int column) {}

    private final Linearisation linearisation;
    private final Source[] sources;
    private final boolean[] kept;
    /** Where the equations' rows begin in the system: at 0 if it is square, and otherwise below those of D. */
    private final int firstRow;

    private final SparsePattern pattern;
    private final SparseLu lu;
    private final double[] values;
    private final double[] rowScales;
    private final double[] columnScales;
    private final double[] right;

    BlockMatrix(Linearisation linearisation, Offsets offsets, int[] equations, int[] variables, boolean[] kept) {
        this.linearisation = linearisation;
        this.kept = kept;
        firstRow = variables.length > equations.length ? variables.length : 0;
        sources = IntStream.rangeClosed(0, 1)
                .boxed()
                .flatMap(order -> IntStream.range(0, variables.length).boxed().flatMap(column -> {
                    SparsePattern all = linearisation.pattern(order);
                    return IntStream.range(all.start(variables[column]), all.end(variables[column]))
                            .filter(entry -> offsets.order(all.row(entry), variables[column]) == order)
                            .mapToObj(entry ->
                                    new Source(order, entry, Arrays.binarySearch(equations, all.row(entry)), column));
                }))
                .filter(source -> source.row() >= 0)
                .toArray(Source[]::new);
        SparsePattern.Builder places = SparsePattern.builder(firstRow + equations.length);
        for (Source source : sources) {
            places.add(firstRow + source.row(), source.column());
            if (firstRow > 0) {
                places.add(source.column(), firstRow + source.row());
            }
        }
        IntStream.range(0, firstRow).forEach(column -> places.add(column, column));
        pattern = places.build();
        lu = new SparseLu(pattern);
        values = new double[pattern.entries()];
        rowScales = new double[equations.length];
        columnScales = new double[variables.length];
        right = new double[pattern.size()];
    }

    /** Takes the linearisation as it is now, and returns whether the matrix is regular. */
    boolean factorise(double[] tolerances) {
        Arrays.setAll(columnScales, column -> Differences.powerOfTwo(tolerances[column]));
        Arrays.fill(rowScales, Double.MIN_NORMAL);
        for (Source source : sources) {
            rowScales[source.row()] = Math.max(rowScales[source.row()], Differences.powerOfTwo(scaled(source)));
        }
        for (Source source : sources) {
            double value = scaled(source) / rowScales[source.row()];
            values[pattern.indexOf(firstRow + source.row(), source.column())] = value;
            if (firstRow > 0) {
                values[pattern.indexOf(source.column(), firstRow + source.row())] = value;
            }
        }
        for (int column = 0; column < firstRow; column++) {
            values[pattern.indexOf(column, column)] = kept[column] ? 1 : 0;
        }
        return lu.factorise(values) < 0;
    }

    private double scaled(Source source) {
        return linearisation.slope(source.order(), source.entry()) * columnScales[source.column()];
    }

    /** Writes the correction that cancels a residual. */
    void solve(double[] residual, double[] correction) {
        Arrays.fill(right, 0);
        for (int row = 0; row < residual.length; row++) {
            right[firstRow + row] = -residual[row] / rowScales[row];
        }
        lu.solve(right);
        for (int column = 0; column < correction.length; column++) {
            correction[column] = right[column] * columnScales[column];
        }
    }
}
