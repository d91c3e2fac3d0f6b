package org.zerocross.runtime.dae;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zerocross.Capability;
import org.zerocross.ExplicitProblem;
import org.zerocross.Problem;
import org.zerocross.SparseMatrix;
import org.zerocross.internal.Checks;

/**
 * What a problem declares beyond y' = f, read once and checked.
 *
 * @param mass null for an implicit problem
 * @param index the highest differentiation index of a variable
 */
public record DaeKind(@Nullable SparseMatrix mass, int index) {
    private static final int HIGHEST_INDEX = 3;

    /** Returns null for a plain ODE. */
    public static @Nullable DaeKind of(Problem problem) {
        if (problem instanceof ExplicitProblem explicit) {
            SparseMatrix mass = massOf(explicit);
            return mass == null || isIdentity(mass) ? null : new DaeKind(mass, indexOf(problem));
        }
        return new DaeKind(null, indexOf(problem));
    }

    private static @Nullable SparseMatrix massOf(ExplicitProblem problem) {
        double[][] rows = problem.massMatrix();
        SparseMatrix mass = Checks.present("The result of sparseMassMatrix", problem.sparseMassMatrix())
                .orElse(null);
        if (rows != null && mass != null) {
            throw new IllegalArgumentException(problem.name() + " has both massMatrix and sparseMassMatrix. Give one");
        }
        try {
            mass = rows == null ? mass : SparseMatrix.of(rows);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "The mass matrix of " + problem.name() + " is unusable. " + e.getMessage(), e);
        }
        if (mass != null && mass.size() != problem.getDimension()) {
            throw new IllegalArgumentException("The mass matrix of " + problem.name() + " has " + mass.size()
                    + " rows, but the problem has " + problem.getDimension() + " components");
        }
        return mass;
    }

    private static boolean isIdentity(SparseMatrix mass) {
        return IntStream.range(0, mass.size())
                .allMatch(i -> Arrays.equals(mass.columns(i), new int[] {i}) && mass.values(i)[0] == 1);
    }

    private static int indexOf(Problem problem) {
        int highest = 1;
        for (int i = 0; i < problem.getDimension(); i++) {
            int index = problem.differentiationIndex(i);
            if (index < 1 || index > HIGHEST_INDEX) {
                throw new IllegalArgumentException("differentiationIndex(" + i + ") of " + problem.name() + " is "
                        + index + ". Expected 1, 2 or 3");
            }
            highest = Math.max(highest, index);
        }
        return highest;
    }

    /** Returns what a solver must support. */
    public Set<Capability> needs() {
        Set<Capability> needs = EnumSet.of(mass == null ? Capability.IMPLICIT_PROBLEMS : Capability.MASS_MATRIX);
        if (index > 1) {
            needs.add(Capability.HIGHER_INDEX);
        }
        return needs;
    }

    /** Returns words that follow a problem's name. */
    public String describe() {
        return (mass == null ? "is an implicit problem" : "has a mass matrix")
                + (index > 1 ? " and index " + index : "");
    }
}
