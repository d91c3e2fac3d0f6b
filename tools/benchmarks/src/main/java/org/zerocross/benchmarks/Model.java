package org.zerocross.benchmarks;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.zerocross.ExplicitProblem;

/** A problem that the JVM peers call directly, so that they do not pay for an adapter. */
abstract class Model extends ExplicitProblem implements FirstOrderDifferentialEquations, OrdinaryDifferentialEquation {
    final double end;

    Model(double[] y0, double end) {
        super(y0, 0);
        this.end = end;
    }

    static double[] vector(int n, IntToDoubleFunction component) {
        double[] y = new double[n];
        Arrays.setAll(y, component);
        return y;
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        computeDerivatives(t, y, yd);
    }

    @Override
    public final double[] computeDerivatives(double t, double[] y) {
        double[] yd = new double[y.length];
        computeDerivatives(t, y, yd);
        return yd;
    }
}
