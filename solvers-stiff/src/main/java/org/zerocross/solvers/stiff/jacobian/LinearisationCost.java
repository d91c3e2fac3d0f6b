package org.zerocross.solvers.stiff.jacobian;

import org.zerocross.spi.StepContext;

/**
 * What a new Jacobian and its factors would cost, known without allocating them.
 *
 * @param evaluations the calls of the problem for a Jacobian by differences
 * @param operations the multiplications of a factorisation, for each component
 */
public record LinearisationCost(int evaluations, double operations) {
    /** Estimates it from the structure that the problem declares. */
    public static LinearisationCost of(StepContext context) {
        return new DeclaredStructure(context).cost();
    }
}
