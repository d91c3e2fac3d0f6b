package org.zerocross.sensitivity.memory;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;

/**
 * All that a model remembers at one moment: its parameters and whatever its fields lead to. With it a handler can be
 * called again and again as if for the first time, and an earlier part of the run can be visited once more.
 */
public interface Memory {
    /**
     * How one memory differs from another.
     *
     * @param cells the numbers that differ, with their new values
     * @param branches whether something discrete differs
     * @param opaque a field in which something differs that cannot be perturbed on its own, such as a list's element
     */
    public record Changes(
            Map<Cell, Double> cells,
            boolean branches,
            @Nullable String opaque) {}

    /** Takes the model as it is now. Objects of the class {@code foreign} are no part of it. */
    public static Memory of(ExplicitProblem problem, Class<?> foreign) {
        return new Snapshot(problem, foreign, problem.getParameters(), List.of());
    }

    /** Takes the same model as it is now, sharing unchanged arrays with this memory. */
    public Memory retake();

    public void restore();

    public Changes since(Memory base);
}
