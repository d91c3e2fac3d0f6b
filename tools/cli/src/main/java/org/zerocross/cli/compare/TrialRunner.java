package org.zerocross.cli.compare;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.SimulationException;
import org.zerocross.Solver;
import org.zerocross.cli.console.Exit;
import org.zerocross.cli.console.Failure;
import org.zerocross.cli.model.SetFlags;

/** Times runs of one model, each on a fresh problem, and gives up on any that outlasts its time. */
record TrialRunner(Supplier<Problem> problems, double to, SetFlags fixed) {
    /** An interrupted run ends at its next step. One that is stuck within a step is left behind after this long. */
    private static final int GRACE_MILLIS = 500;

    double span() {
        return Math.abs(to - problems.get().getT0());
    }

    /** Runs once, after {@code preparation} has seen the solver. */
    Trial run(Precision precision, double limit, Consumer<Solver> preparation) throws InterruptedException {
        return within(limit, precision, () -> timed(precision, preparation));
    }

    /** Runs at least once and for at least {@code seconds}, and returns the quickest run, or the earlier one. */
    Trial.Finished retime(Trial.Finished earlier, double seconds, double limit) throws InterruptedException {
        Trial later = within(limit, earlier.precision(), () -> {
            long start = System.nanoTime();
            Trial.Finished best = earlier;
            do {
                Trial.Finished next = timed(earlier.precision(), solver -> {});
                best = next.seconds() < best.seconds() ? next : best;
            } while (secondsSince(start) < seconds);
            return best;
        });
        return later instanceof Trial.Finished finished ? finished : earlier;
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    private Trial.Finished timed(Precision precision, Consumer<Solver> preparation) {
        Solver solver = precision.solver().create(problems.get());
        solver.set(Options.VERBOSITY, Options.Verbosity.QUIET);
        solver.set(Options.STORE_ROWS, false);
        solver.set(Options.STORE_EVENTS, false);
        solver.set(Options.MAXSTEPS, Integer.MAX_VALUE);
        precision.options(fixed).forEach(solver::setOption);
        preparation.accept(fixed.applyTo(solver));
        long start = System.nanoTime();
        Result result = solver.simulate(to);
        return new Trial.Finished(precision, result, Math.max(secondsSince(start), 1e-9));
    }

    private static Trial within(double limit, Precision precision, Callable<Trial> work) throws InterruptedException {
        FutureTask<Trial> task = new FutureTask<>(work);
        Thread worker = new Thread(task, "compare");
        worker.setDaemon(true);
        worker.start();
        try {
            return task.get((long) (limit * 1e9), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            Failure failure = new Failure("It ran out of time. Try a larger --budget or an earlier --to", Exit.FAILED);
            return new Trial.Failed(precision, "out of time", failure, true);
        } catch (ExecutionException e) {
            Throwable thrown = Objects.requireNonNullElse(e.getCause(), e);
            Failure failure = Failure.of(thrown);
            boolean refused = failure.exitCode() == Exit.BAD_INPUT;
            String reason = thrown instanceof SimulationException failed
                    ? failed.status().name()
                    : (refused ? "does not fit: " : "")
                            + failure.message().lines().findFirst().orElse("");
            return new Trial.Failed(precision, reason, failure, refused);
        } finally {
            worker.interrupt();
            worker.join(GRACE_MILLIS);
        }
    }
}
