package org.zerocross.kernels.generated;

import org.zerocross.kernels.scheme.Scheme;

/** All that the code of a generated kernel depends on. */
public record KernelShape(Scheme scheme, int dimension, boolean adaptive, boolean lambda) {
    /** HotSpot never compiles a method of more than 8000 bytes. */
    private static final int LARGEST_METHOD = 7500;

    /** Returns a bound on the bytecode for one sum of this many terms over all components. */
    public int bytes(int terms) {
        return dimension * (9 * terms + 40) + 20 * terms + 60;
    }

    /** Stands in for a record's own {@code equals}, which takes some 30 ms to link on first use. */
    public boolean sameAs(KernelShape other) {
        return scheme.equals(other.scheme)
                && dimension == other.dimension
                && adaptive == other.adaptive
                && lambda == other.lambda;
    }

    public boolean fitsTheCompiler() {
        return bytes(scheme.mostTerms) <= LARGEST_METHOD;
    }
}
