package org.zerocross.testkit;

import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.ImplicitProblem;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.SolverState;

/** Checks the claims to solve DAEs, on problems whose solutions are known. */
final class DaeChecks {
    /** Regular in its first two rows, and singular with no zero row or column. */
    private static final double[][] MASS = {{0, 2, 2}, {1, 1, 1}, {1, 3, 3}};

    private static final double END = 2;

    private DaeChecks() {}

    /**
     * Writes the f of M y' = f for a = y[0], b = y[1] + y[2] and z = y[2]: a' = b, b' = -a and z + z^3 = s + s^3. Here s
     * is a, or 2 a once the switch is set.
     */
    private static void oscillator(double[] y, boolean[] sw, double[] f) {
        double s = sw[0] ? 2 * y[0] : y[0];
        f[0] = -2 * y[0];
        f[1] = y[1] + y[2] - y[0];
        f[2] = f[0] + f[1] + s + s * s * s - y[2] - y[2] * y[2] * y[2];
    }

    static Problem withMassMatrix() {
        return new ExplicitProblem(new double[] {0, 0.7, 0.3}, 0, new boolean[1]) {
            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                oscillator(y, sw, yd);
            }

            @Override
            public double[][] massMatrix() {
                return MASS;
            }

            @Override
            public int stateEventCount() {
                return 1;
            }

            @Override
            public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
                g[0] = y[2] * y[2] - 0.25;
            }

            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                state.sw()[0] = true;
            }
        };
    }

    /** The same, as a residual whose dF/dyd varies with y. */
    static Problem asResidual() {
        return new ImplicitProblem(new double[] {0, 1, 0}, new double[3], 0, new boolean[1]) {
            @Override
            public void res(double t, double[] y, double[] yd, boolean[] sw, double[] r) {
                oscillator(y, sw, r);
                for (int i = 0; i < r.length; i++) {
                    r[i] -= MASS[i][0] * yd[0] + MASS[i][1] * yd[1] + MASS[i][2] * yd[2];
                }
                r[2] -= r[0] + r[1];
                r[0] *= 2 + Math.cos(y[0]);
            }

            @Override
            public int stateEventCount() {
                return 1;
            }

            @Override
            public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
                g[0] = y[2] * y[2] - 0.25;
            }

            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                state.sw()[0] = true;
            }
        };
    }

    static String oscillates(Subject subject, Problem problem) {
        double worst = 0;
        for (int direction : Subject.DIRECTIONS) {
            Result result = subject.fine(problem, direction).simulate(direction * END, 20);
            Expect.that(
                    result.events().size() == 1, "it found " + result.events().size() + " events, not 1");
            Expect.near("the event's time", result.events().get(0).t(), direction * Math.PI / 6, subject.accuracy());
            for (int row = 0; row < result.size(); row++) {
                double t = result.t(row);
                double z = (result.sw(row)[0] ? 2 : 1) * Math.sin(t);
                double[] exact = {Math.sin(t), Math.cos(t) - z, z};
                for (int i = 0; i < exact.length; i++) {
                    Expect.near("y[" + i + "] at t = " + t, result.y(row, i), exact[i], subject.accuracy());
                    worst = Math.max(worst, Math.abs(result.y(row, i) - exact[i]));
                }
            }
        }
        return "error " + Expect.brief(worst);
    }

    /** A mass on the unit circle, at unit speed, held there by a constraint on its position. */
    static String higherIndex(Subject subject, boolean implicit) {
        double[] y0 = {1, 0, 0, 1, 0};
        Problem problem = implicit
                ? new ImplicitProblem(y0, new double[5], 0) {
                    @Override
                    public void res(double t, double[] y, double[] yd, boolean[] sw, double[] r) {
                        circle(y, r);
                        for (int i = 0; i < 4; i++) {
                            r[i] -= yd[i];
                        }
                    }

                    @Override
                    public boolean algebraic(int component) {
                        return component == 4;
                    }

                    @Override
                    public int differentiationIndex(int component) {
                        return 1 + component / 2;
                    }
                }
                : new ExplicitProblem(y0, 0) {
                    @Override
                    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                        circle(y, yd);
                    }

                    @Override
                    public double[][] massMatrix() {
                        return new double[][] {
                            {1, 0, 0, 0, 0}, {0, 1, 0, 0, 0}, {0, 0, 1, 0, 0}, {0, 0, 0, 1, 0}, new double[5]
                        };
                    }

                    @Override
                    public int differentiationIndex(int component) {
                        return 1 + component / 2;
                    }
                };
        Solver solver = subject.solver(problem, 1, 0.01, 1e-7);
        double[] end = solver.simulate(END).finalState();
        double error = Math.hypot(end[0] - Math.cos(END), end[1] - Math.sin(END));
        Expect.atMost("the error of the position", error, Math.sqrt(subject.accuracy()));
        Expect.near("the multiplier", end[4], 1, 0.1);
        return "error " + Expect.brief(error);
    }

    private static void circle(double[] y, double[] f) {
        f[0] = y[2];
        f[1] = y[3];
        f[2] = -y[4] * y[0];
        f[3] = -y[4] * y[1];
        f[4] = y[0] * y[0] + y[1] * y[1] - 1;
    }
}
