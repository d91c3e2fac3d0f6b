package org.zerocross.cli.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.zerocross.Result;
import org.zerocross.StepListener;
import org.zerocross.cli.solvers.Installation;
import org.zerocross.cli.text.Numbers;

/** The stand-in for the true solution: of three very precise runs, one of the two that agree best. */
final class ReferenceRun {
    private static final double[] TOLERANCES = {1e-13, 1e-11};
    private static final int RUNS = 3;
    /** The search for a reference may take as long as this many solvers. */
    private static final int BUDGETS = 9;
    /** A state that stays this far below the largest may be rounding noise, so it is not its own yardstick. */
    private static final double SMALLEST_RELATIVE_SCALE = 1e-6;

    private static final double ROUNDING = 1e-15;

    private final Run best;
    private final Run witness;
    private final double span;

    private ReferenceRun(Run best, Run witness, double span) {
        this.best = best;
        this.witness = witness;
        this.span = span;
    }

    /**
     * Tries the solvers of the given trials, which are the finest that each one finished, and falls back on the trials
     * themselves. Returns nothing unless two runs can vouch for each other.
     */
    static Optional<ReferenceRun> find(TrialRunner runner, List<Trial.Finished> finest, double budget)
            throws InterruptedException {
        List<Precision> promising = finest.stream()
                .sorted(Comparator.comparing((Trial.Finished trial) ->
                                !Installation.adapts(trial.precision().solver()))
                        .thenComparingDouble(trial -> trial.precision().value())
                        .thenComparingLong(Trial.Finished::evaluations))
                .map(Trial.Finished::precision)
                .toList();
        List<Run> runs = new ArrayList<>();
        for (double tolerance : TOLERANCES) {
            List<Precision> precisions = promising.stream()
                    .filter(precision -> Installation.adapts(precision.solver()))
                    .map(precision -> new Precision(precision.solver(), tolerance))
                    .toList();
            collect(runs, runner, precisions, budget * BUDGETS / RUNS);
        }
        collect(runs, runner, promising, budget * BUDGETS / RUNS);
        double span = runner.span();
        List<ReferenceRun> pairs = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            for (int j = i + 1; j < runs.size(); j++) {
                pairs.add(new ReferenceRun(runs.get(i), runs.get(j), span));
            }
        }
        return pairs.stream().min(Comparator.comparingDouble(ReferenceRun::uncertainty));
    }

    private static void collect(List<Run> runs, TrialRunner runner, List<Precision> precisions, double seconds)
            throws InterruptedException {
        long start = System.nanoTime();
        for (Precision precision : precisions) {
            double left = seconds - TrialRunner.secondsSince(start);
            if (runs.size() == RUNS || left <= 0) {
                return;
            }
            Peaks peaks = new Peaks();
            if (runner.run(precision, left, solver -> solver.addStepListener(peaks)) instanceof Trial.Finished trial) {
                peaks.include(trial.result().finalState());
                runs.add(new Run(trial, peaks));
            }
        }
    }

    /**
     * Returns the largest error in the final state, each component's relative to the largest size that it reaches. The
     * final time counts too, since a model may terminate.
     */
    double errorOf(Result result) {
        Result truth = best.trial.result();
        double[] y = result.finalState();
        double[] expected = truth.finalState();
        double[] sizes = best.peaks.sizes;
        double largest = Arrays.stream(sizes).max().orElse(0);
        double error = Math.abs(result.finalTime() - truth.finalTime()) / span;
        for (int i = 0; i < y.length; i++) {
            double scale = largest == 0 ? 1 : Math.max(sizes[i], SMALLEST_RELATIVE_SCALE * largest);
            error = Math.max(error, Math.abs(y[i] - expected[i]) / scale);
        }
        return error;
    }

    /** Returns the error below which this reference cannot tell runs apart. */
    double uncertainty() {
        return Math.max(errorOf(witness.trial.result()), ROUNDING);
    }

    String describe() {
        return best + ", which agrees with " + witness + " to " + Numbers.rounded(uncertainty(), 2);
    }

    private record Run(Trial.Finished trial, Peaks peaks) {
        @Override
        public String toString() {
            return trial.precision().solver().name() + " at "
                    + trial.precision().label();
        }
    }

    /** The largest magnitude of each component. */
    private static final class Peaks implements StepListener {
        private double[] sizes = {};

        @Override
        public void stepAccepted(double t, double[] y, double h) {
            include(y);
        }

        void include(double[] y) {
            if (sizes.length == 0) {
                sizes = new double[y.length];
            }
            for (int i = 0; i < y.length; i++) {
                sizes[i] = Math.max(sizes[i], Math.abs(y[i]));
            }
        }
    }
}
