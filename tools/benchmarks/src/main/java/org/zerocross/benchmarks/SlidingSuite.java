package org.zerocross.benchmarks;

import java.io.PrintStream;
import java.util.List;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;
import org.zerocross.Surface;

/** What a sliding mode costs, beside the smooth problem that it reduces to. */
final class SlidingSuite implements Suite {
    private static final double END = 100;
    private static final double[] START = {0, 1, 1, 0};
    private static final double SECONDS = 6;
    private static final double AGREEMENT = 1e-5;

    @Override
    public String name() {
        return "sliding";
    }

    @Override
    public void run(PrintStream out) {
        try (Table table = new Table(
                out,
                "method",
                "smooth, microseconds",
                "sliding / smooth: time",
                "steps",
                "rhs calls",
                "g calls a step")) {
            for (String method : List.of("Dopri5", "Dop853", "Radau5")) {
                double[] seconds = Stopwatch.best(
                        SECONDS,
                        List.<Runnable>of(() -> solve(method, new Reduced()), () -> solve(method, new Relay())));
                Result smooth = solve(method, new Reduced());
                Result sliding = solve(method, new Relay());
                for (int i = 0; i < START.length; i++) {
                    if (!(Math.abs(smooth.finalState()[i] - sliding.finalState()[i]) <= AGREEMENT)) {
                        throw new IllegalStateException(method + " slides away from the smooth solution in y" + i);
                    }
                }
                table.row(
                        method,
                        1e6 * seconds[0],
                        seconds[1] / seconds[0],
                        count(sliding, "nsteps") / count(smooth, "nsteps"),
                        count(sliding, "nfcns") / count(smooth, "nfcns"),
                        count(sliding, "nstatefcns") / count(sliding, "nsteps"));
            }
        }
    }

    private static Result solve(String method, ExplicitProblem problem) {
        return Library.zerocross(method, problem, Library.TOLERANCE).simulate(END, 1);
    }

    private static double count(Result result, String key) {
        return result.statistics().get(key);
    }

    private static void rigidBody(double[] y, double[] yd) {
        yd[0] = y[1] * y[2];
        yd[1] = -y[0] * y[2];
        yd[2] = -0.51 * y[0] * y[1];
    }

    /** A relay drives y3 after the rigid body's y0, at twice the greatest speed of that, and so slides throughout. */
    private static final class Relay extends ExplicitProblem {
        Relay() {
            super(START, 0, new boolean[1]);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            rigidBody(y, yd);
            yd[3] = sw[0] ? -2 : 2;
        }

        @Override
        public int stateEventCount() {
            return 1;
        }

        @Override
        public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
            g[0] = y[3] - y[0];
        }

        @Override
        public Surface surface(int event) {
            return Surface.selecting(0);
        }
    }

    private static final class Reduced extends ExplicitProblem {
        Reduced() {
            super(START, 0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            rigidBody(y, yd);
            yd[3] = yd[0];
        }
    }
}
