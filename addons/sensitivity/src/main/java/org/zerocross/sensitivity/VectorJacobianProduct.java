package org.zerocross.sensitivity;

/** Implemented by a problem to replace the finite differences of its right-hand side in adjoint mode. */
public interface VectorJacobianProduct {
    /**
     * Writes w (df/dy) to {@code byState} and w (df/dp) to {@code byParameter}. Both start as zero.
     *
     * @param byParameter one entry for each of the problem's parameters, in the order of their declaration
     */
    void timesJacobian(double t, double[] y, boolean[] sw, double[] w, double[] byState, double[] byParameter);
}
