package org.zerocross.sensitivity;

import java.util.Arrays;

/** One number of a run with its derivatives. It is immutable. */
public final class Gradient {
    private final double value;
    private final Variables variables;
    private final double[] derivatives;

    Gradient(double value, Variables variables, double[] derivatives) {
        this.value = value;
        this.variables = variables;
        this.derivatives = derivatives;
    }

    /** Returns the number itself. */
    public double value() {
        return value;
    }

    /** Returns its derivative by a parameter, or throws an {@link IllegalArgumentException} if that was not chosen. */
    public double by(String parameter) {
        return derivatives[variables.indexOf(parameter)];
    }

    /** Returns its derivatives by the chosen parameters, in their order. */
    public double[] byParameters() {
        return Arrays.copyOf(derivatives, variables.parameters().size());
    }

    /**
     * Returns its derivatives by the components of the initial state.
     *
     * @throws IllegalStateException if {@link Sensitivity#initialState} did not include them
     */
    public double[] byInitialState() {
        if (variables.states() == 0) {
            throw new IllegalStateException("The initial state was left out. Call initialState(true) before the run");
        }
        return Arrays.copyOfRange(derivatives, variables.parameters().size(), derivatives.length);
    }

    @Override
    public String toString() {
        return value + " with derivatives " + Arrays.toString(derivatives);
    }
}
