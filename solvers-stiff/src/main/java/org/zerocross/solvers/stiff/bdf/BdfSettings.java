package org.zerocross.solvers.stiff.bdf;

/** The values of Bdf's options. One in {@code checkInterval} of the very stiff steps is checked for a kink. */
public record BdfSettings(
        boolean asksProblemForJacobian, boolean suppressesAlgebraic, int highestOrder, int checkInterval) {}
