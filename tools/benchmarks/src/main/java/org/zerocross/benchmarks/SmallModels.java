package org.zerocross.benchmarks;

/** Workloads of a few equations, written out one by one. */
final class SmallModels {
    private SmallModels() {}

    /** So short that creating the solver counts. */
    static final class Decay extends Model {
        Decay() {
            super(new double[] {4}, 5);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            yd[0] = -y[0];
        }
    }

    /** A population that is harvested by the season. */
    static final class Harvest extends Model {
        Harvest() {
            super(new double[] {0.5}, 100);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            yd[0] = y[0] * (1 - y[0]) - 0.1 * (1 + Math.sin(3 * t));
        }
    }

    /** With mu = 1, far from stiff. */
    static final class VanDerPol extends Model {
        VanDerPol() {
            super(new double[] {2, 0}, 100);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            yd[0] = y[1];
            yd[1] = (1 - y[0] * y[0]) * y[1] - y[0];
        }
    }

    /** For as long as its chaos leaves the error measurable. */
    static final class Lorenz extends Model {
        Lorenz() {
            super(new double[] {1, 1, 1}, 15);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            yd[0] = 10 * (y[1] - y[0]);
            yd[1] = y[0] * (28 - y[2]) - y[1];
            yd[2] = y[0] * y[1] - 8.0 / 3 * y[2];
        }
    }

    /** An inclined orbit about a planet with an equatorial bulge. */
    static final class Satellite extends Model {
        Satellite() {
            super(new double[] {1.1, 0, 0, 0, 0.8, 0.7}, 150);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            double square = y[0] * y[0] + y[1] * y[1] + y[2] * y[2];
            double pull = 1 / (square * Math.sqrt(square));
            double bulge = 0.0016 / square;
            double polar = 5 * y[2] * y[2] / square;
            yd[0] = y[3];
            yd[1] = y[4];
            yd[2] = y[5];
            yd[3] = -pull * y[0] * (1 + bulge * (1 - polar));
            yd[4] = -pull * y[1] * (1 + bulge * (1 - polar));
            yd[5] = -pull * y[2] * (1 + bulge * (3 - polar));
        }
    }
}
