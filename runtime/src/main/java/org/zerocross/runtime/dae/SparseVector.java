package org.zerocross.runtime.dae;

import java.util.Arrays;
import java.util.stream.Stream;
import org.zerocross.linear.SparsePattern;

/** A row or a column of a sparse matrix, which grows by one entry at a time. */
final class SparseVector {
    private int[] indices = new int[1];
    private double[] values = new double[1];
    private int size;

    static SparseVector[] emptyMatrix(int size) {
        return Stream.generate(SparseVector::new).limit(size).toArray(SparseVector[]::new);
    }

    static SparseVector[] transposed(SparseVector[] matrix) {
        SparseVector[] transposed = emptyMatrix(matrix.length);
        for (int i = 0; i < matrix.length; i++) {
            for (int k = 0; k < matrix[i].size; k++) {
                transposed[matrix[i].indices[k]].add(i, matrix[i].values[k]);
            }
        }
        return transposed;
    }

    static SparsePattern patternOfRows(SparseVector[] rows) {
        SparsePattern.Builder pattern = SparsePattern.builder(rows.length);
        for (int i = 0; i < rows.length; i++) {
            for (int k = 0; k < rows[i].size; k++) {
                pattern.add(i, rows[i].indices[k]);
            }
        }
        return pattern.build();
    }

    SparseVector add(int index, double value) {
        if (size == indices.length) {
            indices = Arrays.copyOf(indices, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        indices[size] = index;
        values[size++] = value;
        return this;
    }

    int size() {
        return size;
    }

    int index(int entry) {
        return indices[entry];
    }

    double value(int entry) {
        return values[entry];
    }

    double dot(double[] x) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += values[k] * x[indices[k]];
        }
        return sum;
    }

    /** Returns the sum of the magnitudes of the terms of {@link #dot}. */
    double absoluteDot(double[] x) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += Math.abs(values[k] * x[indices[k]]);
        }
        return sum;
    }

    void addTo(double[] x, double factor) {
        for (int k = 0; k < size; k++) {
            x[indices[k]] += factor * values[k];
        }
    }
}
