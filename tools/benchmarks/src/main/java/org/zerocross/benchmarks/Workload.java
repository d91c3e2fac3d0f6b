package org.zerocross.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;

/** The problems without events. The first three are from Hairer, Norsett and Wanner; odeint.cpp repeats them. */
enum Workload {
    RIGID(Rigid::new),
    ARENSTORF(Arenstorf::new),
    PLEIADES(Pleiades::new),
    LOGISTIC_1E4(() -> new Logistic(10_000)),
    LOGISTIC_1E6(() -> new Logistic(1_000_000)),
    PLEIADES_BY_PAIRS(PleiadesByPairs::new),
    DECAY(Decay::new);

    @SuppressWarnings("ImmutableEnumChecker") // The suppliers have no state.
    private final Supplier<Model> factory;

    Workload(Supplier<Model> factory) {
        this.factory = factory;
    }

    Model model() {
        return factory.get();
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Euler's equations of a free rigid body. */
    static class Rigid extends Model {
        Rigid() {
            super(new double[] {0, 1, 1}, 100);
        }

        @Override
        public final void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            computeDerivatives(t, y, yd);
        }

        @Override
        public final void computeDerivatives(double t, double[] y, double[] yd) {
            yd[0] = y[1] * y[2];
            yd[1] = -y[0] * y[2];
            yd[2] = -0.51 * y[0] * y[1];
        }
    }

    /** One period of a closed orbit about the earth and the moon. */
    private static final class Arenstorf extends Model {
        private static final double MOON = 0.012277471;
        private static final double EARTH = 1 - MOON;

        Arenstorf() {
            super(new double[] {0.994, 0, 0, -2.0015851063790824}, 17.065216560157964);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            computeDerivatives(t, y, yd);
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
    private static final class Pleiades extends Model {
        private static final int STARS = 7;
        private static final double[] START = {
            3, 3, -1, -3, 2, -2, 2, 3, -3, 2, 0, 0, -4, 4, 0, 0, 0, 0, 0, 1.75, -1.5, 0, 0, 0, -1.25, 1, 0, 0
        };

        Pleiades() {
            super(START, 3);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            computeDerivatives(t, y, yd);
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

    /** The same stars with each distance computed once, which halves the time in the right-hand side. */
    private static final class PleiadesByPairs extends Model {
        private static final int STARS = Pleiades.STARS;

        PleiadesByPairs() {
            super(Pleiades.START, 3);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            computeDerivatives(t, y, yd);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            for (int i = 0; i < STARS; i++) {
                double ax = 0;
                double ay = 0;
                for (int j = 0; j < i; j++) {
                    double dx = y[j] - y[i];
                    double dy = y[STARS + j] - y[STARS + i];
                    double square = dx * dx + dy * dy;
                    double pull = 1 / (square * Math.sqrt(square));
                    ax += (j + 1) * dx * pull;
                    ay += (j + 1) * dy * pull;
                    yd[2 * STARS + j] -= (i + 1) * dx * pull;
                    yd[3 * STARS + j] -= (i + 1) * dy * pull;
                }
                yd[i] = y[2 * STARS + i];
                yd[STARS + i] = y[3 * STARS + i];
                yd[2 * STARS + i] = ax;
                yd[3 * STARS + i] = ay;
            }
        }
    }

    /** Many uncoupled populations, so that the time goes into the solver's own passes. */
    private static final class Logistic extends Model {
        Logistic(int n) {
            super(start(n), 10);
        }

        private static double[] start(int n) {
            double[] y = new double[n];
            Arrays.setAll(y, i -> 0.01 + 0.5 * i / n);
            return y;
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            computeDerivatives(t, y, yd);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            for (int i = 0; i < y.length; i++) {
                yd[i] = y[i] * (1 - y[i]);
            }
        }
    }

    /** So short that creating the solver counts. */
    private static final class Decay extends Model {
        Decay() {
            super(new double[] {4}, 5);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            computeDerivatives(t, y, yd);
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] yd) {
            yd[0] = -y[0];
        }
    }
}
