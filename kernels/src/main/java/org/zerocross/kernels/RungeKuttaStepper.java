package org.zerocross.kernels;

import org.zerocross.kernels.choice.KernelChoice;
import org.zerocross.kernels.loops.VectorLoops;
import org.zerocross.kernels.scheme.Scheme;
import org.zerocross.kernels.step.Kernel;
import org.zerocross.kernels.step.Workspace;
import org.zerocross.spi.Interpolant;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/**
 * The stepper of any explicit Runge-Kutta method. Extend {@link RungeKuttaPlugin} to offer such a method as it is; this
 * class is for steppers that contain one. It reads the options that {@link RungeKuttaPlugin} declares.
 */
public final class RungeKuttaStepper implements Stepper {
    private final Workspace w;
    private final StepSizeController controller;
    private final StiffnessDetector stiffnessDetector;
    private final KernelChoice kernels;
    private final InitialStep initialStep;

    private double t;
    private double tEnd;
    private double errorSquared = Double.NaN;
    /** Zero until it has been estimated. */
    private double advisedSize;
    /** Whether the workspace holds an accepted step. It stays there, for the interpolant, until the next attempt. */
    private boolean accepted;

    private boolean restarted;
    private boolean endSlopeKnown;
    private boolean interpolantReady;
    private double inverseHalfStep;

    /** Allocates the vectors. Without embedded weights in the tableau, the steps must be fixed. */
    public RungeKuttaStepper(Tableau tableau, StepContext context) {
        Scheme scheme = tableau.scheme();
        if (scheme.errors.length == 0 && !context.fixedSteps()) {
            throw new IllegalArgumentException("A tableau without embedded weights needs fixed steps: set h");
        }
        ErrorScale scale = new ErrorScale(context);
        w = new Workspace(scheme, context, scale.weights());
        controller = new StepSizeController(context, scheme.errorOrder);
        stiffnessDetector = new StiffnessDetector(w);
        kernels = new KernelChoice(w);
        initialStep = new InitialStep(context, scale, scheme.order);
    }

    @Override
    public void start(double tStart, double[] y) {
        System.arraycopy(y, 0, w.y, 0, w.dimension);
        t = tStart;
        accepted = false;
        advisedSize = 0;
        restarted = true;
        w.context.rhs(t, w.y, w.k[0]);
    }

    @Override
    public double stepSize() {
        if (advisedSize == 0) {
            advisedSize = initialStep.estimate(t, w.y, w.k[0], w.scratch, w.yNew);
        }
        return advisedSize;
    }

    @Override
    public Outcome attempt(double end) {
        if (accepted) {
            computeEndSlope();
            w.advance();
            t = tEnd;
            accepted = false;
        } else if (restarted) {
            beginAnew();
        }
        tEnd = end;
        double h = end - t;
        double error = kernels.forNextStep().attempt(t, h, end);
        endSlopeKnown = w.scheme.fsal;
        if (w.adaptive) {
            if (!endSlopeKnown && error <= 1) {
                computeEndSlope();
                error = FiniteCheck.firstNotFinite(w.k[w.scheme.endSlope]) < 0 ? error : Double.NaN;
            }
            advisedSize = controller.nextFromSquare(Math.abs(h), error);
            errorSquared = error;
        }
        if (!(error <= 1)) {
            return firstNotFinite() < 0 ? Outcome.ERROR_TOO_LARGE : Outcome.NOT_FINITE;
        }
        if (w.adaptive) {
            stiffnessDetector.afterAcceptedStep(h, end);
        }
        accepted = true;
        interpolantReady = false;
        return Outcome.ACCEPTED;
    }

    /**
     * If the step size is kept from before an event, the controller's memory holds too. A blank one would take the step
     * for a sudden rise in the error, and shorten the next by a third.
     */
    private void beginAnew() {
        restarted = false;
        if (!w.context.keepsStepSize()) {
            controller.reset();
        }
    }

    private void computeEndSlope() {
        if (!endSlopeKnown) {
            w.context.rhs(tEnd, w.yNew, w.k[w.scheme.endSlope]);
            endSlopeKnown = true;
        }
    }

    /**
     * Returns an estimate of |h| times the magnitude of the dominant eigenvalue in the step just accepted. Near the
     * method's stability boundary, stiffness limits the steps.
     */
    public double stiffness() {
        computeEndSlope();
        return stiffnessDetector.estimate(tEnd - t, tEnd);
    }

    @Override
    public double[] state() {
        return accepted ? w.yNew : w.y;
    }

    @Override
    public double error() {
        return Math.sqrt(errorSquared);
    }

    @Override
    public boolean acceptsOnlyFiniteStates() {
        return true;
    }

    @Override
    public int faultyComponent() {
        int faulty = firstNotFinite();
        if (faulty >= 0 || !w.adaptive) {
            return faulty;
        }
        VectorLoops.forLength(w.dimension).weightedError(w, w.scheme.errors[0], 1, 0, w.dimension);
        faulty = 0;
        for (int i = 1; i < w.dimension; i++) {
            faulty = Math.abs(w.scratch[i]) > Math.abs(w.scratch[faulty]) ? i : faulty;
        }
        return faulty;
    }

    /** Looks at the stages in order, since a NaN spreads to other components from one to the next. */
    private int firstNotFinite() {
        if (errorSquared > 1 && errorSquared < Double.POSITIVE_INFINITY) {
            return -1;
        }
        for (int stage = 0; stage < w.scheme.stages; stage++) {
            int component = FiniteCheck.firstNotFinite(w.k[stage]);
            if (component >= 0) {
                return component;
            }
        }
        int component = FiniteCheck.firstNotFinite(w.yNew);
        return component < 0 && endSlopeKnown ? FiniteCheck.firstNotFinite(w.k[w.scheme.endSlope]) : component;
    }

    @Override
    public Interpolant interpolant() {
        return new Interpolant() {
            @Override
            public void evaluate(double time, double[] y) {
                interpolatingKernel().interpolate(t, inverseHalfStep, time, y);
            }

            @Override
            public void evaluateAll(double[] times, double[][] y) {
                interpolatingKernel().interpolateAll(t, inverseHalfStep, times, y);
            }

            @Override
            public int degree() {
                return w.scheme.dense.length;
            }
        };
    }

    private Kernel interpolatingKernel() {
        if (!interpolantReady) {
            prepareInterpolant();
        }
        return kernels.current();
    }

    private void prepareInterpolant() {
        computeEndSlope();
        w.allocateForInterpolant();
        kernels.current().prepareInterpolant(t, tEnd - t, tEnd);
        // A step of denormal length has no inverse, and its interpolant is flat anyway.
        inverseHalfStep = Math.abs(tEnd - t) < Double.MIN_NORMAL ? 0 : 2 / (tEnd - t);
        interpolantReady = true;
    }
}
