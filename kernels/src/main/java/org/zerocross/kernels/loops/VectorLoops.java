package org.zerocross.kernels.loops;

import org.zerocross.kernels.scheme.Combination;
import org.zerocross.kernels.step.Workspace;

/** The passes of a step over the components from {@code from} up to {@code to}. */
public interface VectorLoops {
    /** From this length on, code generated for the model would gain under a tenth on the shared loops. */
    int LONG = 512;

    /** Returns loops that HotSpot has compiled, or will compile, for vectors of about this length. */
    static VectorLoops forLength(int length) {
        return length < LONG ? FusedLoops.INSTANCE : LongVectorLoops.INSTANCE;
    }

    /** Sets out to h times the combination, added from left to right. */
    void sum(double[] out, Combination c, double h, double[][] k, int from, int to);

    /**
     * Sets out to y plus h times the combination. The last term is added after y, so that the newest slope is one
     * multiplication and one addition away from the next stage.
     */
    void advance(double[] out, double[] y, Combination c, double h, double[][] k, int from, int to);

    /** Sets the workspace's scratch vector to h times an error estimate, each component weighted by its tolerance. */
    void weightedError(Workspace w, Combination estimate, double h, int from, int to);

    /** Sets out to x out + addend, which is one step of Horner's rule. */
    void multiplyAdd(double[] out, double x, double[] addend, int from, int to);

    /** Adds squares into four totals in turn, so that an addition need not wait for the one before. */
    double sumOfSquares(double[] v, int from, int to);
}
