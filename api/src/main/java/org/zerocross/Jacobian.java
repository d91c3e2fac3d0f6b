package org.zerocross;

/** The matrix that {@link ExplicitProblem#jacobian} fills. It starts as zero, and is valid only during that call. */
@FunctionalInterface
public interface Jacobian {
    /**
     * Sets the derivative of f[row] by y[column], replacing any earlier value. The indices are those of the full matrix,
     * also if the problem declares a {@link Band}. An entry outside the matrix, or a non-zero one outside the band, is
     * an error.
     */
    void set(int row, int column, double value);
}
