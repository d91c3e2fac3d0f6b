package org.zerocross.solvers.stiff.step;

import org.zerocross.solvers.stiff.linear.StructuredMatrix;

/** A stiff method that is ready to run, and the Jacobian that its last step used. */
public record StiffStepper(SubSteps stepper, StructuredMatrix jacobian) {}
