package org.zerocross.solvers.stiff.step;

/**
 * The shapes that the error of a method's interpolant takes in a very stiff component, each as the q of
 * {@link StepPolynomial}, and where to measure them. Each is 1 at its own probe and 0 at the earlier ones, so taking
 * them out in turn raises the interpolant's order by one each time.
 */
public final class ErrorShapes {
    /** Near the peak of the error of each method's interpolant where nothing is stiff. */
    private static final double FIRST_PROBE = 0.35;

    private static final int PEAK_SAMPLES = 100;

    /** For a method whose error is measured but left in. */
    public static final ErrorShapes NONE = new ErrorShapes(new double[][] {{}});

    final double[] probes;
    final double[][] shapes;

    /** Takes what the interpolant misses of successive powers of t on the unit step, each one coefficient longer. */
    public ErrorShapes(double[][] misses) {
        shapes = misses;
        probes = new double[shapes.length];
        for (int k = 0; k < shapes.length; k++) {
            double[] shape = shapes[k];
            for (int earlier = 0; earlier < k; earlier++) {
                double there = value(shape, probes[earlier]);
                for (int m = 0; m < shapes[earlier].length; m++) {
                    shape[m] -= there * shapes[earlier][m];
                }
            }
            probes[k] = k == 0 ? FIRST_PROBE : peak(shape);
            double atProbe = value(shape, probes[k]);
            for (int m = 0; m < shape.length; m++) {
                shape[m] /= atProbe;
            }
        }
    }

    int mostBends() {
        return shapes[shapes.length - 1].length;
    }

    private static double peak(double[] shape) {
        double peak = 0;
        for (int i = 1; i < PEAK_SAMPLES; i++) {
            double s = (double) i / PEAK_SAMPLES;
            peak = Math.abs(value(shape, s)) > Math.abs(value(shape, peak)) ? s : peak;
        }
        return peak;
    }

    private static double value(double[] shape, double s) {
        double q = 0;
        for (int m = shape.length - 1; m >= 0; m--) {
            q = q * s + shape[m];
        }
        return s * (1 - s) * q;
    }
}
