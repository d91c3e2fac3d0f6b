package org.zerocross.solvers.stiff.linear;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zerocross.linear.SparseLu;
import org.zerocross.linear.SparsePattern;

/**
 * An iteration matrix whose M and J share one sparse pattern. The complex system is solved as a real one of twice the
 * size, in which each entry is a block of two by two.
 */
public final class SparseIterationMatrix implements IterationMatrix {
    private final PatternMatrix jacobian;
    private final PatternMatrix mass;
    private final boolean massIsIdentity;
    private final boolean growing;

    private SparsePattern.@Nullable Builder setOutside;

    /** Null until they are needed, and again after the pattern has grown. */
    private @Nullable Factors real;

    private @Nullable Factors complex;

    private static final class Factors {
        final SparsePattern pattern;
        final SparseLu lu;
        final double[] values;
        final double[] vector;

        Factors(SparsePattern pattern) {
            this.pattern = pattern;
            lu = new SparseLu(pattern);
            values = new double[pattern.entries()];
            vector = new double[pattern.size()];
        }
    }

    /** The pattern must hold the entries of M, which are the diagonal if it is the identity. Setting an entry outside it is an error, unless it is {@code growing}. */
    public SparseIterationMatrix(SparsePattern pattern, boolean withMass, boolean growing) {
        this.growing = growing;
        jacobian = new PatternMatrix(pattern, this::setOutside);
        mass = new PatternMatrix(pattern, this::setOutside);
        massIsIdentity = !withMass;
        for (int i = 0; massIsIdentity && i < pattern.size(); i++) {
            mass.set(i, i, 1);
        }
    }

    /** Returns whether the pattern is to be detected. */
    public boolean isGrowing() {
        return growing;
    }

    private void setOutside(int row, int column, double value) {
        if (!growing) {
            throw Refusals.of(row, column, "sparsity() leaves it out");
        }
        if (setOutside == null) {
            setOutside = SparsePattern.builder(pattern().size());
        }
        setOutside.add(row, column);
    }

    @Override
    public boolean makeRoom() {
        SparsePattern.Builder more = setOutside;
        setOutside = null;
        return more != null && include(more);
    }

    private SparsePattern pattern() {
        return jacobian.pattern();
    }

    /** Adds these entries to the pattern, and returns whether any is new. If so, the factors are lost. */
    public boolean include(SparsePattern.Builder more) {
        SparsePattern wider = more.addAll(pattern()).build();
        if (wider.entries() == pattern().entries()) {
            return false;
        }
        jacobian.widen(wider);
        mass.widen(wider);
        real = null;
        complex = null;
        return true;
    }

    @Override
    public PatternMatrix jacobian() {
        return jacobian;
    }

    @Override
    public PatternMatrix mass() {
        return mass;
    }

    @Override
    public void multiplyMass(double[] x, double[] product) {
        if (massIsIdentity) {
            Vectors.copy(x, product);
        } else {
            mass.multiply(x, product);
        }
    }

    @Override
    public double solvesPerFactorisation() {
        return real == null ? 0 : real.lu.solvesPerFactorisation();
    }

    @Override
    public int factorise(double c) {
        if (real == null) {
            real = new Factors(pattern());
        }
        Vectors.combine(1, mass.values(), -c, jacobian.values(), real.values);
        return real.lu.factorise(real.values);
    }

    @Override
    public void solve(double[] b) {
        Objects.requireNonNull(real).lu.solve(b);
    }

    @Override
    public int factorise(double cRe, double cIm) {
        SparsePattern pattern = pattern();
        if (complex == null) {
            complex = new Factors(doubled(pattern));
        }
        double[] values = complex.values;
        for (int column = 0; column < pattern.size(); column++) {
            int left = complex.pattern.start(2 * column);
            int right = complex.pattern.start(2 * column + 1);
            for (int entry = pattern.start(column); entry < pattern.end(column); entry++) {
                double re = mass.values()[entry] - cRe * jacobian.values()[entry];
                double im = -cIm * jacobian.values()[entry];
                values[left++] = re;
                values[left++] = im;
                values[right++] = -im;
                values[right++] = re;
            }
        }
        return complex.lu.factorise(values) >> 1;
    }

    private static SparsePattern doubled(SparsePattern pattern) {
        SparsePattern.Builder blocks = SparsePattern.builder(2 * pattern.size());
        for (int j = 0; j < 2 * pattern.size(); j++) {
            for (int entry = pattern.start(j / 2); entry < pattern.end(j / 2); entry++) {
                blocks.add(2 * pattern.row(entry), j).add(2 * pattern.row(entry) + 1, j);
            }
        }
        return blocks.build();
    }

    @Override
    public void solve(double[] bRe, double[] bIm) {
        Factors factors = Objects.requireNonNull(complex);
        double[] pairs = factors.vector;
        for (int i = 0; i < bRe.length; i++) {
            pairs[2 * i] = bRe[i];
            pairs[2 * i + 1] = bIm[i];
        }
        factors.lu.solve(pairs);
        for (int i = 0; i < bRe.length; i++) {
            bRe[i] = pairs[2 * i];
            bIm[i] = pairs[2 * i + 1];
        }
    }
}
