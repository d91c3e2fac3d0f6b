package org.zerocross.sensitivity;

/** Implemented by a problem to replace the finite differences of its right-hand side in forward mode. */
public interface JacobianVectorProduct {
    /**
     * Writes (df/dy) dy + (df/dp) dp to {@code product}, which starts as zero.
     *
     * @param dp one entry for each of the problem's parameters, in the order of their declaration
     */
    void jacobianTimes(double t, double[] y, boolean[] sw, double[] dy, double[] dp, double[] product);
}
