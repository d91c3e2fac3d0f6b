package org.zerocross.benchmarks;

import java.util.Arrays;

/** Partial differential equations by the method of lines, on grids coarse enough not to be stiff. */
final class GridModels {
    private GridModels() {}

    /** Two species that react and diffuse on a line, side by side in the state. */
    static final class Brusselator extends Model {
        Brusselator(int n) {
            super(vector(n, i -> i % 2 == 0 ? 1 + Math.sin(2 * Math.PI * i / n) : 3), 20);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            int n = y.length;
            for (int i = 0; i < n; i += 2) {
                double u = y[i];
                double v = y[i + 1];
                double reaction = u * u * v;
                double uBeside = (i > 0 ? y[i - 2] : 1) + (i + 2 < n ? y[i + 2] : 1);
                double vBeside = (i > 0 ? y[i - 1] : 3) + (i + 2 < n ? y[i + 3] : 3);
                yd[i] = 1 + reaction - 4 * u + 0.5 * (uBeside - 2 * u);
                yd[i + 1] = 3 * u - reaction + 0.5 * (vBeside - 2 * v);
            }
        }
    }

    /** A wave that steepens into a viscous shock, on a ring. */
    static final class Burgers extends Model {
        Burgers(int n) {
            super(vector(n, i -> 0.5 + 0.5 * Math.sin(4 * Math.PI * i / n)), 100);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            int n = y.length;
            yd[0] = slope(y[n - 1], y[0], y[1]);
            for (int i = 1; i < n - 1; i++) {
                yd[i] = slope(y[i - 1], y[i], y[i + 1]);
            }
            yd[n - 1] = slope(y[n - 2], y[n - 1], y[0]);
        }

        private static double slope(double left, double u, double right) {
            return 0.25 * (left * left - right * right) + 0.2 * (left - 2 * u + right);
        }
    }

    /** A pulse on a string: all positions, then all speeds. */
    static final class Wave extends Model {
        Wave(int n) {
            super(vector(n, i -> 1 / (1 + Math.pow((i - 0.25 * n) / 4, 4))), 60);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            int points = y.length / 2;
            System.arraycopy(y, points, yd, 0, points);
            yd[points] = 0;
            yd[y.length - 1] = 0;
            for (int i = 1; i < points - 1; i++) {
                yd[points + i] = y[i - 1] - 2 * y[i] + y[i + 1];
            }
        }
    }

    /** A population that grows and spreads over a square, whose edge is held. */
    static final class Fisher extends Model {
        private static final int SIDE = 160;

        Fisher() {
            super(vector(SIDE * SIDE, i -> 0.1 * Math.pow(Math.sin(0.05 * i), 8)), 8);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            for (int row = 1; row < SIDE - 1; row++) {
                for (int i = row * SIDE + 1; i < (row + 1) * SIDE - 1; i++) {
                    yd[i] = y[i] * (1 - y[i]) + 0.2 * (y[i - 1] + y[i + 1] + y[i - SIDE] + y[i + SIDE] - 4 * y[i]);
                }
                yd[row * SIDE] = 0;
                yd[(row + 1) * SIDE - 1] = 0;
            }
            Arrays.fill(yd, 0, SIDE, 0);
            Arrays.fill(yd, y.length - SIDE, y.length, 0);
        }
    }
}
