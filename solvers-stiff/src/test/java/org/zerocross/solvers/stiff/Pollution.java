package org.zerocross.solvers.stiff;

import java.util.Arrays;
import java.util.List;

/** Verwer's air pollution model: 25 reactions among 20 species. */
final class Pollution {
    private record Reaction(double constant, List<Integer> reactants, List<Integer> products) {}

    private static final List<Reaction> REACTIONS = List.of(
            new Reaction(0.35, List.of(0), List.of(1, 2)),
            new Reaction(26.6, List.of(1, 3), List.of(0)),
            new Reaction(12300, List.of(4, 1), List.of(0, 5)),
            new Reaction(0.00086, List.of(6), List.of(4, 4, 7)),
            new Reaction(0.00082, List.of(6), List.of(7)),
            new Reaction(15000, List.of(6, 5), List.of(4, 7)),
            new Reaction(0.00013, List.of(8), List.of(4, 7, 9)),
            new Reaction(24000, List.of(8, 5), List.of(10)),
            new Reaction(16500, List.of(10, 1), List.of(0, 9, 11)),
            new Reaction(9000, List.of(10, 0), List.of(12)),
            new Reaction(0.022, List.of(12), List.of(0, 10)),
            new Reaction(12000, List.of(9, 1), List.of(0, 13)),
            new Reaction(1.88, List.of(13), List.of(4, 6)),
            new Reaction(16300, List.of(0, 5), List.of(14)),
            new Reaction(4800000.0, List.of(2), List.of(3)),
            new Reaction(0.00035, List.of(3), List.of(15)),
            new Reaction(0.0175, List.of(3), List.of(2)),
            new Reaction(100000000.0, List.of(15), List.of(5, 5)),
            new Reaction(444000000000.0, List.of(15), List.of(2)),
            new Reaction(1240, List.of(16, 5), List.of(4, 17)),
            new Reaction(2.1, List.of(18), List.of(1)),
            new Reaction(5.78, List.of(18), List.of(0, 2)),
            new Reaction(0.0474, List.of(0, 3), List.of(18)),
            new Reaction(1780, List.of(18, 0), List.of(19)),
            new Reaction(3.12, List.of(19), List.of(0, 18)));

    private Pollution() {}

    static void rhs(double t, double[] y, double[] yd) {
        Arrays.fill(yd, 0);
        for (Reaction reaction : REACTIONS) {
            double rate = reaction.constant();
            for (int species : reaction.reactants()) {
                rate *= y[species];
            }
            for (int species : reaction.reactants()) {
                yd[species] -= rate;
            }
            for (int species : reaction.products()) {
                yd[species] += rate;
            }
        }
    }
}
