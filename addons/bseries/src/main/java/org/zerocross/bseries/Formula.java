package org.zerocross.bseries;

/**
 * One way of combining stages: a step, whose weights are a single row, or an interpolant, which has a row for each
 * power of s from the first on.
 */
record Formula(Matrix a, Matrix weights, boolean continuous) {
    /** Returns the number of rows that a tree sets conditions on, which can exceed the rows there are. */
    int rowsFor(RootedTree tree) {
        return continuous ? Math.max(weights.height(), tree.order()) : 1;
    }

    /** Returns the exact solution's coefficient, which a row's elementary weight has to match. */
    Coefficient target(RootedTree tree, int row) {
        return !continuous || row + 1 == tree.order() ? Coefficient.reciprocal(tree.density()) : Coefficient.ZERO;
    }

    /** Large weights carry large rounding errors, so the tolerance grows with them. */
    double threshold(double tolerance) {
        return tolerance * weights.entries().mapToDouble(Coefficient::magnitude).reduce(1, Math::max);
    }
}
