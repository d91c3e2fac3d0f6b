package org.zerocross.solvers.stiff.linear;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An iteration matrix that is banded or, with a band of full width, dense. */
public final class BandIterationMatrix implements IterationMatrix {
    private final BandMatrix jacobian;
    /** Null for the identity. */
    private final @Nullable BandMatrix mass;

    private final RealBandLu real;
    private final @Nullable ComplexBandLu complex;

    private BandIterationMatrix(BandShape shape, boolean withMass, boolean withComplex) {
        jacobian = new BandMatrix(shape);
        mass = withMass ? new BandMatrix(shape) : null;
        real = new RealBandLu(shape);
        complex = withComplex ? new ComplexBandLu(shape) : null;
    }

    /** Allocates all that it will need, or throws an {@link IllegalArgumentException} if the heap is too small. */
    public static BandIterationMatrix allocate(BandShape shape, boolean withMass, boolean withComplex) {
        return new HeapBudget(shape, withMass ? 2 : 1, withComplex ? 3 : 1)
                .allocate(() -> new BandIterationMatrix(shape, withMass, withComplex));
    }

    @Override
    public StructuredMatrix jacobian() {
        return jacobian;
    }

    @Override
    public StructuredMatrix mass() {
        return Objects.requireNonNull(mass);
    }

    /** Elimination does a row's work once for each diagonal below, but in faster loops than a solve has. */
    @Override
    public double solvesPerFactorisation() {
        return 6 + jacobian.shape.lower() / 6.0;
    }

    @Override
    public void multiplyMass(double[] x, double[] product) {
        if (mass == null) {
            Vectors.copy(x, product);
        } else {
            mass.multiply(x, product);
        }
    }

    @Override
    public int factorise(double c) {
        return real.factorise(c, mass, jacobian);
    }

    @Override
    public void solve(double[] b) {
        real.solve(b);
    }

    @Override
    public int factorise(double cRe, double cIm) {
        return Objects.requireNonNull(complex).factorise(cRe, cIm, mass, jacobian);
    }

    @Override
    public void solve(double[] bRe, double[] bIm) {
        Objects.requireNonNull(complex).solve(bRe, bIm);
    }
}
