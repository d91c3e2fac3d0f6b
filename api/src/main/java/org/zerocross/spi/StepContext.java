package org.zerocross.spi;

import org.zerocross.ExplicitProblem;
import org.zerocross.Option;

/** All that a stepper knows of the problem and the run. Only the runtime implements it, so it may gain methods. */
public interface StepContext {
    /** Returns the number of state components. */
    int dimension();

    /** Evaluates the right-hand side in the current mode, and counts the call. */
    void rhs(double t, double[] y, double[] yd);

    /** Returns an option's value; for an option that the solver does not have, the default of the argument. */
    <T> T option(Option<T> option);

    /** Returns whether the steps are given, so that no error is to be estimated and no step rejected for it. */
    boolean fixedSteps();

    /** Returns the signed length of the longest step that may come next. It can be infinite, but not zero. */
    double longestStep();

    /**
     * Returns whether the first step after {@link Stepper#start} keeps its size from before an event, in place of the
     * stepper's estimate. A controller may then keep its memory too.
     */
    default boolean keepsStepSize() {
        return false;
    }

    /** Evaluates the problem's event functions in the current mode, at a time within the step, and counts the call. */
    default void stateEvents(double t, double[] y, double[] g) {
        problem().stateEvents(t, y, switches(), g);
    }

    /** Adds to one of the counts that the plugin declared. */
    void count(Statistic statistic, long amount);

    /** Shows a warning, unless the run has shown the same text already or the user asked for quiet. */
    void warn(String message);

    /**
     * Says that stability and not accuracy limits the steps. The runtime acts on {@code on_stiffness}, unless the solver
     * is itself one for stiff problems.
     */
    void reportStiffness();

    /** Returns the problem, for what it offers beside the right-hand side. */
    ExplicitProblem problem();

    /** Returns the switches to pass to the problem: always the same array, not to be written. */
    boolean[] switches();

    /**
     * Counts a call of the problem's right-hand side that the stepper is about to make itself, and returns the time to
     * pass to it. Only generated code, which wants a call site of its own, needs this in place of {@link #rhs}.
     */
    double beforeRhs(double t);
}
