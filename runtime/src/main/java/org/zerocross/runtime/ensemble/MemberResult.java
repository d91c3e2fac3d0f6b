package org.zerocross.runtime.ensemble;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.SimulationException;
import org.zerocross.Status;

/** How one member ended, well or badly. */
public final class MemberResult {
    private final Member member;
    private final @Nullable Problem problem;
    private final double[] parameterValues;
    private final @Nullable Result result;
    private final EventTally unstored;
    private final @Nullable Throwable failure;

    MemberResult(
            Member member,
            @Nullable Problem problem,
            double[] parameterValues,
            @Nullable Result result,
            EventTally unstored,
            @Nullable Throwable failure) {
        this.unstored = unstored;
        this.member = member;
        this.problem = problem;
        this.parameterValues = parameterValues;
        this.result = result;
        this.failure = failure;
    }

    /** Returns the member's index and seed. */
    public Member member() {
        return member;
    }

    /** Returns the problem as the run left it, unless it could not be made or is implicit. */
    public Optional<ExplicitProblem> problem() {
        return problem instanceof ExplicitProblem explicit ? Optional.of(explicit) : Optional.empty();
    }

    /** The same for a problem of either kind. */
    public Optional<Problem> anyProblem() {
        return Optional.ofNullable(problem);
    }

    /** Returns the values that the problem's parameters had at the start, in the order of their declaration. */
    public Map<String, Double> parameters() {
        List<Parameter> declared = problem == null ? List.of() : problem.getParameters();
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < parameterValues.length; i++) {
            values.put(declared.get(i).name(), parameterValues[i]);
        }
        return Collections.unmodifiableMap(values);
    }

    /** Returns whether the run completed or was terminated by its model. */
    public boolean succeeded() {
        return failure == null;
    }

    /** Returns how the run ended; {@link Status#EXCEPTION} also if it never began. */
    public Status status() {
        return result == null || threw() ? Status.EXCEPTION : result.status();
    }

    private boolean threw() {
        // A model that runs a simulation of its own can throw a SimulationException too.
        return failure != null
                && !(failure instanceof SimulationException own && result != null && own.status() == result.status());
    }

    /** Returns the {@link SimulationException}, or whatever else was thrown, if the member failed. */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    /** Returns the result, which for a failed run ends at the last good point. It is empty if the run never began. */
    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    /**
     * Returns the last good time.
     *
     * @throws IllegalStateException if the run never began
     */
    public double finalTime() {
        return begun().finalTime();
    }

    /**
     * Returns the last good state.
     *
     * @throws IllegalStateException if the run never began
     */
    public double[] finalState() {
        return begun().finalState();
    }

    /** Returns the number of entries that the event log has, or would have had with {@code store_events}. */
    public long eventCount() {
        return unstored.count() + (result == null ? 0 : result.events().size());
    }

    /** Returns the time of the first of them. */
    public OptionalDouble firstEventTime() {
        if (result != null && !result.events().isEmpty()) {
            return OptionalDouble.of(result.events().get(0).t());
        }
        return unstored.count() > 0 ? OptionalDouble.of(unstored.first()) : OptionalDouble.empty();
    }

    private Result begun() {
        if (result == null) {
            throw new IllegalStateException("Member " + member.index() + " never began: " + failure, failure);
        }
        return result;
    }

    @Override
    public String toString() {
        return "Member " + member.index() + ": " + status() + (failure == null ? "" : ", " + failure);
    }
}
