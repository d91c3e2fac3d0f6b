package org.zerocross.benchmarks;

/** Workloads of like parts that are coupled in a row, a ring or a web. */
final class ChainModels {
    private ChainModels() {}

    /** Lotka-Volterra, with a dense matrix in which one species' gain is the other's loss. */
    static final class FoodWeb extends Model {
        private final double[][] predation = new double[getDimension()][];

        FoodWeb(int n) {
            super(vector(n, i -> 1 + 0.4 * Math.sin(i + 1)), 50);
            for (int i = 0; i < n; i++) {
                int hunter = i;
                predation[i] = vector(n, prey -> Math.sin((hunter - prey) * (hunter + prey + 1.0)));
            }
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            for (int i = 0; i < y.length; i++) {
                double growth = 0;
                for (int j = 0; j < y.length; j++) {
                    growth += predation[i][j] * (y[j] - 1);
                }
                yd[i] = y[i] * growth;
            }
        }
    }

    /** The cubic springs of Fermi, Pasta, Ulam and Tsingou between two walls: all positions, then all speeds. */
    static final class Springs extends Model {
        Springs(int n) {
            super(vector(n, i -> 0.3 * Math.sin(i * i + 1)), 40);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            int masses = y.length / 2;
            double left = y[0] + y[0] * y[0] * y[0];
            for (int i = 0; i < masses; i++) {
                double stretch = (i + 1 < masses ? y[i + 1] : 0) - y[i];
                double right = stretch + stretch * stretch * stretch;
                yd[i] = y[masses + i];
                yd[masses + i] = right - left;
                left = right;
            }
        }
    }

    /** A ring of phases, with a sine for each. */
    static final class Kuramoto extends Model {
        Kuramoto(int n) {
            super(vector(n, Math::sin), 30);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            int n = y.length;
            double left = Math.sin(y[0] - y[n - 1]);
            for (int i = 0; i < n; i++) {
                double right = Math.sin(y[i + 1 < n ? i + 1 : 0] - y[i]);
                yd[i] = 0.5 * i + 0.1 * (right - left);
                left = right;
            }
        }
    }

    /** Michaelis-Menten reactions in a row, whose product inhibits the first. */
    static final class Pathway extends Model {
        Pathway(int n) {
            super(vector(n, i -> 0.5 + 0.4 * Math.sin(i)), 1000);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            double product = y[y.length - 1];
            double inflow = 1 / (1 + product * product * product * product);
            for (int i = 0; i < y.length; i++) {
                double outflow = y[i] / (1 + y[i]);
                yd[i] = inflow - outflow;
                inflow = outflow;
            }
        }
    }

    /** The voltages and currents of an LC ladder that ends in a resistor: one subtraction for each. */
    static final class Ladder extends Model {
        Ladder(int n, double end) {
            super(vector(n, i -> Math.sin(0.7 * i)), end);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            int n = y.length;
            yd[0] = -y[1];
            for (int i = 1; i < n - 1; i++) {
                yd[i] = y[i - 1] - y[i + 1];
            }
            yd[n - 1] = y[n - 2] - 0.1 * y[n - 1];
        }
    }

    /** Written with remainders, as it usually is, which HotSpot computes by division. */
    static final class Lorenz96 extends Model {
        Lorenz96(int n) {
            super(vector(n, i -> 2 + 4 * Math.sin(i * i)), 3);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            int n = y.length;
            for (int i = 0; i < n; i++) {
                yd[i] = (y[(i + 1) % n] - y[(i + n - 2) % n]) * y[(i + n - 1) % n] - y[i] + 8;
            }
        }
    }

    /** FitzHugh-Nagumo cells in a row. */
    static final class Nerve extends Model {
        Nerve(int n) {
            super(vector(n, i -> Math.sin(0.2 * i)), 100);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            for (int i = 0; i < y.length; i += 2) {
                double v = y[i];
                double before = i > 0 ? y[i - 2] : v;
                double after = i + 2 < y.length ? y[i + 2] : v;
                yd[i] = v - v * v * v / 3 - y[i + 1] + 0.5 + 0.1 * (before - 2 * v + after);
                yd[i + 1] = 0.08 * (v + 0.7 - 0.8 * y[i + 1]);
            }
        }
    }

    /** Many uncoupled populations, so that the time goes into the solver's own passes. */
    static final class Logistic extends Model {
        Logistic(int n) {
            super(vector(n, i -> 0.01 + 0.5 * i / n), 10);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            for (int i = 0; i < y.length; i++) {
                yd[i] = y[i] * (1 - y[i]);
            }
        }
    }

    /** Many uncoupled, damped oscillators of different amplitudes. */
    static final class Duffing extends Model {
        Duffing(int n) {
            super(vector(n, i -> i % 2 == 0 ? (double) i / n : 0), 2);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            for (int i = 0; i < y.length; i += 2) {
                yd[i] = y[i + 1];
                yd[i + 1] = -y[i] - y[i] * y[i] * y[i] - 0.1 * y[i + 1];
            }
        }
    }
}
