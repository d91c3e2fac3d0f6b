package org.zerocross.spi;

import java.util.Optional;
import org.zerocross.ExplicitProblem;
import org.zerocross.Option;
import org.zerocross.Problem;
import org.zerocross.SparseMatrix;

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
        anyProblem().stateEvents(t, y, switches(), g);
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

    /**
     * Returns the problem, for what it offers beside the right-hand side.
     *
     * @throws IllegalStateException if it is implicit, which only a solver that claims to support that can meet
     */
    ExplicitProblem problem();

    /** Returns the problem, of either kind. */
    default Problem anyProblem() {
        return problem();
    }

    /** Returns the mass matrix of an explicit problem, unless it is the identity. A new one brings a new stepper. */
    default Optional<SparseMatrix> massMatrix() {
        return Optional.empty();
    }

    /** Returns whether an implicit problem calls a component algebraic, or its column of the mass matrix is zero. */
    default boolean isAlgebraic(int component) {
        return false;
    }

    /** Evaluates the residual of an implicit problem in the current mode, and counts the call. */
    default void residual(double t, double[] y, double[] yd, double[] r) {
        throw new IllegalStateException("The problem is not implicit");
    }

    /** During {@link Stepper#start}, writes the consistent y' of an implicit problem, or one with a mass matrix. */
    default void startDerivative(double[] yd) {
        throw new IllegalStateException("The problem is not implicit, and has no mass matrix");
    }

    /** Returns the switches to pass to the problem: always the same array, not to be written. */
    boolean[] switches();

    /**
     * Counts a call of the problem's right-hand side that the stepper is about to make itself, and returns the time to
     * pass to it. Only generated code, which wants a call site of its own, needs this in place of {@link #rhs}.
     */
    double beforeRhs(double t);
}
