package org.zerocross.cli.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.cli.console.Failure;

/** A run that began, with as much of a result as it reached, and its derivatives by parameter if there are any. */
public record RunOutcome(
        ExplicitProblem problem,
        Solver solver,
        Result result,
        Optional<Failure> failure,
        Map<String, double[]> sensitivity) {
    /** Runs a simulation on a fresh solver. What is thrown before there is any result passes through. */
    public static RunOutcome of(ExplicitProblem problem, Solver solver, Supplier<Result> simulation) {
        try {
            return new RunOutcome(problem, solver, simulation.get(), Optional.empty(), Map.of());
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (RuntimeException | Error thrown) {
            Result partial;
            try {
                partial = solver.getResult();
            } catch (IllegalStateException neverBegan) {
                throw thrown;
            }
            return new RunOutcome(problem, solver, partial, Optional.of(Failure.of(thrown)), Map.of());
        }
    }

    /** Adds the derivatives of a run that succeeded, or the reason why it has none. */
    RunOutcome differentiated(SensitivityFlags.Job job) {
        try {
            return failure.isPresent()
                    ? this
                    : new RunOutcome(problem, solver, result, failure, job.differentiate(result));
        } catch (RuntimeException | OutOfMemoryError thrown) {
            return new RunOutcome(problem, solver, result, Optional.of(Failure.of(thrown)), Map.of());
        }
    }

    /** Returns the names of a row's cells: the time, then the states. */
    List<String> columns() {
        return Stream.concat(
                        Stream.of("t"),
                        IntStream.range(0, problem.getDimension()).mapToObj(problem::stateName))
                .toList();
    }

    /** Returns the event functions that fired in an entry of the log. */
    IntStream fired(EventInfo event) {
        return IntStream.range(0, problem.stateEventCount()).filter(i -> event.state(i) != 0);
    }
}
