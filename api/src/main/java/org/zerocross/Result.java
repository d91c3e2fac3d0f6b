package org.zerocross;

import java.util.List;

/**
 * The immutable outcome of one {@code simulate} call. The first row is the start and the last row the final state.
 * Arrays are returned as copies.
 */
public interface Result {
    /** Returns how the run ended. */
    Status status();

    /** Returns the number of rows. */
    int size();

    /** Returns the time of a row. The rows before and after an event's handler share theirs. */
    double t(int row);

    /** Returns the state in a row. */
    double[] y(int row);

    /** Returns one component of the state in a row, without copying the rest. */
    double y(int row, int component);

    /**
     * Returns the derivative in a row of an {@link ImplicitProblem}.
     *
     * @throws IllegalStateException if the problem is explicit
     */
    double[] yd(int row);

    /** Returns the switches in a row. */
    boolean[] sw(int row);

    /** Returns the outputs in a row, in the order of their declaration. */
    double[] outputs(int row);

    /** Returns one output in a row, or throws an {@link IllegalArgumentException} that names the nearest. */
    double output(int row, String name);

    /** Returns the time of the last row. */
    double finalTime();

    /** Returns the state in the last row. */
    double[] finalState();

    /** Returns the event log: an entry for each call of the handler and each change that the runtime made, in order. */
    List<EventInfo> events();

    /** Returns the work that the run took. */
    Statistics statistics();

    /**
     * Returns the state at any time of the run; at an event, the state after it. With {@link Options#DENSE_COMPONENTS}
     * it holds those components alone.
     *
     * @throws IllegalStateException if the run kept no {@link Options#DENSE_OUTPUT}
     */
    double[] interpolate(double t);

    /** As {@link #interpolate}, but at an event returns the state before it. */
    double[] interpolateBefore(double t);
}
