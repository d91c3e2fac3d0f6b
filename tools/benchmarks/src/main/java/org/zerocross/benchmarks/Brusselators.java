package org.zerocross.benchmarks;

import java.util.Optional;
import org.zerocross.Band;
import org.zerocross.ExplicitProblem;
import org.zerocross.Jacobian;
import org.zerocross.Sparsity;

/** Two species that react and diffuse, interleaved: an activator u and an inhibitor v. sundials.cpp repeats them. */
final class Brusselators {
    private static final double DIFFUSIVITY = 0.02;

    private Brusselators() {}

    /** Along a line with fixed ends. The Jacobian is left to differences. */
    static final class Line extends ExplicitProblem {
        private final double diffusion;
        private final boolean banded;

        Line(int points, boolean banded) {
            super(start(points), 0);
            this.banded = banded;
            diffusion = DIFFUSIVITY * (points + 1) * (points + 1);
        }

        private static double[] start(int points) {
            double[] y = new double[2 * points];
            for (int i = 0; i < points; i++) {
                y[2 * i] = 1 + 0.5 * Math.sin(2 * Math.PI * (i + 1) / (points + 1));
                y[2 * i + 1] = 3;
            }
            return y;
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            int last = y.length - 2;
            for (int i = 0; i <= last; i += 2) {
                double u = y[i];
                double v = y[i + 1];
                double reaction = u * u * v - 3 * u;
                yd[i] = 1 - u + reaction + diffusion * ((i > 0 ? y[i - 2] : 1) - 2 * u + (i < last ? y[i + 2] : 1));
                yd[i + 1] = diffusion * ((i > 0 ? y[i - 1] : 3) - 2 * v + (i < last ? y[i + 3] : 3)) - reaction;
            }
        }

        @Override
        public Optional<Band> band() {
            return banded ? Optional.of(new Band(2, 2)) : Optional.empty();
        }
    }

    /** On a square that wraps around. It has an exact Jacobian, since SUNDIALS needs one for KLU. */
    static final class Plane extends ExplicitProblem {
        private final int side;
        private final double diffusion;

        Plane(int side) {
            super(start(side), 0);
            this.side = side;
            diffusion = DIFFUSIVITY * side * side;
        }

        private static double[] start(int side) {
            double[] y = new double[2 * side * side];
            for (int row = 0; row < side; row++) {
                for (int column = 0; column < side; column++) {
                    double a = (double) row / side;
                    double b = (double) column / side;
                    y[2 * (row * side + column)] = 0.5 + 11 * a * Math.pow(1 - a, 1.5) * b * (1 - b);
                    y[2 * (row * side + column) + 1] = 27 * b * Math.pow(1 - b, 1.5);
                }
            }
            return y;
        }

        private int cell(int row, int column) {
            return 2 * (wrap(row) * side + wrap(column));
        }

        private int wrap(int index) {
            return index < 0 ? side - 1 : index == side ? 0 : index;
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            for (int row = 0; row < side; row++) {
                for (int column = 0; column < side; column++) {
                    int i = cell(row, column);
                    int n = cell(row - 1, column);
                    int s = cell(row + 1, column);
                    int w = cell(row, column - 1);
                    int e = cell(row, column + 1);
                    double u = y[i];
                    double v = y[i + 1];
                    double reaction = u * u * v - 3 * u;
                    yd[i] = 1 - u + reaction + diffusion * (y[n] + y[s] + y[w] + y[e] - 4 * u);
                    yd[i + 1] = diffusion * (y[n + 1] + y[s + 1] + y[w + 1] + y[e + 1] - 4 * v) - reaction;
                }
            }
        }

        @Override
        public boolean jacobian(double t, double[] y, boolean[] sw, Jacobian jacobian) {
            for (int j = 0; j < y.length; j++) {
                int species = j % 2;
                int i = j - species;
                int row = j / 2 / side;
                int column = j / 2 % side;
                double reaction = species == 0 ? 2 * y[i] * y[i + 1] - 3 : y[i] * y[i];
                jacobian.set(i, j, reaction - (species == 0 ? 1 + 4 * diffusion : 0));
                jacobian.set(i + 1, j, -reaction - (species == 1 ? 4 * diffusion : 0));
                jacobian.set(cell(row - 1, column) + species, j, diffusion);
                jacobian.set(cell(row + 1, column) + species, j, diffusion);
                jacobian.set(cell(row, column - 1) + species, j, diffusion);
                jacobian.set(cell(row, column + 1) + species, j, diffusion);
            }
            return true;
        }

        @Override
        public Optional<Sparsity> sparsity() {
            Sparsity.Builder pattern = Sparsity.builder(getDimension());
            jacobian(0, getY0(), getSw0(), (row, column, value) -> pattern.add(row, column));
            return Optional.of(pattern.build());
        }
    }
}
