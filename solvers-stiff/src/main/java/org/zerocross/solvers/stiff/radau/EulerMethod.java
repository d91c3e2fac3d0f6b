package org.zerocross.solvers.stiff.radau;

import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.solvers.stiff.step.ErrorShapes;
import org.zerocross.solvers.stiff.step.ImplicitMethod;
import org.zerocross.solvers.stiff.step.NewtonIteration;
import org.zerocross.solvers.stiff.step.StepWorkspace;
import org.zerocross.spi.Stepper.Outcome;

/** Solves yNew = y + h f(tEnd, yNew). Its interpolant is a straight line, which cannot overshoot. */
public final class EulerMethod implements ImplicitMethod, NewtonIteration.Equations {
    private final StepWorkspace w;
    private final NewtonIteration newton;

    public EulerMethod(StepWorkspace workspace) {
        w = workspace;
        newton = new NewtonIteration(w, this);
    }

    @Override
    public double gamma() {
        return 1;
    }

    @Override
    public int errorOrder() {
        return 2;
    }

    @Override
    public ErrorShapes errorShapes() {
        return ErrorShapes.NONE;
    }

    @Override
    public void restart() {
        newton.restart();
    }

    @Override
    public Outcome solve() {
        return newton.solve();
    }

    @Override
    public boolean factorise() {
        return w.factorise(1);
    }

    @Override
    public void guess(boolean extrapolate) {
        Vectors.copy(w.y, w.yNew);
    }

    @Override
    public double correct() {
        double[] correction = w.scratch;
        if (!w.value(w.tEnd, w.yNew, w.yd, correction)) {
            return Double.NaN;
        }
        for (int i = 0; i < w.dimension; i++) {
            correction[i] = w.h * correction[i] - (w.yNew[i] - w.y[i]);
        }
        w.matrix.solve(correction);
        for (int i = 0; i < w.dimension; i++) {
            w.yNew[i] += correction[i];
        }
        return w.measure(correction);
    }

    /** The distance to the trapezoidal rule, damped in the stiff components. */
    @Override
    public double estimateError() {
        for (int i = 0; i < w.dimension; i++) {
            w.scratch[i] = 0.5 * (w.yNew[i] - w.y[i] - w.h * w.slope[i]);
        }
        w.matrix.solve(w.scratch);
        return w.measure(w.scratch);
    }

    @Override
    public int writeBends(double[][] bends) {
        return 0;
    }

    @Override
    public void distrustJacobian() {
        newton.distrustJacobian();
    }

    @Override
    public void accepted() {
        newton.accepted();
    }

    @Override
    public double preferredSize(double allowed) {
        return newton.preferredSize(allowed);
    }
}
