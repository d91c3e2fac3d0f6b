package org.zerocross.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zerocross.SimulationException;

/** Descends from the start, tries other ways down while the outcome is doubtful, and keeps the best. */
final class Search {
    /** A first step of the parameters' own size seldom leaps onto a plateau, as the optimiser's default of 100 does. */
    private static final double FIRST_STEP = 1;

    /** Few values have many minima, of which the nearest is wanted. */
    private static final double FIRST_STEP_ON_A_PART = 0.1;

    private static final double TIMID_FIRST_STEP = 0.01;
    /** From its far start, NIST's problem MGH17 needs nearly 500. */
    private static final int ITERATIONS_OF_AN_ATTEMPT = 1000;
    /** A part of the data need only lead into the right valley. */
    private static final int ITERATIONS_ON_A_PART = 10;
    /** Noise in a few values can lead far astray, so each retry begins with twice as many. */
    private static final int RETRIES_ON_PARTS = 3;

    private final Model model;
    private final Observations observations;
    private final int maxIterations;
    private final Consumer<FitProgress> listener;
    private final Estimate start;
    /** The best on all of the data, finished or not. */
    private Estimate lowest;

    private int iterations;

    Search(Model model, Observations observations, int maxIterations, Consumer<FitProgress> listener) {
        this.model = model;
        this.observations = observations;
        this.maxIterations = maxIterations;
        this.listener = listener;
        start = model.linearise(model.start(observations));
        lowest = start;
    }

    FitResult run() {
        report();
        int firstPart = start.trial.x.length + 1;
        try {
            Estimate best = descent(start, FIRST_STEP, ITERATIONS_OF_AN_ATTEMPT).finish();
            if (iterations < maxIterations && new Diagnosis(best, model.names()).mayBeAFalseMinimum()) {
                best = better(best, throughGrowingParts(firstPart));
            }
            for (int retry = 1; retry <= RETRIES_ON_PARTS && isWorthARetry(best); retry++) {
                best = better(best, throughGrowingParts(firstPart << retry));
            }
            if (iterations < maxIterations && new Diagnosis(best, model.names()).mayHaveGoneAstray()) {
                best = better(
                        best,
                        descent(start, TIMID_FIRST_STEP, ITERATIONS_OF_AN_ATTEMPT)
                                .finish());
            }
            return result(best, best.isAtAMinimum() ? "" : whyNoMinimum());
        } catch (SimulationException e) {
            if (!Simulator.isInterrupt(e)) {
                throw e;
            }
            return result(lowest, "The fit was interrupted. These are the best values so far.");
        }
    }

    private boolean isWorthARetry(Estimate best) {
        return iterations < maxIterations && new Diagnosis(best, model.names()).missesTheData();
    }

    private static Estimate better(Estimate first, Estimate second) {
        return second.trial.isClearlyBetterThan(first.trial) ? second : first;
    }

    private Descent descent(Estimate from, double firstStep, int most) {
        return new Descent(model, from, firstStep, Math.min(most, maxIterations - iterations), this::count);
    }

    /**
     * Fits the first few values, then twice as many, and so on. A model that oscillates or switches has a false minimum
     * wherever it has slipped a cycle against the data, and over a short time it cannot slip.
     */
    private Estimate throughGrowingParts(int firstPart) {
        Trial reached = start.trial;
        for (int size = firstPart; size < observations.size(); size *= 2) {
            Estimate from = estimateAt(reached, observations.first(size));
            reached = from == null
                    ? start.trial
                    : descent(from, FIRST_STEP_ON_A_PART, ITERATIONS_ON_A_PART).approach().trial;
        }
        Estimate from = Arrays.equals(reached.x, start.trial.x) ? null : estimateAt(reached, observations);
        return from == null
                ? start
                : descent(from, FIRST_STEP, ITERATIONS_OF_AN_ATTEMPT).finish();
    }

    private @Nullable Estimate estimateAt(Trial point, Observations part) {
        Trial trial = model.tryAt(point.x, part, start.trial.footprint);
        return trial == null ? null : model.tryToLinearise(trial);
    }

    private void count(Estimate accepted) {
        iterations++;
        if (accepted.trial.residuals.length == observations.size() && accepted.trial.misfit < lowest.trial.misfit) {
            lowest = accepted;
        }
        report();
    }

    private void report() {
        Map<String, Double> values = new LinkedHashMap<>();
        model.names().forEach(name -> values.put(name, lowest.trial.x[values.size()]));
        listener.accept(new FitProgress(iterations, lowest.trial.sumOfSquares(), Collections.unmodifiableMap(values)));
    }

    private String whyNoMinimum() {
        if (iterations >= Math.min(maxIterations, ITERATIONS_OF_AN_ATTEMPT)) {
            return "The fit has not converged in " + iterations + " iterations. Start again from these values.";
        }
        return "The fit has stalled short of a minimum. Try other starting values, or bounds."
                + (model.lastFailure().isEmpty() ? "" : " The last trial point that failed: " + model.lastFailure());
    }

    private FitResult result(Estimate best, String whyNotConverged) {
        List<String> warnings = new ArrayList<>();
        if (!whyNotConverged.isEmpty()) {
            warnings.add(whyNotConverged);
        }
        warnings.addAll(new Diagnosis(best, model.names()).warnings());
        return new FitResult(model.names(), best, iterations, whyNotConverged.isEmpty(), warnings);
    }
}
