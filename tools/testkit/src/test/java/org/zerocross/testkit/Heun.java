package org.zerocross.testkit;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.zerocross.Capability;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.spi.Interpolant;
import org.zerocross.spi.SolverPlugin;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** Heun's method, with at most one of the mistakes that an author might make. */
final class Heun implements SolverPlugin {
    enum Fault {
        NONE,
        NAME_WITH_SPACE,
        CLAIMS_ORDER_3,
        CLAIMS_STIFF,
        CLAIMS_DAES,
        WRONG_WEIGHT,
        WRONG_NODE,
        FORWARD_ONLY,
        LINEAR_INTERPOLANT,
        INTERPOLANT_MISSES_THE_END,
        UNDERSTATES_DEGREE,
        INTERPOLANT_SPOILS_STATE,
        STALE_SLOPE,
        SHARED_STATE,
        REMEMBERS_RUNS,
        UNCOUNTED_CALLS,
        PEEKS_AHEAD,
        UNREAD_OPTION,
        UNDECLARED_OPTION,
        NEVER_REJECTS,
        IGNORES_TOLERANCE,
        SCALAR_TOLERANCE,
        HIDES_NAN,
        NO_PROGRESS,
        RETURNS_NAN,
        PAST_THE_END,
        HANGS
    }

    private static final Option<Boolean> TURBO = Option.flag("turbo", false, "Makes no difference.");

    private final Fault fault;
    private final double[] shared = new double[2];
    private int starts;

    /** A stepper that hangs waits for this, deaf to interrupts. */
    final Semaphore release = new Semaphore(0);

    Heun(Fault fault) {
        this.fault = fault;
    }

    @Override
    public String name() {
        return fault == Fault.NAME_WITH_SPACE ? "My Heun" : "MyHeun";
    }

    @Override
    public String description() {
        return "Heun's method";
    }

    @Override
    public int order() {
        return fault == Fault.CLAIMS_ORDER_3 ? 3 : 2;
    }

    @Override
    public Set<Capability> supports() {
        if (fault == Fault.CLAIMS_DAES) {
            return EnumSet.range(Capability.FIXED_STEPS, Capability.HIGHER_INDEX);
        }
        return EnumSet.range(
                Capability.ADAPTIVE_STEPS, fault == Fault.CLAIMS_STIFF ? Capability.STIFF : Capability.FIXED_STEPS);
    }

    @Override
    public List<Option<?>> options() {
        return fault == Fault.UNREAD_OPTION ? List.of(TURBO) : List.of();
    }

    @Override
    public Stepper createStepper(StepContext context) {
        if (fault == Fault.UNDECLARED_OPTION) {
            context.option(TURBO);
        }
        return new Steps(context);
    }

    private final class Steps implements Stepper, Interpolant {
        private final StepContext context;
        private final double[] y;
        private double[] before;
        private double[] k1;
        private double[] k2;
        private double[] slope;
        private double t;
        private double h;
        private double advice;

        Steps(StepContext context) {
            this.context = context;
            y = fault == Fault.SHARED_STATE && context.dimension() == 2 ? shared : new double[context.dimension()];
        }

        private double[] f(double time, double[] state) {
            double[] yd = new double[y.length];
            if (fault == Fault.UNCOUNTED_CALLS) {
                context.problem().rhs(time, state, context.switches(), yd);
            } else {
                context.rhs(time, state, yd);
            }
            if (fault == Fault.HIDES_NAN && Double.isNaN(yd[0])) {
                yd[0] = 0;
            }
            return yd;
        }

        @Override
        public void start(double time, double[] state) {
            t = time;
            System.arraycopy(state, 0, y, 0, y.length);
            if (slope == null || fault != Fault.STALE_SLOPE) {
                slope = f(t, y);
            }
            advice = fault == Fault.REMEMBERS_RUNS ? 1e-3 / ++starts : 1e-3;
        }

        @Override
        public Outcome attempt(double tEnd) {
            if (fault == Fault.HANGS) {
                release.acquireUninterruptibly();
            }
            h = fault == Fault.FORWARD_ONLY ? Math.abs(tEnd - t) : tEnd - t;
            if (fault == Fault.PAST_THE_END || (fault == Fault.PEEKS_AHEAD && tEnd > 1 && tEnd < 2)) {
                f(tEnd + h, y);
            }
            k1 = slope;
            double[] next = new double[y.length];
            Arrays.setAll(next, i -> y[i] + h * k1[i]);
            k2 = f(fault == Fault.WRONG_NODE ? t : tEnd, next);
            double weight = fault == Fault.WRONG_WEIGHT ? 0.55 : 0.5;
            Arrays.setAll(next, i -> fault == Fault.RETURNS_NAN ? Double.NaN : next[i] + weight * h * (k2[i] - k1[i]));
            if (!context.fixedSteps() && !meetsTolerance() && fault != Fault.NEVER_REJECTS) {
                return Outcome.ERROR_TOO_LARGE;
            }
            before = y.clone();
            System.arraycopy(next, 0, y, 0, y.length);
            t = tEnd;
            slope = f(t, y);
            return Outcome.ACCEPTED;
        }

        private boolean meetsTolerance() {
            double error = 0;
            for (int i = 0; i < y.length; i++) {
                int which = fault == Fault.SCALAR_TOLERANCE ? 0 : i;
                double allowed = context.option(Options.ATOL).get(which)
                        + context.option(Options.RTOL).get(which) * Math.abs(y[i]);
                double estimate = Math.abs(0.5 * h * (k2[i] - k1[i]));
                error = Math.max(error, estimate / (fault == Fault.IGNORES_TOLERANCE ? 1e-4 : allowed));
            }
            advice = Math.abs(h) * (Double.isNaN(error) ? 0.2 : Math.max(0.2, Math.min(5, 0.9 / Math.sqrt(error))));
            return error <= 1;
        }

        @Override
        public double[] state() {
            return y;
        }

        @Override
        public double stepSize() {
            return fault == Fault.NO_PROGRESS ? 0 : advice;
        }

        @Override
        public Interpolant interpolant() {
            return this;
        }

        @Override
        public void evaluate(double time, double[] out) {
            double s = 1 + (time - t) / h;
            double bend = fault == Fault.LINEAR_INTERPOLANT ? s : s * s;
            double share = fault == Fault.INTERPOLANT_MISSES_THE_END ? 0.49 : 0.5;
            Arrays.setAll(out, i -> before[i] + h * (s * k1[i] + share * bend * (k2[i] - k1[i])));
            if (fault == Fault.INTERPOLANT_SPOILS_STATE) {
                slope = f(time, out);
            }
        }

        @Override
        public int degree() {
            return fault == Fault.UNDERSTATES_DEGREE ? 1 : 2;
        }
    }
}
