package org.zerocross.solvers.stiff.step;

import org.zerocross.spi.Stepper.Outcome;

/** The formulas of one stiff method, at work on a {@link StepWorkspace}. The rest is {@link ImplicitStepper}'s. */
public interface ImplicitMethod {
    /** Returns the gamma of the matrix I - gamma h J that a step leaves factorised. */
    double gamma();

    /** Returns the power of h that the error estimate is proportional to. */
    int errorOrder();

    /** Returns how the interpolant errs in a very stiff component. */
    ErrorShapes errorShapes();

    /** Forgets earlier steps. */
    default void restart() {}

    /** Computes the state at the step's end. {@link Outcome#ACCEPTED} means no more than that there is one. */
    Outcome solve();

    /** Returns the error of the step just solved, as a share of the tolerance. */
    double estimateError();

    /** Writes the terms that bend the interpolant of the step just solved, and returns how many there are. */
    int writeBends(double[][] bends);

    /** Learns that the Jacobian did not fit the step. */
    default void distrustJacobian() {}

    /** Learns that the step was accepted. */
    default void accepted() {}

    /** Returns the size to take next, given the one that the error allows. */
    default double preferredSize(double allowed) {
        return allowed;
    }
}
