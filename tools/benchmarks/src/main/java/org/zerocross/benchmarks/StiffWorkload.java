package org.zerocross.benchmarks;

import java.util.Optional;
import org.zerocross.Band;
import org.zerocross.ExplicitProblem;
import org.zerocross.Jacobian;
import org.zerocross.Options;
import org.zerocross.Solver;

/** Stiff problems from Hairer and Wanner, Solving Ordinary Differential Equations II; cvode.cpp repeats the first two. */
enum StiffWorkload {
    ROBERTSON("Robertson", 1e5, 1e-4),
    VAN_DER_POL("Van der Pol", 2, 1),
    BRUSSELATOR_1E3("Brusselator 1e3", 10, 1),
    BRUSSELATOR_1E4("Brusselator 1e4", 10, 1);

    final String label;
    /** The ratio of atol to rtol. */
    final double atolShare;

    private final double end;

    StiffWorkload(String label, double end, double atolShare) {
        this.label = label;
        this.end = end;
        this.atolShare = atolShare;
    }

    double[] solve(String method, double rtol) {
        Solver solver = Library.zerocross(method, problem(), rtol);
        solver.set(Options.ATOL, atolShare * rtol);
        return solver.simulate(end, 1).finalState();
    }

    private ExplicitProblem problem() {
        return switch (this) {
            case ROBERTSON -> new Robertson();
            case VAN_DER_POL -> new VanDerPol();
            case BRUSSELATOR_1E3 -> new Brusselator(500);
            case BRUSSELATOR_1E4 -> new Brusselator(5000);
        };
    }

    private static final class Robertson extends ExplicitProblem {
        Robertson() {
            super(new double[] {1, 0, 0}, 0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = 1e4 * y[1] * y[2] - 0.04 * y[0];
            yd[2] = 3e7 * y[1] * y[1];
            yd[1] = -yd[0] - yd[2];
        }

        @Override
        public boolean jacobian(double t, double[] y, boolean[] sw, Jacobian jacobian) {
            jacobian.set(0, 0, -0.04);
            jacobian.set(0, 1, 1e4 * y[2]);
            jacobian.set(0, 2, 1e4 * y[1]);
            jacobian.set(1, 0, 0.04);
            jacobian.set(1, 1, -1e4 * y[2] - 6e7 * y[1]);
            jacobian.set(1, 2, -1e4 * y[1]);
            jacobian.set(2, 1, 6e7 * y[1]);
            return true;
        }
    }

    private static final class VanDerPol extends ExplicitProblem {
        VanDerPol() {
            super(new double[] {2, 0}, 0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = y[1];
            yd[1] = 1e6 * ((1 - y[0] * y[0]) * y[1] - y[0]);
        }

        @Override
        public boolean jacobian(double t, double[] y, boolean[] sw, Jacobian jacobian) {
            jacobian.set(0, 1, 1);
            jacobian.set(1, 0, -1e6 * (2 * y[0] * y[1] + 1));
            jacobian.set(1, 1, 1e6 * (1 - y[0] * y[0]));
            return true;
        }
    }

    /** Two species that react and diffuse along a line, interleaved. The Jacobian is left to differences. */
    private static final class Brusselator extends ExplicitProblem {
        private final double diffusion;

        Brusselator(int points) {
            super(start(points), 0);
            diffusion = 0.02 * (points + 1) * (points + 1);
        }

        private static double[] start(int points) {
            double[] y = new double[2 * points];
            for (int i = 0; i < points; i++) {
                y[2 * i] = 1 + Math.sin(2 * Math.PI * (i + 1) / (points + 1));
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
            return Optional.of(new Band(2, 2));
        }
    }
}
