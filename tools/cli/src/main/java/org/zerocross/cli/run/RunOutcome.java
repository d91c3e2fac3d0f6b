package org.zerocross.cli.run;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.cli.console.Failure;

/** A run that began, with as much of a result as it reached, and its derivatives by parameter if there are any. */
record RunOutcome(Solver solver, Result result, Optional<Failure> failure, Map<String, double[]> sensitivity) {

    /** Runs a simulation on a fresh solver. What is thrown before there is any result passes through. */
    static RunOutcome of(Solver solver, Supplier<Result> simulation) {
        try {
            return new RunOutcome(solver, simulation.get(), Optional.empty(), Map.of());
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (RuntimeException | Error thrown) {
            Result partial;
            try {
                partial = solver.getResult();
            } catch (IllegalStateException neverBegan) {
                throw thrown;
            }
            return new RunOutcome(solver, partial, Optional.of(Failure.of(thrown)), Map.of());
        }
    }

    /** Adds the derivatives of a run that succeeded, or the reason why it has none. */
    RunOutcome differentiated(SensitivityFlags.Job job) {
        try {
            return failure.isPresent() ? this : new RunOutcome(solver, result, failure, job.differentiate(result));
        } catch (RuntimeException | OutOfMemoryError thrown) {
            return new RunOutcome(solver, result, Optional.of(Failure.of(thrown)), Map.of());
        }
    }

    double[] finalOutputs() {
        return result.outputs(result.size() - 1);
    }
}
