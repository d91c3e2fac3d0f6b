package org.zerocross.sensitivity;

import java.util.Arrays;
import java.util.Map;

/** One number of a run with its derivatives. It is immutable. */
public final class Gradient {
    private final double value;
    private final Map<String, Integer> parameters;

    /** By the parameters, at the indices that their names map to, and then by the initial state, if it was included. */
    private final double[] derivatives;

    Gradient(double value, Map<String, Integer> parameters, double[] derivatives) {
        this.value = value;
        this.parameters = parameters;
        this.derivatives = derivatives;
    }

    /** Returns the number itself. */
    public double value() {
        return value;
    }

    /** Returns its derivative by a parameter, or throws an {@link IllegalArgumentException} if that was not chosen. */
    public double by(String parameter) {
        Integer index = parameters.get(parameter);
        if (index == null) {
            throw new IllegalArgumentException(
                    "'" + parameter + "' is not among the chosen parameters " + parameters.keySet());
        }
        return derivatives[index];
    }

    /** Returns its derivatives by the chosen parameters, in their order. */
    public double[] byParameters() {
        return Arrays.copyOf(derivatives, parameters.size());
    }

    /**
     * Returns its derivatives by the components of the initial state.
     *
     * @throws IllegalStateException if {@link Sensitivity#initialState} did not include them
     */
    public double[] byInitialState() {
        if (derivatives.length == parameters.size()) {
            throw new IllegalStateException("The initial state was left out. Call initialState(true) before the run");
        }
        return Arrays.copyOfRange(derivatives, parameters.size(), derivatives.length);
    }

    @Override
    public String toString() {
        return value + " with derivatives " + Arrays.toString(derivatives);
    }
}
