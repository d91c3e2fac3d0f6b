package org.zerocross.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.zerocross.ExplicitProblem;
import org.zerocross.Solver;
import org.zerocross.Surface;

/** Slides that meet each other, and bounds, follow the chattering that they stand for. */
class RandomRelaysTest {
    private static final int PLANTS = 60;
    private static final double END = 5;
    private static final int EULER_STEPS = 100_000;

    /** A driven linear plant. Each relay pushes along its surface's normal, which makes the solution unique. */
    private static final class Plant extends ExplicitProblem {
        private final double[][] coupling;
        private final double[][] normals;
        private final double[] drive;
        private final double[] offsets;
        private final double[] lower;
        private final double[] upper;

        Plant(SplittableRandom random, int states, int relays) {
            super(random.doubles(states, -0.5, 0.5).toArray(), 0, new boolean[relays]);
            coupling = new double[states][];
            Arrays.setAll(coupling, i -> random.doubles(states, -0.7, 0.7).toArray());
            normals = new double[relays][];
            Arrays.setAll(normals, k -> random.doubles(states, -1.5, 1.5).toArray());
            drive = random.doubles(states, -3, 3).toArray();
            offsets = random.doubles(relays, -0.4, 0.4).toArray();
            lower = new double[states];
            Arrays.setAll(lower, i -> -bound(random));
            upper = new double[states];
            Arrays.setAll(upper, i -> bound(random));
        }

        private static double bound(SplittableRandom random) {
            return random.nextBoolean() ? random.nextDouble(0.5, 0.8) : Double.POSITIVE_INFINITY;
        }

        private static double dot(double[] a, double[] b) {
            double sum = 0;
            for (int i = 0; i < a.length; i++) {
                sum += a[i] * b[i];
            }
            return sum;
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            double wave = Math.sin(2 * t);
            for (int i = 0; i < y.length; i++) {
                yd[i] = dot(coupling[i], y) - y[i] + drive[i] * wave;
                for (int k = 0; k < sw.length; k++) {
                    yd[i] += (sw[k] ? -0.7 : 0.7) * normals[k][i];
                }
            }
        }

        @Override
        public int stateEventCount() {
            return normals.length;
        }

        @Override
        public Surface surface(int event) {
            return Surface.selecting(event);
        }

        @Override
        public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
            Arrays.setAll(g, k -> dot(normals[k], y) - offsets[k]);
        }

        @Override
        public double lowerBound(int i) {
            return lower[i];
        }

        @Override
        public double upperBound(int i) {
            return upper[i];
        }

        /** Euler's method, with the switches set and the state clamped in each step, tends to Filippov's solution. */
        double[] chatter() {
            double[] y = getY0();
            double[] yd = new double[y.length];
            boolean[] sw = new boolean[normals.length];
            double h = END / EULER_STEPS;
            for (int step = 0; step < EULER_STEPS; step++) {
                for (int k = 0; k < sw.length; k++) {
                    sw[k] = dot(normals[k], y) > offsets[k];
                }
                rhs(step * h, y, sw, yd);
                for (int i = 0; i < y.length; i++) {
                    y[i] = Math.max(lower[i], Math.min(upper[i], y[i] + h * yd[i]));
                }
            }
            return y;
        }
    }

    @OnAccurateSolvers
    void relaysAndBoundsTogetherGiveTheLimitOfChattering(NamedSolver named) {
        SplittableRandom random = new SplittableRandom(16);
        long slides = 0;
        long holds = 0;
        for (int trial = 0; trial < PLANTS; trial++) {
            Plant plant = new Plant(random, 2 + trial % 3, 1 + trial / 3 % 3);
            Solver solver = named.create(plant);
            solver.setOption("time_limit", 30);
            assertThat(solver.simulate(END).finalState())
                    .as("plant %d", trial)
                    .containsExactly(plant.chatter(), within(2e-3));
            slides += solver.getStatistics().get("nslideentries");
            holds += solver.getStatistics().get("nholds");
        }
        assertThat(Math.min(slides, holds)).isGreaterThan(PLANTS);
    }
}
