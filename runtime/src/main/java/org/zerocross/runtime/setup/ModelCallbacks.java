package org.zerocross.runtime.setup;

import org.zerocross.ExplicitProblem;
import org.zerocross.ImplicitProblem;
import org.zerocross.Problem;
import org.zerocross.SolverState;

/** Which of the optional callbacks a problem class has, so that a run pays for no others. */
public record ModelCallbacks(
        boolean stateEvents,
        boolean stateEventsWithRates,
        boolean stateEventCount,
        boolean timeEvents,
        boolean stepEvents,
        boolean onRow,
        boolean surfaces,
        boolean bounds) {
    private static final ClassValue<ModelCallbacks> OF_CLASS = new ClassValue<>() {
        @Override
        protected ModelCallbacks computeValue(Class<?> type) {
            Class<?>[] point = {double.class, double[].class, boolean[].class};
            Class<?>[] withRates = {double.class, double[].class, double[].class, boolean[].class, double[].class};
            boolean rates = !ExplicitProblem.class.isAssignableFrom(type) && overrides(type, "stateEvents", withRates);
            return new ModelCallbacks(
                    rates
                            || overrides(
                                    type, "stateEvents", double.class, double[].class, boolean[].class, double[].class),
                    rates,
                    overrides(type, "stateEventCount"),
                    overrides(type, "timeEvents", point),
                    overrides(type, "stepEvents", SolverState.class),
                    overrides(type, "onRow", point),
                    overrides(type, "surface", int.class),
                    overrides(type, "lowerBound", int.class) || overrides(type, "upperBound", int.class));
        }
    };

    public static ModelCallbacks of(Problem problem) {
        return OF_CLASS.get(problem.getClass());
    }

    private static boolean overrides(Class<?> type, String method, Class<?>... parameters) {
        try {
            Class<?> owner = type.getMethod(method, parameters).getDeclaringClass();
            return owner != Problem.class && owner != ImplicitProblem.class;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("The runtime does not match the version of the API", e);
        }
    }
}
