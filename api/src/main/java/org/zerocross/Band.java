package org.zerocross;

/**
 * The diagonals of the Jacobian that can be non-zero: f[i] depends only on y[i - lower] to y[i + upper]. A tridiagonal
 * system has {@code new Band(1, 1)}. Widths that reach past the edge of the matrix are cut to it.
 *
 * @param lower the number of diagonals below the main one
 * @param upper the number of diagonals above the main one
 */
public record Band(int lower, int upper) {
    /** Refuses negative widths with an {@link IllegalArgumentException}. */
    public Band {
        if (lower < 0 || upper < 0) {
            throw new IllegalArgumentException(
                    "The widths of a band must not be negative, but are " + lower + " and " + upper);
        }
    }
}
