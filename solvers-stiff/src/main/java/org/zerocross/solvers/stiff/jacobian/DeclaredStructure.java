package org.zerocross.solvers.stiff.jacobian;

import java.util.Optional;
import org.zerocross.Band;
import org.zerocross.ImplicitProblem;
import org.zerocross.Jacobian;
import org.zerocross.Problem;
import org.zerocross.SparseMatrix;
import org.zerocross.Sparsity;
import org.zerocross.linear.SparsePattern;
import org.zerocross.solvers.stiff.linear.BandIterationMatrix;
import org.zerocross.solvers.stiff.linear.BandShape;
import org.zerocross.solvers.stiff.linear.IterationMatrix;
import org.zerocross.solvers.stiff.linear.SparseIterationMatrix;
import org.zerocross.spi.StepContext;

/** What a problem says of its matrices. A sparsity pattern goes before a band, and either is widened to hold M. */
final class DeclaredStructure {
    /** What is assumed of a pattern that is still to be detected: two species on a plane grid. */
    private static final int USUAL_ROW_LENGTH = 6;

    private final Problem problem;
    private final int size;
    private final Optional<SparseMatrix> mass;
    private final Optional<Sparsity> sparsity;

    DeclaredStructure(StepContext context) {
        problem = context.anyProblem();
        size = context.dimension();
        mass = context.massMatrix();
        sparsity = problem.sparsity();
        int declared = pattern().map(SparseMatrix::size).orElse(size);
        if (declared != size) {
            throw new IllegalArgumentException(
                    "sparsity() is a pattern of size " + declared + ", but the problem has " + size + " components");
        }
    }

    private Optional<SparseMatrix> pattern() {
        return sparsity.flatMap(Sparsity::pattern);
    }

    /** Returns whether M is other than the identity. */
    boolean hasMass() {
        return mass.isPresent() || problem instanceof ImplicitProblem;
    }

    /** Allocates the iteration matrix, and fills in a constant M. */
    IterationMatrix allocate(boolean withComplex) {
        IterationMatrix matrix = sparsity.isPresent()
                ? new SparseIterationMatrix(
                        sparsePattern(), hasMass(), pattern().isEmpty())
                : BandIterationMatrix.allocate(shape(), hasMass(), withComplex);
        mass.ifPresent(entries -> visit(entries, matrix.mass()));
        return matrix;
    }

    private static void visit(SparseMatrix matrix, Jacobian visitor) {
        for (int row = 0; row < matrix.size(); row++) {
            int[] columns = matrix.columns(row);
            double[] values = matrix.values(row);
            for (int k = 0; k < columns.length; k++) {
                visitor.set(row, columns[k], values[k]);
            }
        }
    }

    private SparsePattern sparsePattern() {
        SparsePattern.Builder builder = SparsePattern.builder(size);
        Jacobian add = (row, column, value) -> builder.add(row, column);
        pattern().ifPresent(entries -> visit(entries, add));
        mass.ifPresent(entries -> visit(entries, add));
        for (int i = 0; !hasMass() && i < size; i++) {
            builder.add(i, i);
        }
        return builder.build();
    }

    private BandShape shape() {
        Band band = problem.band().orElse(new Band(size, size));
        int[] widths = {Math.min(band.lower(), size - 1), Math.min(band.upper(), size - 1)};
        mass.ifPresent(entries -> visit(entries, (row, column, value) -> {
            widths[0] = Math.max(widths[0], row - column);
            widths[1] = Math.max(widths[1], column - row);
        }));
        return new BandShape(size, widths[0], widths[1]);
    }

    /** The fill of a sparse matrix is taken to be that of a plane grid, since to know it takes an ordering. */
    LinearisationCost cost() {
        if (sparsity.isEmpty()) {
            BandShape shape = shape();
            return new LinearisationCost(shape.width(), (double) shape.lower() * shape.width());
        }
        double rowLength =
                pattern().isPresent() ? (double) sparsePattern().entries() / size : Math.min(USUAL_ROW_LENGTH, size);
        return new LinearisationCost((int) Math.min(2 * rowLength, size), rowLength * rowLength * Math.sqrt(size));
    }
}
