package org.zerocross.commonsmath;

/**
 * A step in which some component moves so little, for its size, that rounding hides its derivative from the polynomial
 * of the states. A second polynomial, through values of the right-hand side, settles what rounding left open. It is
 * trusted no further than that, since a stiff right-hand side magnifies the error of the states.
 */
final class SlowCurve implements StepCurve {
    private static final long serialVersionUID = 1L;

    /** Differentiating a polynomial of degree 7 on a unit interval magnifies its errors by up to 2 * 7 * 7. */
    private static final double MAGNIFICATION = 100;
    /** A component that moves by more than this share of its size gets about seven digits from the states alone. */
    private static final double SLOW = 1e-5;

    private final StepCurve states;
    private final StepCurve slopes;
    private final double length;

    SlowCurve(StepCurve states, StepCurve slopes, double length) {
        this.states = states;
        this.slopes = slopes;
        this.length = Math.abs(length);
    }

    /** Returns whether a step needs this, from the largest magnitude that each derivative had in it. */
    static boolean isNeeded(double[] y, double[] steepest, double length) {
        for (int i = 0; i < y.length; i++) {
            if (steepest[i] > 0 && Math.abs(length) * steepest[i] <= SLOW * Math.abs(y[i])) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void evaluate(double t, double[] y, double[] yd) {
        double[] sampled = new double[y.length];
        slopes.evaluate(t, sampled, yd);
        states.evaluate(t, y, yd);
        for (int i = 0; i < y.length; i++) {
            double doubt = length == 0
                    ? Double.POSITIVE_INFINITY
                    : MAGNIFICATION * NewtonPolynomial.ROUNDING * Math.abs(y[i]) / length;
            if (Double.isFinite(sampled[i])) {
                yd[i] = Math.max(yd[i] - doubt, Math.min(yd[i] + doubt, sampled[i]));
            }
        }
    }
}
