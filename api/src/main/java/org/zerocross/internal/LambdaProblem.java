package org.zerocross.internal;

import org.zerocross.ExplicitProblem;
import org.zerocross.Rhs;

/** A problem made of a lambda. Generated kernels call the lambda directly, since all lambdas share this class. */
public final class LambdaProblem extends ExplicitProblem {
    private final Rhs function;

    public LambdaProblem(Rhs function, double[] y0, double t0) {
        super(y0, t0);
        this.function = function;
    }

    public Rhs function() {
        return function;
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        function.evaluate(t, y, yd);
    }

    @Override
    public String name() {
        return "Problem";
    }
}
