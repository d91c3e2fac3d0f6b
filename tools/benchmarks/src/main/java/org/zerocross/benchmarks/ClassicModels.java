package org.zerocross.benchmarks;

/** Workloads from Hairer, Norsett and Wanner, Solving Ordinary Differential Equations I. */
final class ClassicModels {
    private ClassicModels() {}

    /** Euler's equations of a free rigid body. */
    static class Rigid extends Model {
        Rigid() {
            super(new double[] {0, 1, 1}, 100);
        }

        @Override
        public final void computeDerivatives(double t, double[] y, double[] yd) {
            yd[0] = y[1] * y[2];
            yd[1] = -y[0] * y[2];
            yd[2] = -0.51 * y[0] * y[1];
        }
    }

    /** One period of a closed orbit about the earth and the moon. */
    static final class Arenstorf extends Model {
        private static final double MOON = 0.012277471;
        private static final double EARTH = 1 - MOON;

        Arenstorf() {
            super(new double[] {0.994, 0, 0, -2.0015851063790824}, 17.065216560157964);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            double toEarth = (y[0] + MOON) * (y[0] + MOON) + y[1] * y[1];
            double toMoon = (y[0] - EARTH) * (y[0] - EARTH) + y[1] * y[1];
            double earthPull = EARTH / (toEarth * Math.sqrt(toEarth));
            double moonPull = MOON / (toMoon * Math.sqrt(toMoon));
            yd[0] = y[2];
            yd[1] = y[3];
            yd[2] = y[0] + 2 * y[3] - earthPull * (y[0] + MOON) - moonPull * (y[0] - EARTH);
            yd[3] = y[1] - 2 * y[2] - earthPull * y[1] - moonPull * y[1];
        }
    }

    /** Seven stars in a plane: all x, all y, and their velocities. */
    static final class Pleiades extends Model {
        private static final int STARS = 7;
        private static final double[] START = {
            3, 3, -1, -3, 2, -2, 2, 3, -3, 2, 0, 0, -4, 4, 0, 0, 0, 0, 0, 1.75, -1.5, 0, 0, 0, -1.25, 1, 0, 0
        };

        Pleiades() {
            super(START, 3);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            for (int i = 0; i < STARS; i++) {
                double ax = 0;
                double ay = 0;
                for (int j = 0; j < STARS; j++) {
                    if (j != i) {
                        double dx = y[j] - y[i];
                        double dy = y[STARS + j] - y[STARS + i];
                        double square = dx * dx + dy * dy;
                        double pull = (j + 1) / (square * Math.sqrt(square));
                        ax += pull * dx;
                        ay += pull * dy;
                    }
                }
                yd[i] = y[2 * STARS + i];
                yd[STARS + i] = y[3 * STARS + i];
                yd[2 * STARS + i] = ax;
                yd[3 * STARS + i] = ay;
            }
        }
    }
}
