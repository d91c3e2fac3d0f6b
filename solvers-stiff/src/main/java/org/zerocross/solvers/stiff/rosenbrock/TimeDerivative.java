package org.zerocross.solvers.stiff.rosenbrock;

import org.zerocross.solvers.stiff.jacobian.Linearisation;
import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.solvers.stiff.step.StepWorkspace;

/** Finds the df/dt of a Rosenbrock step, by differences that reach into the step. */
final class TimeDerivative {
    /** Of the step. It magnifies rounding a hundredfold, and leaves a truncation error far below the method's. */
    private static final double PATH_SHARE = 0.01;

    private final StepWorkspace w;
    private final boolean hasEvents;
    /** That of the last step's polynomial. In a stiff component it is far more accurate than f. */
    private final double[] velocity;

    private boolean followsPath;

    TimeDerivative(StepWorkspace workspace) {
        w = workspace;
        hasEvents = w.dynamics.eventCount() > 0;
        velocity = new double[w.dimension];
    }

    void restart() {
        followsPath = false;
    }

    void accepted() {
        followsPath = (hasEvents || w.kinks.factor() < 1) && w.adaptive;
        if (followsPath) {
            Vectors.copy(w.ydNew, velocity);
        }
    }

    /** Writes h^2 df/dt, and returns whether it is finite. The Jacobian must be that of the step. */
    boolean write(double[] drift) {
        return (followsPath && differenceAlongPath(drift)) || differenceInTime(drift);
    }

    /** The increment grows with t, since a model rounds its own functions of t. */
    private boolean differenceInTime(double[] drift) {
        double size = Math.abs(w.h);
        double increment = w.kinks.factor()
                * Linearisation.RELATIVE_INCREMENT
                * Math.sqrt(size)
                * Math.sqrt(Math.max(size, Math.abs(w.t)));
        increment = Math.max(increment, Math.ulp(w.t));
        double time = increment < size ? w.t + Math.copySign(increment, w.h) : w.tEnd;
        if (!w.value(time, w.y, w.yd, drift)) {
            return false;
        }
        double factor = w.h * (w.h / (time - w.t));
        for (int i = 0; i < w.dimension; i++) {
            drift[i] = factor * (drift[i] - w.slope[i]);
        }
        return true;
    }

    /**
     * An event function can be smaller than what the error of 1e-8 in a plain difference does to a step. So this
     * differences to second order along the solution, and takes as df/dt what J leaves of that. The error of J then
     * cancels too.
     */
    private boolean differenceAlongPath(double[] drift) {
        double near = w.timeAt(w.kinks.factor() * PATH_SHARE) - w.t;
        double far = w.timeAt(2 * w.kinks.factor() * PATH_SHARE) - w.t;
        if (near == 0 || far == near || !evaluateOnPath(near, drift) || !evaluateOnPath(far, w.slopeNew)) {
            return false;
        }
        w.matrix.jacobian().multiply(velocity, w.scratch);
        for (int i = 0; i < w.dimension; i++) {
            double nearSlope = (drift[i] - w.slope[i]) / near;
            double farSlope = (w.slopeNew[i] - w.slope[i]) / far;
            drift[i] = w.h * (w.h * ((nearSlope * far - farSlope * near) / (far - near) - w.scratch[i]));
        }
        return true;
    }

    private boolean evaluateOnPath(double offset, double[] f) {
        for (int i = 0; i < w.dimension; i++) {
            w.scratch[i] = w.y[i] + offset * velocity[i];
        }
        return w.value(w.t + offset, w.scratch, w.yd, f);
    }
}
