package org.zerocross.benchmarks;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;
import org.zerocross.Surface;

/** What a sliding mode costs, beside the smooth problem that it reduces to, for a cheap rhs and for a dear one. */
final class SlidingSuite implements Suite {
    private static final double SECONDS = 4;
    private static final double AGREEMENT = 1e-5;

    @Override
    public String name() {
        return "sliding";
    }

    @Override
    public void run(PrintStream out) {
        try (Table table = new Table(
                out,
                "plant",
                "method",
                "smooth, microseconds",
                "sliding / smooth: time",
                "steps",
                "rhs calls",
                "g calls a step")) {
            for (Workload plant : List.of(Workload.RIGID, Workload.PLEIADES)) {
                for (String method : List.of("Dopri5", "Dop853", "Radau5")) {
                    compare(plant, method, table);
                }
            }
        }
    }

    private static void compare(Workload workload, String method, Table table) {
        Model plant = workload.model();
        double[] seconds = Stopwatch.best(
                SECONDS,
                List.<Runnable>of(
                        () -> solve(method, new Reduced(plant), plant.end),
                        () -> solve(method, new Relay(plant), plant.end)));
        Result smooth = solve(method, new Reduced(plant), plant.end);
        Result sliding = solve(method, new Relay(plant), plant.end);
        for (int i = 0; i <= plant.getDimension(); i++) {
            if (!(Math.abs(smooth.finalState()[i] - sliding.finalState()[i]) <= AGREEMENT)) {
                throw new IllegalStateException(method + " slides away from the smooth solution in y" + i);
            }
        }
        table.row(
                workload.label(),
                method,
                1e6 * seconds[0],
                seconds[1] / seconds[0],
                count(sliding, "nsteps") / count(smooth, "nsteps"),
                count(sliding, "nfcns") / count(smooth, "nfcns"),
                count(sliding, "nstatefcns") / count(sliding, "nsteps"));
    }

    private static Result solve(String method, ExplicitProblem problem, double end) {
        return Library.zerocross(method, problem, Library.TOLERANCE).simulate(end, 1);
    }

    private static double count(Result result, String key) {
        return result.statistics().get(key);
    }

    /** Returns the plant's start, and after it a follower that starts level with the first component. */
    private static double[] withFollower(Model plant) {
        double[] y0 = Arrays.copyOf(plant.getY0(), plant.getDimension() + 1);
        y0[y0.length - 1] = y0[0];
        return y0;
    }

    /** A relay drives the follower faster than the plant ever moves, and so slides throughout. */
    private static final class Relay extends ExplicitProblem {
        private static final double SPEED = 50;

        private final Model plant;

        Relay(Model plant) {
            super(withFollower(plant), 0, new boolean[1]);
            this.plant = plant;
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            plant.computeDerivatives(t, y, yd);
            yd[yd.length - 1] = sw[0] ? -SPEED : SPEED;
        }

        @Override
        public int stateEventCount() {
            return 1;
        }

        @Override
        public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
            g[0] = y[y.length - 1] - y[0];
        }

        @Override
        public Surface surface(int event) {
            return Surface.selecting(0);
        }
    }

    private static final class Reduced extends ExplicitProblem {
        private final Model plant;

        Reduced(Model plant) {
            super(withFollower(plant), 0);
            this.plant = plant;
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            plant.computeDerivatives(t, y, yd);
            yd[yd.length - 1] = yd[0];
        }
    }
}
