package org.zerocross.solvers.stiff.linear;

/** The errors for an entry that a problem's Jacobian sets where there is none. */
final class Refusals {
    private Refusals() {}

    static void requireInside(int row, int column, int size) {
        if (row < 0 || row >= size || column < 0 || column >= size) {
            throw of(row, column, "the problem has " + size + " components");
        }
    }

    static IllegalArgumentException of(int row, int column, String reason) {
        return new IllegalArgumentException("jacobian() sets the entry (" + row + ", " + column + "), but " + reason);
    }
}
