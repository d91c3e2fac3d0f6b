package org.zerocross.benchmarks;

import java.util.Optional;
import org.zerocross.Band;
import org.zerocross.ExplicitProblem;
import org.zerocross.Jacobian;
import org.zerocross.SparseMatrix;
import org.zerocross.Sparsity;

/** Turns y' = f into M y' = f. */
final class MassProblem extends ExplicitProblem {
    private final ExplicitProblem plain;
    private final SparseMatrix mass;

    MassProblem(ExplicitProblem plain, SparseMatrix mass) {
        super(plain.getY0(), plain.getT0());
        this.plain = plain;
        this.mass = mass;
    }

    /** Makes one equation in each run of {@code period} algebraic: the last. */
    static MassProblem withAlgebraic(ExplicitProblem plain, int period) {
        SparseMatrix.Builder mass = SparseMatrix.builder(plain.getDimension());
        for (int i = 0; i < plain.getDimension(); i++) {
            if (i % period < period - 1) {
                mass.add(i, i, 1);
            }
        }
        return new MassProblem(plain, mass.build());
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        plain.rhs(t, y, sw, yd);
    }

    @Override
    public boolean jacobian(double t, double[] y, boolean[] sw, Jacobian jacobian) {
        return plain.jacobian(t, y, sw, jacobian);
    }

    @Override
    public Optional<SparseMatrix> sparseMassMatrix() {
        return Optional.of(mass);
    }

    @Override
    public Optional<Band> band() {
        return plain.band();
    }

    @Override
    public Optional<Sparsity> sparsity() {
        return plain.sparsity();
    }
}
