package org.zerocross.solvers.stiff.step;

/** The values of the stiff options. They are read with the rest, though Auto may build its stiff stepper much later. */
public record StepperSettings(boolean asksProblemForJacobian, double interpolationLimit, boolean suppressesAlgebraic) {}
