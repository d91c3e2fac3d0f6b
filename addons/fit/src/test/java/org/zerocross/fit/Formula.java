package org.zerocross.fit;

import java.util.function.Function;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;

/** A problem from lambdas, with the parameters b1, b2 and so on. The array b that they receive begins at b[1]. */
final class Formula extends ExplicitProblem {
    interface Slope {
        double[] at(double t, double[] y, double[] b);
    }

    private final Function<double[], double[]> initial;
    private final Slope slope;
    private final Parameter[] declared;
    private final double[] b;

    Formula(int parameters, int dimension, double t0, Function<double[], double[]> initial, Slope slope) {
        super(new double[dimension], t0);
        this.initial = initial;
        this.slope = slope;
        for (int j = 1; j <= parameters; j++) {
            parameter("b" + j, 1);
        }
        declared = getParameters().toArray(Parameter[]::new);
        b = new double[parameters + 1];
    }

    static double[] vector(double... values) {
        return values;
    }

    private double[] b() {
        for (int j = 1; j < b.length; j++) {
            b[j] = declared[j - 1].value();
        }
        return b;
    }

    @Override
    protected void initialValues(double[] y0) {
        System.arraycopy(initial.apply(b()), 0, y0, 0, y0.length);
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        System.arraycopy(slope.at(t, y, b()), 0, yd, 0, yd.length);
    }
}
