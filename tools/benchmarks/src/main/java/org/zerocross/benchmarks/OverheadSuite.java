package org.zerocross.benchmarks;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import org.zerocross.Options;
import org.zerocross.Solver;

/** The two ends of the scale: creating a solver and taking a small step, and the threads and memory of a large system. */
final class OverheadSuite implements Suite {
    private static final double SECONDS = 6;

    @Override
    public String name() {
        return "overhead";
    }

    @Override
    public void run(PrintStream out) {
        try (Table table = new Table(out, "measure", "figure")) {
            Model decay = Workload.DECAY.model();
            table.row(
                    "create a solver and solve decay, Commons Math / ours",
                    ratio(Library.COMMONS_MATH.solving(decay), Library.ZEROCROSS.solving(decay)));
            table.row("share of a step of rigid that is the runtime's", runtimeShare());
            Model large = Workload.LOGISTIC_1E6.model();
            table.row("logistic 1e6, one thread / two", ratio(() -> onThreads(large, 1), () -> onThreads(large, 2)));
            table.row("bytes allocated a step, rows not stored", bytesPerStep(Workload.RIGID.model()));
            table.row("the same for 80 components", bytesPerStep(Workload.BRUSSELATOR.model()));
            table.row("the same with an event function", bytesPerStep(new IdleEvents(1)));
            long bytes = Memory.allocatedBy(() -> Library.ZEROCROSS.solve(large, "Dopri5", Library.TOLERANCE));
            table.row("vectors of n allocated for logistic 1e6", (double) bytes / Double.BYTES / large.getDimension());
        }
    }

    private static double ratio(Runnable first, Runnable second) {
        double[] seconds = Stopwatch.best(SECONDS, List.of(first, second));
        return seconds[0] / seconds[1];
    }

    private static void onThreads(Model model, int threads) {
        Solver solver = Library.zerocross("Dopri5", model, Library.TOLERANCE);
        solver.set(Options.NUM_THREADS, threads);
        solver.simulate(model.end, 1);
    }

    /** The bare stepper has a model class of its own, so that the two share no generated kernel. */
    private static double runtimeShare() {
        Model whole = new ClassicModels.Rigid();
        Model bare = new ClassicModels.Rigid() {};
        if (!Arrays.equals(Library.ZEROCROSS.solve(whole, "Dopri5", Library.TOLERANCE), BareStepper.solve(bare))) {
            throw new IllegalStateException("The bare stepper takes other steps");
        }
        return 1 - ratio(() -> BareStepper.solve(bare), Library.ZEROCROSS.solving(whole));
    }

    /** Takes the difference between a short run and a long one, which leaves out what a run allocates once. */
    private static double bytesPerStep(Model model) {
        Solver solver = Library.zerocross("Dopri5", model, Library.TOLERANCE);
        solver.set(Options.STORE_ROWS, false);
        solver.set(Options.MAXSTEPS, Integer.MAX_VALUE);
        solver.simulate(1000 * model.end);
        long brief = Memory.allocatedBy(() -> solver.simulate(solver.t() + model.end));
        long briefSteps = solver.getStatistics().get("nsteps");
        long lengthy = Memory.allocatedBy(() -> solver.simulate(solver.t() + 1000 * model.end));
        double bytes = (double) (lengthy - brief) / (solver.getStatistics().get("nsteps") - briefSteps);
        // What the two runs allocate once differs by a few objects, as the compiler removes them.
        return Math.rint(100 * bytes) / 100;
    }
}
