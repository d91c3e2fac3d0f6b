package org.zerocross.solvers.commonsmath;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.FirstOrderIntegrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.jspecify.annotations.Nullable;
import org.zerocross.Options;
import org.zerocross.kernels.ErrorScale;
import org.zerocross.kernels.FiniteCheck;
import org.zerocross.kernels.InitialStep;
import org.zerocross.solvers.commonsmath.CommonsMathPlugin.Orders;
import org.zerocross.spi.Interpolant;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/**
 * Gets single steps out of an integrator that offers only whole runs. Each attempt is a run in a time that is scaled
 * to make the step go from 0 to 1. The run is cut off as soon as the integrator evaluates for a step of another size,
 * which is its advice for the next attempt, whether it accepted this one or not.
 */
final class CommonsMathStepper implements Stepper {
    /** Beyond any second step, so that the end of the run does not shorten the advice. */
    private static final double FAR = 1e4;

    private static final double SHRINK_AT_LEAST = 0.9;
    private static final double SHRINK_IF_NOT_FINITE = 0.2;

    private final StepContext context;
    private final Orders orders;
    private final FirstOrderIntegrator integrator;
    private final double horizon;
    private final ScaledStep equations = new ScaledStep();
    private final CutOff cutOff = new CutOff();
    private final double[] y;
    private final double[] slope;
    private final double[] scratch;

    private double t;
    private double from;
    private double to;
    private boolean slopeKnown;
    private double advisedSize;
    private int faulty = -1;
    private @Nullable StepInterpolator accepted;

    private CommonsMathStepper(StepContext context, Orders orders, FirstOrderIntegrator integrator, double horizon) {
        this.context = context;
        this.orders = orders;
        this.integrator = integrator;
        this.horizon = horizon;
        y = new double[context.dimension()];
        slope = new double[y.length];
        scratch = new double[y.length];
        integrator.addStepHandler(equations);
    }

    static Stepper fixed(StepContext context, Orders orders, CommonsMathPlugin.Fixed method) {
        return new CommonsMathStepper(context, orders, method.create(1), 1);
    }

    static Stepper adaptive(StepContext context, Orders orders, CommonsMathPlugin.Adaptive method) {
        ErrorScale scale = new ErrorScale(context);
        double[] atol = new double[context.dimension()];
        double[] rtol = new double[context.dimension()];
        Arrays.setAll(atol, i -> scale.allowed(i, 0));
        Arrays.setAll(rtol, context.option(Options.RTOL)::get);
        var integrator = method.create(0, FAR, atol, rtol);
        integrator.setInitialStepSize(1);
        return new CommonsMathStepper(context, orders, integrator, FAR);
    }

    @Override
    public void start(double tStart, double[] yStart) {
        t = tStart;
        System.arraycopy(yStart, 0, y, 0, y.length);
        slopeKnown = false;
        advisedSize = 0;
    }

    @Override
    public double stepSize() {
        if (advisedSize == 0) {
            advisedSize = new InitialStep(context, new ErrorScale(context), orders.step())
                    .estimate(t, y, slope(), scratch, new double[y.length]);
        }
        return advisedSize;
    }

    private double[] slope() {
        if (!slopeKnown) {
            context.rhs(t, y, slope);
            slopeKnown = true;
        }
        return slope;
    }

    @Override
    public Outcome attempt(double tEnd) {
        from = t;
        to = tEnd;
        accepted = null;
        faulty = -1;
        double ratio = runUntilCutOff();
        double size = Math.abs(to - from);
        StepInterpolator step = accepted;
        if (step != null) {
            step.setInterpolatedTime(1);
            faulty = FiniteCheck.firstNotFinite(step.getInterpolatedState());
        }
        if (faulty >= 0 || Double.isNaN(ratio)) {
            advisedSize = size * SHRINK_IF_NOT_FINITE;
            return Outcome.NOT_FINITE;
        }
        if (step == null) {
            advisedSize = size * (ratio > 0 ? Math.min(ratio, SHRINK_AT_LEAST) : SHRINK_IF_NOT_FINITE);
            return Outcome.ERROR_TOO_LARGE;
        }
        System.arraycopy(step.getInterpolatedState(), 0, y, 0, y.length);
        t = to;
        slopeKnown = false;
        advisedSize = size * ratio;
        return Outcome.ACCEPTED;
    }

    /** Returns the size of the step that the integrator went on to, as a multiple of this one. */
    private double runUntilCutOff() {
        try {
            integrator.integrate(equations, 0, y, horizon, scratch);
            return 1;
        } catch (CutOff e) {
            return integrator.getCurrentSignedStepsize();
        }
    }

    @Override
    public double[] state() {
        return y;
    }

    @Override
    public int faultyComponent() {
        return faulty;
    }

    @Override
    public boolean acceptsOnlyFiniteStates() {
        return true;
    }

    @Override
    public Interpolant interpolant() {
        return new Interpolant() {
            @Override
            public void evaluate(double time, double[] out) {
                StepInterpolator step = Objects.requireNonNull(accepted);
                step.setInterpolatedTime((time - from) / (to - from));
                System.arraycopy(step.getInterpolatedState(), 0, out, 0, out.length);
            }

            @Override
            public int degree() {
                return orders.degree();
            }
        };
    }

    /** The problem in the time of one step, which also watches what the integrator does with that step. */
    private final class ScaledStep implements FirstOrderDifferentialEquations, StepHandler {
        @Override
        public int getDimension() {
            return y.length;
        }

        @Override
        public void computeDerivatives(double share, double[] state, double[] yd) {
            if (accepted != null && share == 1) {
                // The first stage of the next step, asked for before that step has a size. It is never used.
                return;
            }
            if (share == 0) {
                System.arraycopy(slope(), 0, yd, 0, yd.length);
            } else if (accepted != null || integrator.getCurrentSignedStepsize() != 1) {
                throw cutOff;
            } else {
                context.rhs(share >= 1 ? to : from + share * (to - from), state, yd);
            }
            for (int i = 0; i < yd.length; i++) {
                yd[i] *= to - from;
            }
            // Commons Math would take a NaN for an error that is small enough.
            faulty = FiniteCheck.firstNotFinite(yd);
            if (faulty >= 0) {
                throw cutOff;
            }
        }

        @Override
        public void init(double t0, double[] y0, double tEnd) {}

        @Override
        public void handleStep(StepInterpolator step, boolean isLast) {
            accepted = step.copy();
        }
    }

    /** Thrown at every step, so it carries no stack trace. */
    private static final class CutOff extends RuntimeException {
        private static final long serialVersionUID = 1L;

        CutOff() {
            super(null, null, false, false);
        }
    }
}
