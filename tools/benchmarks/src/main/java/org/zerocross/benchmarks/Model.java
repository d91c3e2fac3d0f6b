package org.zerocross.benchmarks;

import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.zerocross.ExplicitProblem;

/** A problem that all three JVM libraries call directly, so that none of them pays for an adapter. */
abstract class Model extends ExplicitProblem implements FirstOrderDifferentialEquations, OrdinaryDifferentialEquation {
    final double end;

    Model(double[] y0, double end) {
        super(y0, 0);
        this.end = end;
    }

    @Override
    public final double[] computeDerivatives(double t, double[] y) {
        double[] yd = new double[y.length];
        computeDerivatives(t, y, yd);
        return yd;
    }
}
