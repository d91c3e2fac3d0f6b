package org.zerocross.linear;

import java.util.Arrays;

/**
 * Factorises with the pivots on the diagonal, by the multifrontal method of Duff and Reid. With no search for pivots,
 * the plan is made once, nothing is allocated, and nearly all the work is in dense loops.
 */
final class FrontalLu {
    private final Arrangement arrangement;
    private final Fronts fronts;
    /** Front by front, the rows of L. */
    private final double[] lower;
    /** Front by front, the rows of U, each led by the reciprocal of its pivot. */
    private final double[] upper;

    private final double[][] front;
    private final double[] stack;
    /** The fronts whose remainders are on the stack. */
    private final int[] waiting;
    /** Where each index lies in the present front. */
    private final int[] localOf;

    private final int[] targets;
    private final double[] x;
    private final double[] gathered;
    private final double solvesPerFactorisation;

    private int stackTop;
    private int waitingCount;
    private int lowerEnd;
    private int upperEnd;

    FrontalLu(Arrangement arrangement) {
        this.arrangement = arrangement;
        fronts = new Fronts(arrangement);
        lower = new double[fronts.triangleSize];
        upper = new double[fronts.triangleSize + arrangement.size()];
        front = new double[fronts.widest][fronts.widest];
        stack = new double[fronts.stackSize];
        waiting = new int[fronts.indices.length];
        localOf = new int[arrangement.size()];
        targets = new int[fronts.widest];
        x = new double[arrangement.size()];
        gathered = new double[fronts.widest];
        double work = 0;
        for (int f = 0; f < fronts.indices.length; f++) {
            work += (Math.pow(fronts.indices[f].length, 3) - Math.pow(fronts.indices[f].length - fronts.pivots(f), 3))
                    / 3;
        }
        solvesPerFactorisation = 5 + work / (6.0 * entries());
    }

    /** A front does a solve's work once for each row that it has, in loops that are some six times as fast. */
    double solvesPerFactorisation() {
        return solvesPerFactorisation;
    }

    int entries() {
        return lower.length + upper.length;
    }

    /** A pivot that is zero or too small is not noticed here, but in the solutions. */
    void factorise(double[] values) {
        stackTop = 0;
        waitingCount = 0;
        lowerEnd = 0;
        upperEnd = 0;
        for (int f = 0; f < fronts.indices.length; f++) {
            assemble(f, values);
            eliminate(fronts.pivots(f), fronts.indices[f].length);
            store(f);
        }
    }

    private void assemble(int f, double[] values) {
        int[] indices = fronts.indices[f];
        for (int i = 0; i < indices.length; i++) {
            localOf[indices[i]] = i;
            Arrays.fill(front[i], 0, indices.length, 0);
        }
        int[] sources = fronts.sources[f];
        for (int k = 0; k < sources.length; k += 3) {
            front[sources[k + 1]][sources[k + 2]] = values[sources[k]];
        }
        for (int k = 0; k < fronts.childCounts[f]; k++) {
            addRemainder(waiting[--waitingCount]);
        }
    }

    private void addRemainder(int child) {
        int[] indices = fronts.indices[child];
        int pivots = fronts.pivots(child);
        int rest = indices.length - pivots;
        for (int i = 0; i < rest; i++) {
            targets[i] = localOf[indices[pivots + i]];
        }
        stackTop -= rest * rest;
        for (int i = 0; i < rest; i++) {
            double[] row = front[targets[i]];
            int from = stackTop + i * rest;
            for (int j = 0; j < rest; j++) {
                row[targets[j]] += stack[from + j];
            }
        }
    }

    private void eliminate(int pivots, int size) {
        for (int first = 0; first < pivots; first += DenseRows.PANEL) {
            int end = Math.min(first + DenseRows.PANEL, pivots);
            for (int i = first; i < size; i++) {
                double[] row = front[i];
                int known = Math.min(i, end);
                for (int k = first; k < known; k++) {
                    double[] top = front[k];
                    double multiplier = row[k] * top[k];
                    row[k] = multiplier;
                    for (int j = k + 1; j < end; j++) {
                        row[j] -= multiplier * top[j];
                    }
                }
                DenseRows.subtractPivotRows(row, front, first, known, end, size);
                if (i < end) {
                    row[i] = 1 / row[i];
                }
            }
        }
    }

    private void store(int f) {
        int pivots = fronts.pivots(f);
        int size = fronts.indices[f].length;
        for (int i = 0; i < pivots; i++) {
            System.arraycopy(front[i], 0, lower, lowerEnd, i);
            lowerEnd += i;
            System.arraycopy(front[i], i, upper, upperEnd, size - i);
            upperEnd += size - i;
        }
        for (int i = pivots; i < size; i++) {
            System.arraycopy(front[i], 0, lower, lowerEnd, pivots);
            lowerEnd += pivots;
            System.arraycopy(front[i], pivots, stack, stackTop, size - pivots);
            stackTop += size - pivots;
        }
        if (size > pivots) {
            waiting[waitingCount++] = f;
        }
    }

    void solve(double[] b) {
        arrangement.arrange(b, x);
        substituteForwards();
        substituteBackwards();
        arrangement.restore(x, b);
    }

    private void substituteForwards() {
        int at = 0;
        for (int f = 0; f < fronts.indices.length; f++) {
            int[] indices = fronts.indices[f];
            int pivots = fronts.pivots(f);
            for (int i = 1; i < indices.length; i++) {
                int count = Math.min(i, pivots);
                x[indices[i]] -= DenseRows.dot(lower, at, x, indices[0], count);
                at += count;
            }
        }
    }

    private void substituteBackwards() {
        int at = upper.length;
        for (int f = fronts.indices.length - 1; f >= 0; f--) {
            int[] indices = fronts.indices[f];
            int pivots = fronts.pivots(f);
            for (int i = pivots; i < indices.length; i++) {
                gathered[i] = x[indices[i]];
            }
            for (int i = pivots - 1; i >= 0; i--) {
                int count = indices.length - i - 1;
                at -= count + 1;
                gathered[i] = (x[indices[i]] - DenseRows.dot(upper, at + 1, gathered, i + 1, count)) * upper[at];
                x[indices[i]] = gathered[i];
            }
        }
    }
}
