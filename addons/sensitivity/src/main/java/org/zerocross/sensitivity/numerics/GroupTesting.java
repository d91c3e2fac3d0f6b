package org.zerocross.sensitivity.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Finds the few arguments that matter to a function of many, by perturbing them in groups and halving those that do. */
public final class GroupTesting {
    private GroupTesting() {}

    /** Returns the indices of {@code x} whose perturbation, up or down, makes {@code unaffected} false. */
    public static List<Integer> find(double[] x, Predicate<double[]> unaffected) {
        List<Integer> found = new ArrayList<>();
        search(x, 0, x.length, unaffected, found);
        return found;
    }

    /** Returns {@code x} with the entries from {@code from} to before {@code to} moved by about {@code step}. */
    public static double[] perturbed(double[] x, int from, int to, double step) {
        double[] moved = x.clone();
        for (int j = from; j < to; j++) {
            moved[j] += step * Vectors.genericWeight(j) * Differences.scale(x[j]);
        }
        return moved;
    }

    private static void search(double[] x, int from, int to, Predicate<double[]> unaffected, List<Integer> found) {
        if (from == to
                || (unaffected.test(perturbed(x, from, to, Differences.STEP))
                        && unaffected.test(perturbed(x, from, to, -Differences.STEP)))) {
            return;
        }
        if (to - from == 1) {
            found.add(from);
            return;
        }
        int middle = (from + to) >>> 1;
        search(x, from, middle, unaffected, found);
        search(x, middle, to, unaffected, found);
    }
}
