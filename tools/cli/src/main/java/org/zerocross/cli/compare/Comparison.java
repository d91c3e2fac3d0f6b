package org.zerocross.cli.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.zerocross.cli.console.Exit;
import org.zerocross.cli.console.Progress;
import org.zerocross.cli.solvers.Installation;
import org.zerocross.plot.WorkPrecisionPlot;
import org.zerocross.runtime.SolverInfo;

/** The trials of each solver, from coarse to fine, and the reference that gives their errors. */
record Comparison(String model, TrialRunner runner, List<List<Trial>> ladders, ReferenceRun reference) {
    /** Short runs are repeated for this share of the budget, and the quickest counts. */
    private static final double REPEAT_SHARE = 0.01;
    /** The first round warms up the JIT compiler for the second. */
    private static final int TIMING_ROUNDS = 2;

    static Comparison of(String model, TrialRunner runner, List<SolverInfo> solvers, double budget)
            throws InterruptedException {
        if (runner.span() == 0) {
            throw new IllegalArgumentException("--to is the model's initial time, so there is nothing to compare");
        }
        try (Progress progress = Progress.start("compare", (1L + TIMING_ROUNDS) * solvers.size())) {
            List<List<Trial>> ladders = new ArrayList<>();
            for (SolverInfo solver : solvers) {
                ladders.add(climb(runner, solver, budget));
                progress.advance();
            }
            List<Trial.Finished> finest = ladders.stream()
                    .flatMap(ladder -> finished(ladder).reduce((coarse, fine) -> fine).stream())
                    .toList();
            if (finest.isEmpty()) {
                throw allFailed(ladders);
            }
            ReferenceRun reference = ReferenceRun.find(runner, finest, budget)
                    .orElseThrow(() -> new IllegalStateException("Errors cannot be measured without two precise runs "
                            + "that finish. Try a larger --budget or more solvers"));
            for (int round = 0; round < TIMING_ROUNDS; round++) {
                for (List<Trial> ladder : ladders) {
                    retime(runner, ladder, budget);
                    progress.advance();
                }
            }
            return new Comparison(model, runner, ladders, reference);
        }
    }

    private static List<Trial> climb(TrialRunner runner, SolverInfo solver, double budget) throws InterruptedException {
        List<Trial> trials = new ArrayList<>();
        List<Precision> ladder = Precision.ladder(solver, runner.span());
        long start = System.nanoTime();
        for (Precision precision : ladder) {
            Trial trial = runner.run(precision, budget - TrialRunner.secondsSince(start), unprepared -> {});
            trials.add(trial);
            if (trial instanceof Trial.Failed failed && failed.hopeless()) {
                break;
            }
        }
        return trials;
    }

    /** Spends at most half of the budget, on the coarser precisions first. */
    private static void retime(TrialRunner runner, List<Trial> ladder, double budget) throws InterruptedException {
        long start = System.nanoTime();
        for (ListIterator<Trial> trials = ladder.listIterator(); trials.hasNext(); ) {
            double left = budget / TIMING_ROUNDS - TrialRunner.secondsSince(start);
            if (trials.next() instanceof Trial.Finished trial && trial.seconds() < left) {
                trials.set(runner.retime(trial, REPEAT_SHARE * Math.min(budget, 1), left));
            }
        }
    }

    /** Prefers a failure in a run to a refusal, and an adaptive solver's to that of one with fixed steps. */
    private static RuntimeException allFailed(List<List<Trial>> ladders) {
        Trial.Failed telling = ladders.stream()
                .map(ladder -> (Trial.Failed) ladder.get(0))
                .min(Comparator.comparingInt(
                                (Trial.Failed trial) -> trial.failure().exitCode())
                        .thenComparing(
                                trial -> !Installation.adapts(trial.precision().solver())))
                .orElseThrow();
        String message = telling.failure().message();
        return telling.failure().exitCode() == Exit.BAD_INPUT
                ? new IllegalArgumentException(message)
                : new IllegalStateException("No solver finished. With "
                        + telling.precision().solver().name() + ": " + message);
    }

    static Stream<Trial.Finished> finished(List<Trial> ladder) {
        return ladder.stream().filter(Trial.Finished.class::isInstance).map(Trial.Finished.class::cast);
    }

    /** Returns the error of a trial, and never less than the reference can vouch for. */
    double errorOf(Trial.Finished trial) {
        return Math.max(reference.errorOf(trial.result()), reference.uncertainty());
    }

    /** Returns a solver's quickest trial that is accurate enough, and not by luck: all its finer ones are too. */
    Optional<Trial.Finished> quickest(List<Trial> ladder, double accuracy) {
        List<Trial.Finished> reliable = new ArrayList<>();
        finished(ladder).forEach(trial -> {
            if (errorOf(trial) <= accuracy) {
                reliable.add(trial);
            } else {
                reliable.clear();
            }
        });
        return reliable.stream().min(Comparator.comparingDouble(Trial.Finished::seconds));
    }

    /** An error above 10 says only that the run is useless, so it is drawn at 10 and does not stretch the axis. */
    WorkPrecisionPlot plot() {
        WorkPrecisionPlot plot = new WorkPrecisionPlot(model, "seconds", "evaluations");
        ladders.stream()
                .flatMap(Comparison::finished)
                .forEach(trial -> plot.add(
                        trial.precision().solver().name(), Math.min(errorOf(trial), 10), trial.seconds(), (double)
                                Math.max(1, trial.evaluations())));
        return plot;
    }
}
