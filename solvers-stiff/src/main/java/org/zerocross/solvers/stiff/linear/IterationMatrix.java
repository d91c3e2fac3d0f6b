package org.zerocross.solvers.stiff.linear;

/**
 * The matrix M - c J that an implicit step solves with, and its factors for one real and one complex c. For M y' = f,
 * J is df/dy, and for F(t, y, y') = 0, M is dF/dy' and J is -dF/dy. Whether it is dense, banded or sparse is hidden.
 */
public interface IterationMatrix {
    /** Returns J. Writing to it leaves the factors as they are. */
    StructuredMatrix jacobian();

    /** Returns M, for a matrix that was made with one other than the identity. */
    StructuredMatrix mass();

    /** Makes room for any entries that were set where there was none, and returns whether they must be set again. */
    default boolean makeRoom() {
        return false;
    }

    /** Returns about how many solves take as long as a factorisation. */
    double solvesPerFactorisation();

    /** Writes M x to {@code product}, which must be another array. */
    void multiplyMass(double[] x, double[] product);

    /** Factorises M - c J. Returns the column in which it proved singular, or -1. */
    int factorise(double c);

    /** Replaces b by the solution of (M - c J) x = b. */
    void solve(double[] b);

    /** As {@link #factorise(double)}, for a complex c. The real factors stay. */
    int factorise(double cRe, double cIm);

    /** As {@link #solve(double[])}, with the complex factors. */
    void solve(double[] bRe, double[] bIm);
}
