package org.zerocross.kernels;

import java.util.Arrays;
import java.util.Random;
import org.zerocross.kernels.scheme.Scheme;

/** Methods for the tests of the hidden packages, to which a tableau does not show its scheme. */
public final class Schemes {
    private static final int DENOMINATOR = 997;

    private Schemes() {}

    public static Scheme dormandPrince54() {
        return Tableaux.dormandPrince54().scheme();
    }

    /** The cache tells schemes apart by identity, so each of these starts with no history. */
    public static Scheme heun() {
        return Tableau.ofOrder(2)
                .stage("1")
                .weights("1/2", "1/2")
                .embedded(1, "1", "0")
                .build()
                .scheme();
    }

    /** Any shape that a third party could write. It is consistent, and need not be accurate. */
    public static Scheme random(Random random, boolean adaptive) {
        int stages = 2 + random.nextInt(14);
        Tableau.Builder builder = Tableau.ofOrder(2);
        for (int i = 1; i < stages - 1; i++) {
            builder.stage(text(row(random, i, random.nextInt(DENOMINATOR + 1))));
        }
        int[] last = row(random, stages - 1, DENOMINATOR);
        int[] b = random.nextBoolean() ? Arrays.copyOf(last, stages) : row(random, stages, DENOMINATOR);
        builder.stage(text(last)).weights(text(b));
        for (int formulas = adaptive ? 1 + random.nextInt(2) : 0; formulas > 0; formulas--) {
            int[] embedded = row(random, stages, DENOMINATOR);
            int nudge = Arrays.equals(embedded, b) ? 1 : 0;
            embedded[0] += nudge;
            embedded[1] -= nudge;
            builder.embedded(1, text(embedded));
        }
        if (random.nextBoolean()) {
            int extra = random.nextInt(3);
            for (int i = 0; i < extra; i++) {
                builder.extraStage(text(row(random, stages + i, random.nextInt(DENOMINATOR))));
            }
            int degree = 1 + random.nextInt(7);
            for (int weight : Arrays.copyOf(b, stages + extra)) {
                builder.polynomial(text(row(random, degree, weight)));
            }
            builder.interpolantOrder(1);
        }
        return builder.build().scheme();
    }

    /** Numerators with the given sum, about a quarter of them zero. */
    private static int[] row(Random random, int length, int sum) {
        int[] row = new int[length];
        Arrays.setAll(row, i -> random.nextInt(4) == 0 ? 0 : random.nextInt(600) - 300);
        int balancing = random.nextInt(length);
        row[balancing] += sum - Arrays.stream(row).sum();
        return row;
    }

    private static String[] text(int[] numerators) {
        return Arrays.stream(numerators).mapToObj(p -> p + "/" + DENOMINATOR).toArray(String[]::new);
    }
}
