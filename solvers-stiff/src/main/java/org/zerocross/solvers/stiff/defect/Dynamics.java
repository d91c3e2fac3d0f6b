package org.zerocross.solvers.stiff.defect;

import java.util.stream.IntStream;
import org.zerocross.ImplicitProblem;
import org.zerocross.solvers.stiff.linear.IterationMatrix;
import org.zerocross.solvers.stiff.linear.Vectors;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** The problem's equations, as a stepper calls them. Their clock can be stopped while the stepper's own runs on. */
public final class Dynamics {
    private final StepContext context;
    private final IterationMatrix matrix;
    private final boolean implicit;
    private final boolean plain;
    private final int[] suppressed;
    private final double[] product;

    /** NaN while the clock runs. */
    private double stoppedAt = Double.NaN;

    private boolean resuming;

    public Dynamics(StepContext context, IterationMatrix matrix, boolean suppressesAlgebraic) {
        this.context = context;
        this.matrix = matrix;
        implicit = context.anyProblem() instanceof ImplicitProblem;
        plain = isPlain(context);
        suppressed = suppressesAlgebraic
                ? IntStream.range(0, context.dimension())
                        .filter(context::isAlgebraic)
                        .toArray()
                : new int[0];
        product = new double[context.dimension()];
    }

    /** Has the problem see this time, whatever the stepper's. */
    public void stopClock(double t) {
        stoppedAt = t;
    }

    public void releaseClock() {
        stoppedAt = Double.NaN;
    }

    /** Returns the time that the problem is to see when the stepper's is {@code t}. */
    public double time(double t) {
        return Double.isNaN(stoppedAt) ? t : stoppedAt;
    }

    /** Starts a stepper anew in the middle of a step, where the runtime has no derivative to offer. */
    public void resume(Stepper stepper, double t, double[] y) {
        resuming = true;
        try {
            stepper.start(t, y);
        } finally {
            resuming = false;
        }
    }

    /** During a start, writes y' if the problem is not plain. On {@link #resume} the stepper's last y' must do. */
    public void startDerivative(double[] yd) {
        if (!plain && !resuming) {
            context.startDerivative(yd);
        }
    }

    /** Clears the components of an error that {@code suppress_alg} leaves out of the error test. */
    public void suppress(double[] error) {
        for (int i : suppressed) {
            error[i] = 0;
        }
    }

    /** Returns whether the problem is y' = f, with no mass matrix. */
    public static boolean isPlain(StepContext context) {
        return !(context.anyProblem() instanceof ImplicitProblem)
                && context.massMatrix().isEmpty();
    }

    public boolean isPlain() {
        return plain;
    }

    /** Returns whether the problem is F(t, y, y') = 0. */
    public boolean isImplicit() {
        return implicit;
    }

    /** Writes the model's own function: f(t, y), which ignores yd, or F(t, y, yd). */
    public void value(double t, double[] y, double[] yd, double[] value) {
        if (implicit) {
            context.residual(time(t), y, yd, value);
        } else {
            context.rhs(time(t), y, value);
        }
    }

    /** Writes M yd - f(t, y), or F(t, y, yd). */
    public void residual(double t, double[] y, double[] yd, double[] residual) {
        value(t, y, yd, residual);
        residualFromValue(yd, residual, residual);
    }

    /** The same from a value that is known. The last two arrays may be one. */
    public void residualFromValue(double[] yd, double[] value, double[] residual) {
        if (implicit) {
            Vectors.copy(value, residual);
            return;
        }
        double[] momentum = timesMass(yd, product);
        for (int i = 0; i < residual.length; i++) {
            residual[i] = momentum[i] - value[i];
        }
    }

    /** Returns M x: in {@code spare}, or x itself where there is no mass matrix. */
    public double[] timesMass(double[] x, double[] spare) {
        if (plain) {
            return x;
        }
        matrix.multiplyMass(x, spare);
        return spare;
    }

    public int eventCount() {
        return context.anyProblem().stateEventCount();
    }

    public void events(double t, double[] y, double[] g) {
        context.stateEvents(time(t), y, g);
    }
}
