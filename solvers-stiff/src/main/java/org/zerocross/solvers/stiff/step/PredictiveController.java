package org.zerocross.solvers.stiff.step;

import org.zerocross.Options;
import org.zerocross.kernels.StepSizeController;
import org.zerocross.spi.StepContext;

/**
 * Holds the usual controller back when errors are rising, which spares every second step a rejection on the way into a
 * sharp front. See K. Gustafsson, ACM TOMS 20 (1994) 496-517.
 */
final class PredictiveController {
    /** A rise from a smaller error than this is no trend. */
    private static final double SMALLEST_REMEMBERED = 1e-2;

    private final StepSizeController usual;
    private final double exponent;
    private final double safe;
    private final double smallestRatio;

    private double previousSize;
    private double previousError;
    private boolean afterFailure;

    PredictiveController(StepContext context, int errorOrder) {
        usual = new StepSizeController(context, errorOrder);
        exponent = 1.0 / errorOrder;
        safe = context.option(Options.SAFE);
        smallestRatio = context.option(Options.FAC1);
    }

    void reset() {
        usual.reset();
        previousSize = 0;
        afterFailure = false;
    }

    /** Returns the size to try after an attempt that gave no result. */
    double afterFailure(double size) {
        afterFailure = true;
        return size * Math.max(0.5, smallestRatio);
    }

    /** Returns the size to try after an attempt with this error. */
    double next(double size, double error) {
        double next = usual.next(size, error);
        if (!(error <= 1)) {
            return next;
        }
        if (previousSize > 0) {
            double ratio = safe * size / previousSize * Math.pow(previousError / (error * error), exponent);
            next = Math.min(next, size * Math.max(ratio, smallestRatio));
        }
        next = afterFailure ? Math.min(next, size) : next;
        afterFailure = false;
        previousSize = size;
        previousError = Math.max(error, SMALLEST_REMEMBERED);
        return next;
    }
}
