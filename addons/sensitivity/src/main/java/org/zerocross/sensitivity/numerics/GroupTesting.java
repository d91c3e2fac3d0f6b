package org.zerocross.sensitivity.numerics;

import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds the few arguments that matter to a function of many, by perturbing them in groups and halving those that do.
 */
public final class GroupTesting {
    private GroupTesting() {}

    /** Returns the indices from {@code from} to before {@code to} whose perturbation makes {@code unaffected} false. */
    public static IntStream find(double[] x, int from, int to, Predicate<double[]> unaffected) {
        // A step on a scale of 1 would swallow what one argument adds to a tiny other one.
        double[] inProportion = x.clone();
        for (int j = from; j < to; j++) {
            inProportion[j] *= 1 + Differences.STEP * Vectors.genericWeight(j);
        }
        if (from == to
                || (unaffected.test(perturbed(x, from, to, Differences.STEP))
                        && unaffected.test(perturbed(x, from, to, -Differences.STEP))
                        && unaffected.test(inProportion))) {
            return IntStream.empty();
        }
        int middle = (from + to) >>> 1;
        return middle == from
                ? IntStream.of(from)
                : IntStream.concat(find(x, from, middle, unaffected), find(x, middle, to, unaffected));
    }

    /** Returns {@code x} with the entries from {@code from} to before {@code to} moved by about {@code step}. */
    public static double[] perturbed(double[] x, int from, int to, double step) {
        double[] moved = x.clone();
        for (int j = from; j < to; j++) {
            moved[j] += step * Vectors.genericWeight(j) * Differences.scale(x[j]);
        }
        return moved;
    }
}
