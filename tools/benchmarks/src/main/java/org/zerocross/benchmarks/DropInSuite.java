package org.zerocross.benchmarks;

import java.io.PrintStream;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;
import org.zerocross.benchmarks.DropInBenchmark.Handler;

/** What a Commons Math program gains by changing its integrator to ZerocrossIntegrator, with the same method. */
final class DropInSuite implements Suite {
    /** The controllers differ, so the answers agree only to the global error. */
    private static final double AGREEMENT = 1e-4;

    private record Program(Workload workload, String method, Handler handler) {
        double[] answer(boolean dropIn) {
            DropInBenchmark benchmark = new DropInBenchmark();
            benchmark.dropIn = dropIn;
            benchmark.workload = workload.name();
            benchmark.method = method;
            benchmark.handler = handler;
            benchmark.prepare();
            return benchmark.solve();
        }

        double seconds(boolean dropIn) throws RunnerException {
            Map<String, String> parameters = Map.of(
                    "dropIn", Boolean.toString(dropIn),
                    "workload", workload.name(),
                    "method", method,
                    "handler", handler.name());
            return Jmh.seconds(DropInBenchmark.class, "solve", parameters, 12);
        }
    }

    @Override
    public String name() {
        return "dropin";
    }

    @Override
    public void run(PrintStream out) throws RunnerException {
        try (Table table = new Table(
                out, "problem", "method", "handler", "Commons Math, ms", "drop-in, ms", "speed-up", "difference")) {
            for (Handler handler : Handler.values()) {
                compare(table, new Program(Workload.RIGID, "Dopri5", handler));
            }
            compare(table, new Program(Workload.RIGID, "Dop853", Handler.NONE));
            compare(table, new Program(Workload.RIGID, "Dop853", Handler.EVENTS));
            compare(table, new Program(Workload.PLEIADES, "Dopri5", Handler.NONE));
            compare(table, new Program(Workload.LOGISTIC_1E4, "Dopri5", Handler.NONE));
            compare(table, new Program(Workload.DECAY, "Dopri5", Handler.NONE));
        }
    }

    private static void compare(Table table, Program program) throws RunnerException {
        double[] theirs = program.answer(false);
        double[] ours = program.answer(true);
        double difference = 0;
        for (int i = 0; i < ours.length; i++) {
            difference = Math.max(difference, Math.abs(ours[i] - theirs[i]));
        }
        if (!(difference <= AGREEMENT)) {
            throw new IllegalStateException("The answers to " + program + " differ by " + difference);
        }
        double before = program.seconds(false);
        double after = program.seconds(true);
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
