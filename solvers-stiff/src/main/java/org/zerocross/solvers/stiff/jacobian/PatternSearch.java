package org.zerocross.solvers.stiff.jacobian;

import org.zerocross.linear.SparsePattern;
import org.zerocross.solvers.stiff.linear.Vectors;

/**
 * Finds which components of a function answer to which of its arguments, by halving. Knowing the blocks of columns that
 * each row depends on, it tries both halves of each, many at once where they share no row. So the evaluations grow with
 * the logarithm of the dimension.
 */
final class PatternSearch {
    private final Differences.Function function;
    private final double[] x;
    private final double[] increments;
    private final double[] base;
    private final double[] shifted;
    private final double[] value;

    private PatternSearch(Differences.Function function, double[] x, double[] increments) {
        this.function = function;
        this.x = x;
        this.increments = increments;
        base = new double[x.length];
        shifted = new double[x.length];
        value = new double[x.length];
        function.evaluate(x, base);
    }

    /** Returns the entries that these increments reveal at x. They must be irregular, so that no two cancel. */
    static SparsePattern around(Differences.Function function, double[] x, double[] increments) {
        return new PatternSearch(function, x, increments).search();
    }

    private SparsePattern search() {
        SparsePattern.Builder whole = SparsePattern.builder(x.length);
        for (int row = 0; row < x.length; row++) {
            whole.add(row, 0);
        }
        SparsePattern blocks = whole.build();
        for (int width = Integer.highestOneBit(x.length); width >= 1; width /= 2) {
            blocks = confirmed(halved(blocks, width), width);
        }
        return blocks;
    }

    /** In these patterns, column b stands for the b-th block of the given width. */
    private SparsePattern halved(SparsePattern blocks, int width) {
        SparsePattern.Builder halves = SparsePattern.builder(x.length);
        for (int half = 0; half * width < x.length; half++) {
            for (int entry = blocks.start(half / 2); entry < blocks.end(half / 2); entry++) {
                halves.add(blocks.row(entry), half);
            }
        }
        return halves.build();
    }

    private SparsePattern confirmed(SparsePattern suspected, int width) {
        SparsePattern.Builder found = SparsePattern.builder(x.length);
        for (int[] group : suspected.columnGroups()) {
            Vectors.copy(x, shifted);
            for (int block : group) {
                if (suspected.start(block) < suspected.end(block)) {
                    shift(block * width, Math.min(x.length, (block + 1) * width));
                }
            }
            function.evaluate(shifted, value);
            for (int block : group) {
                for (int entry = suspected.start(block); entry < suspected.end(block); entry++) {
                    int row = suspected.row(entry);
                    if (value[row] != base[row] && !Double.isNaN(base[row])) {
                        found.add(row, block);
                    }
                }
            }
        }
        return found.build();
    }

    private void shift(int from, int to) {
        for (int j = from; j < to; j++) {
            shifted[j] += increments[j];
        }
    }
}
