package org.zerocross.solvers.stiff.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.zerocross.Jacobian;
import org.zerocross.kernels.FiniteCheck;
import org.zerocross.linear.SparsePattern;

/** A square matrix that stores the entries of a pattern alone. */
public final class PatternMatrix implements StructuredMatrix {
    /** Receives the non-zero entries that are set outside the pattern. */
    private final Jacobian outside;

    private SparsePattern pattern;
    /** Null until differences need them. */
    private int @Nullable [][] groups;

    private double[] values;

    PatternMatrix(SparsePattern pattern, Jacobian outside) {
        this.outside = outside;
        this.pattern = pattern;
        values = new double[pattern.entries()];
    }

    /** Moves to a pattern that holds the present one, and keeps the values. */
    void widen(SparsePattern wider) {
        double[] kept = new double[wider.entries()];
        for (int column = 0; column < pattern.size(); column++) {
            for (int entry = pattern.start(column); entry < pattern.end(column); entry++) {
                kept[wider.indexOf(pattern.row(entry), column)] = values[entry];
            }
        }
        pattern = wider;
        groups = null;
        values = kept;
    }

    SparsePattern pattern() {
        return pattern;
    }

    double[] values() {
        return values;
    }

    @Override
    public void set(int row, int column, double value) {
        Refusals.requireInside(row, column, pattern.size());
        int entry = pattern.indexOf(row, column);
        if (entry >= 0) {
            values[entry] = value;
        } else if (value != 0) {
            outside.set(row, column, value);
        }
    }

    @Override
    public void clear() {
        Arrays.fill(values, 0);
    }

    @Override
    public int firstRowNotFinite() {
        int entry = FiniteCheck.firstNotFinite(values);
        return entry < 0 ? -1 : pattern.row(entry);
    }

    @Override
    public void multiply(double[] x, double[] product) {
        pattern.multiply(values, x, product);
    }

    /** As {@link #multiply}, with the magnitude of each term. */
    public void multiplyMagnitudes(double[] x, double[] product) {
        Arrays.fill(product, 0);
        for (int column = 0; column < x.length; column++) {
            for (int entry = pattern.start(column); entry < pattern.end(column); entry++) {
                product[pattern.row(entry)] += Math.abs(values[entry] * x[column]);
            }
        }
    }

    @Override
    public int[][] columnGroups() {
        if (groups == null) {
            groups = pattern.columnGroups();
        }
        return groups;
    }

    @Override
    public boolean setColumn(int column, Entries entries) {
        boolean finite = true;
        for (int entry = pattern.start(column); entry < pattern.end(column); entry++) {
            values[entry] = entries.at(pattern.row(entry), column);
            finite &= Double.isFinite(values[entry]);
        }
        return finite;
    }
}
