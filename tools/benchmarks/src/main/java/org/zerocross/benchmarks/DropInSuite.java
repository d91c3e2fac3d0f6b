package org.zerocross.benchmarks;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import org.zerocross.benchmarks.DropInProgram.Handler;

/** What a Commons Math program gains by changing its integrator to ZerocrossIntegrator, with the same method. */
final class DropInSuite implements Suite {
    /** The controllers differ, so the answers agree only to the global error. */
    private static final double AGREEMENT = 1e-4;

    private static final double SECONDS = 3.5;

    @Override
    public String name() {
        return "dropin";
    }

    @Override
    public void run(PrintStream out) {
        try (Table table = new Table(
                out, "problem", "method", "handler", "Commons Math, ms", "drop-in, ms", "speed-up", "difference")) {
            for (Handler handler : Handler.values()) {
                compare(table, new DropInProgram(Workload.RIGID, "Dopri5", handler));
            }
            compare(table, new DropInProgram(Workload.RIGID, "Dop853", Handler.NONE));
            compare(table, new DropInProgram(Workload.RIGID, "Dop853", Handler.EVENTS));
            compare(table, new DropInProgram(Workload.PLEIADES, "Dopri5", Handler.NONE));
            compare(table, new DropInProgram(Workload.LOGISTIC_1E4, "Dopri5", Handler.NONE));
            compare(table, new DropInProgram(Workload.DECAY, "Dopri5", Handler.NONE));
        }
    }

    private static void compare(Table table, DropInProgram program) {
        Model model = program.workload().model();
        double[] theirs = program.solve(model, false);
        double[] ours = program.solve(model, true);
        double difference = 0;
        for (int i = 0; i < ours.length; i++) {
            difference = Math.max(difference, Math.abs(ours[i] - theirs[i]));
        }
        if (!(difference <= AGREEMENT)) {
            throw new IllegalStateException("The answers to " + program + " differ by " + difference);
        }
        double[] seconds = Stopwatch.best(
                SECONDS, List.<Runnable>of(() -> program.solve(model, false), () -> program.solve(model, true)));
        double before = seconds[0];
        double after = seconds[1];
        table.row(
                program.workload().label(),
                program.method(),
                program.handler().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                1e3 * before,
                1e3 * after,
                before / after,
                difference);
    }
}
