package org.zerocross.kernels;

import java.util.List;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.Options.Controller;
import org.zerocross.kernels.logarithm.FineLog2;
import org.zerocross.kernels.logarithm.Log2;
import org.zerocross.spi.StepContext;

/**
 * Chooses the next step size from the errors so far. Every rule multiplies the size by safe e^-p e'^q (h/h')^-r, where
 * the primes mark an earlier attempt, and keeps that factor between {@code fac1} and {@code fac2}.
 *
 * <p>The rules are from Hairer, Norsett and Wanner, Solving Ordinary Differential Equations I, and from G. Soederlind,
 * Digital filters in adaptive time-stepping, ACM TOMS 29 (2003).
 */
public final class StepSizeController {
    /** Errors below 1e-4 are remembered as that, so that one lucky step does not hold back the next. */
    private static final long SMALLEST_REMEMBERED = Log2.of(1e-8);

    // Logarithms of errors are those of their squares, which spares the step a square root.
    private final long errorPower;
    private final long rejectedPower;
    private final long previousPower;
    private final long ratioPower;
    private final boolean filters;
    private final boolean fine;
    private final long logSafe;
    private final double fac1;
    private final double fac2;
    private final long logFac1;
    private final long logFac2;

    private long logPrevious;
    private double previousSize;
    private boolean rejected;

    /** Reads the {@link #options()} for a method whose error estimate is proportional to h^errorOrder. */
    public StepSizeController(StepContext context, int errorOrder) {
        Controller rule = context.option(Options.CONTROLLER);
        double k = errorOrder;
        double beta = context.option(Options.BETA);
        double p = switch (rule) {
            // Hairer couples the exponents by 0.75 in DOPRI5, and by 0.2 in DOP853, where 1/k has less to give.
            case HAIRER -> 1 / k - beta * (errorOrder <= 5 ? 0.75 : 0.2);
            case H211B -> 0.25 / k;
            case PI42 -> 0.6 / k;
            case ELEMENTARY -> 1 / k;
        };
        double q = switch (rule) {
            case HAIRER -> beta;
            case H211B -> -0.25 / k;
            case PI42 -> 0.2 / k;
            case ELEMENTARY -> 0;
        };
        fine = errorOrder >= FineLog2.FROM_ORDER;
        filters = rule != Controller.HAIRER;
        errorPower = Log2.fixed(p / 2);
        rejectedPower = filters ? Log2.fixed(0.5 / k) : errorPower;
        previousPower = Log2.fixed(q / 2);
        ratioPower = rule == Controller.H211B ? Log2.fixed(0.25) : 0;
        logSafe = Log2.fixed(Math.log(context.option(Options.SAFE)) / Math.log(2));
        fac1 = context.option(Options.FAC1);
        fac2 = context.option(Options.FAC2);
        logFac1 = Log2.of(fac1);
        logFac2 = Log2.of(fac2);
        reset();
    }

    /** Returns the options that it reads, for a plugin to declare. */
    public static List<Option<?>> options() {
        return List.of(Options.CONTROLLER, Options.SAFE, Options.FAC1, Options.FAC2, Options.BETA);
    }

    /** Forgets the earlier steps. */
    public void reset() {
        logPrevious = filters ? 0 : SMALLEST_REMEMBERED;
        previousSize = 0;
        rejected = false;
    }

    /**
     * Returns the positive size to try after an attempt of size {@code h}. An error of at most 1 means that the attempt
     * was accepted; after any other, NaN included, the size shrinks.
     */
    public double next(double h, double error) {
        return nextFromSquare(Math.abs(h), error * error);
    }

    double nextFromSquare(double size, double errorSquared) {
        if (!(errorSquared <= 1)) {
            return shrink(size, errorSquared);
        }
        long logError = log(errorSquared);
        long history = logSafe + Log2.times(logPrevious, previousPower);
        if (ratioPower != 0 && previousSize != 0) {
            history -= Log2.times(Log2.of(size / previousSize), ratioPower);
        }
        double factor = factor(history - Log2.times(logError, errorPower));
        remember(size, logError);
        if (rejected) {
            rejected = false;
            return factor < 1 ? size * factor : size;
        }
        return size * factor;
    }

    /** A filter's memory could advise a longer step after a rejection, so the last error alone decides. */
    private double shrink(double size, double errorSquared) {
        rejected = true;
        if (!Double.isFinite(errorSquared)) {
            return size * fac1;
        }
        long logError = log(errorSquared);
        if (filters) {
            remember(size, logError);
        }
        return size * factor(logSafe - Log2.times(logError, rejectedPower));
    }

    private void remember(double size, long logError) {
        logPrevious = Math.max(logError, SMALLEST_REMEMBERED);
        previousSize = size;
    }

    private double factor(long log) {
        if (log >= logFac2) {
            return fac2;
        }
        return log <= logFac1 ? fac1 : fine ? FineLog2.exp(log) : Log2.exp(log);
    }

    private long log(double x) {
        return fine ? FineLog2.of(x) : Log2.of(x);
    }
}
