package org.zerocross.solvers.stiff.linear;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An iteration matrix that is banded or, with a band of full width, dense. */
public final class BandIterationMatrix implements IterationMatrix {
    private final BandMatrix jacobian;
    private final RealBandLu real;
    private final @Nullable ComplexBandLu complex;

    private BandIterationMatrix(BandShape shape, boolean withComplex) {
        jacobian = new BandMatrix(shape);
        real = new RealBandLu(shape);
        complex = withComplex ? new ComplexBandLu(shape) : null;
    }

    /** Allocates all that it will need, or throws an {@link IllegalArgumentException} if the heap is too small. */
    public static BandIterationMatrix allocate(BandShape shape, boolean withComplex) {
        return new HeapBudget(shape, withComplex ? 3 : 1).allocate(() -> new BandIterationMatrix(shape, withComplex));
    }

    @Override
    public StructuredMatrix jacobian() {
        return jacobian;
    }

    @Override
    public void multiplyMass(double[] x, double[] product) {
        Vectors.copy(x, product);
    }

    @Override
    public int factorise(double c) {
        return real.factorise(c, jacobian);
    }

    @Override
    public void solve(double[] b) {
        real.solve(b);
    }

    @Override
    public int factorise(double cRe, double cIm) {
        return Objects.requireNonNull(complex).factorise(cRe, cIm, jacobian);
    }

    @Override
    public void solve(double[] bRe, double[] bIm) {
        Objects.requireNonNull(complex).solve(bRe, bIm);
    }
}
