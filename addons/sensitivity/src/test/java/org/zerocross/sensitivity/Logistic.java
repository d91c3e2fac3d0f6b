package org.zerocross.sensitivity;

import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.sensitivity.numerics.Vectors;

/** Logistic growth with exact products, which {@code error} can spoil. */
final class Logistic extends ExplicitProblem implements JacobianVectorProduct, VectorJacobianProduct {
    private final Parameter rate = parameter("rate", 2);
    private final Parameter capacity = parameter("capacity", 3);
    private final double error;
    transient int rhsCalls;
    transient int products;

    Logistic(double error) {
        super(new double[] {1}, 0);
        this.error = error;
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        rhsCalls++;
        yd[0] = rate.value() * y[0] * (1 - y[0] / capacity.value());
    }

    @Override
    public void jacobianTimes(double t, double[] y, boolean[] sw, double[] dy, double[] dp, double[] product) {
        double[] byParameter = new double[2];
        timesJacobian(t, y, sw, new double[] {1}, product, byParameter);
        product[0] = product[0] * dy[0] + Vectors.dot(byParameter, dp);
    }

    @Override
    public void timesJacobian(double t, double[] y, boolean[] sw, double[] w, double[] byState, double[] byParameter) {
        products++;
        double share = y[0] / capacity.value();
        byState[0] = w[0] * rate.value() * (1 - 2 * share);
        byParameter[0] = w[0] * y[0] * (1 - share);
        byParameter[1] = w[0] * rate.value() * share * share * (1 + error);
    }
}
