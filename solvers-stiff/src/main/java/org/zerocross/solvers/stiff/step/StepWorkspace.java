package org.zerocross.solvers.stiff.step;

import java.util.Arrays;
import org.zerocross.kernels.ErrorScale;
import org.zerocross.kernels.FiniteCheck;
import org.zerocross.solvers.stiff.defect.Dynamics;
import org.zerocross.solvers.stiff.defect.KinkGuard;
import org.zerocross.solvers.stiff.jacobian.Linearisation;
import org.zerocross.solvers.stiff.linear.IterationMatrix;
import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.spi.Statistic;
import org.zerocross.spi.StepContext;

/** The step under way, shared by the stepper, its method and the method's helpers. */
public final class StepWorkspace {
    public final StepContext context;
    public final int dimension;
    public final boolean adaptive;
    public final ErrorScale scale;
    public final Linearisation linearisation;
    /** M - gamma h J. */
    public final IterationMatrix matrix;

    public final Dynamics dynamics;
    public final KinkGuard kinks;

    public final double[] y;
    /** The model's f or F at the start. */
    public final double[] slope;
    /** y' at the start. Without a mass matrix or a residual, it is the same array as the slope. */
    public final double[] yd;

    public final double[] yNew;
    public final double[] ydNew;
    public final double[] slopeNew;
    /** What the last accepted step added to y; before the first, a guess. */
    public final double[] lastChange;
    /** The last error or correction that was measured, in units of the tolerance. */
    public final double[] error;

    public final double[] scratch;

    /** Of each variable, or empty if all are 1. */
    private final int[] indices;

    public double t;
    public double tEnd;
    public double h;
    /** Whether the Jacobian is that of (t, y). */
    public boolean jacobianIsCurrent;
    /** The component that made this attempt singular or not finite, or -1. */
    public int faulty = -1;

    public StepWorkspace(StepContext context, StepperSettings settings, boolean withComplex) {
        this.context = context;
        dimension = context.dimension();
        adaptive = !context.fixedSteps();
        scale = new ErrorScale(context);
        linearisation = new Linearisation(context, scale, settings.asksProblemForJacobian(), withComplex);
        matrix = linearisation.matrix();
        dynamics = new Dynamics(context, matrix, settings.suppressesAlgebraic());
        kinks = new KinkGuard(dynamics, linearisation, scale, dimension);
        indices = higherIndices(context);
        y = new double[dimension];
        slope = new double[dimension];
        yNew = new double[dimension];
        slopeNew = new double[dimension];
        yd = dynamics.isPlain() ? slope : new double[dimension];
        ydNew = new double[dimension];
        lastChange = new double[dimension];
        error = new double[dimension];
        scratch = new double[dimension];
    }

    /** Returns the differentiation index of each variable, or none if the problem is an ODE or of index 1. */
    public static int[] higherIndices(StepContext context) {
        if (Dynamics.isPlain(context)) {
            return new int[0];
        }
        int[] indices = new int[context.dimension()];
        Arrays.setAll(indices, context.anyProblem()::differentiationIndex);
        return Arrays.stream(indices).anyMatch(index -> index > 1) ? indices : new int[0];
    }

    /** Returns the time at a share of the step, which rounding cannot carry past its end. */
    public double timeAt(double share) {
        return share == 1 ? tEnd : t + share * h;
    }

    /** Evaluates f or F, and returns whether it is finite. */
    public boolean value(double time, double[] state, double[] derivative, double[] result) {
        dynamics.value(time, state, derivative, result);
        return isFinite(result);
    }

    public boolean isFinite(double[] values) {
        return passes(FiniteCheck.firstNotFinite(values));
    }

    /** Makes the Jacobian that of the step's start, and returns whether it is finite. */
    public boolean lineariseAtStart() {
        jacobianIsCurrent = jacobianIsCurrent || passes(kinks.linearise(t, y, yd, slope, h, lastChange));
        return jacobianIsCurrent;
    }

    /** Makes the Jacobian that of the step's end as it stands, and returns whether it is finite. */
    public boolean lineariseAtEnd() {
        jacobianIsCurrent = false;
        return value(tEnd, yNew, ydNew, slopeNew)
                && passes(kinks.linearise(tEnd, yNew, ydNew, slopeNew, h, lastChange));
    }

    /** Factorises M - gamma h J, and returns whether it is regular. */
    public boolean factorise(double gamma) {
        context.count(Statistic.FACTORISATIONS, 1);
        return passes(matrix.factorise(gamma * h));
    }

    /** Takes the index of a faulty component, or -1, and returns whether there was none. */
    public boolean passes(int component) {
        faulty = component;
        return component < 0;
    }

    /** Returns the norm of a vector in units of the tolerance, and leaves the scaled vector in {@link #error}. */
    public double measure(double[] vector) {
        Vectors.copy(vector, error);
        return weighedNorm();
    }

    /** The same for an error estimate, which may leave the algebraic variables out. */
    public double measureError(double[] estimate) {
        Vectors.copy(estimate, error);
        dynamics.suppress(error);
        return weighedNorm();
    }

    /** A variable of index k converges more slowly by k - 1 powers of h, and is weighed by those, as in RADAU5. */
    private double weighedNorm() {
        for (int i = 0; i < indices.length; i++) {
            double size = Math.min(Math.abs(h), 1);
            error[i] *= indices[i] == 1 ? 1 : indices[i] == 2 ? size : size * size;
        }
        return scale.norm(error, y, yNew);
    }

    /** Returns whether any variable has index 2 or 3. */
    boolean hasHigherIndex() {
        return indices.length > 0;
    }
}
