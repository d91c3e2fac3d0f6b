package org.zerocross.solvers.stiff;

import org.zerocross.ExplicitProblem;
import org.zerocross.Rhs;

/**
 * Standard stiff problems, from Hairer and Wanner, Solving Ordinary Differential Equations II, section IV.10, and J. G.
 * Verwer, SIAM J. Sci. Comput. 15 (1994). The final states are those on which SciPy's Radau and LSODA agree at tight
 * tolerances, and the steps are those of its Radau at {@link #RTOL}.
 */
@SuppressWarnings("ImmutableEnumChecker") // The arrays are only read.
public enum StiffCase {
    ROBERTSON(StiffCase::robertson, of(1, 0, 0), 1e5, 1e-10, 188, of(0.017865921, 7.2747515e-08, 0.98213401)),
    ROBERTSON_TO_1E11(
            StiffCase::robertson, of(1, 0, 0), 1e11, 1e-14, 527, of(2.08334015e-08, 8.33336077e-14, 0.999999979)),
    VAN_DER_POL_SCALED(vanDerPol(1e6, 1e6), of(2, 0), 2, 1e-6, 874, of(1.7061677, -0.8928097)),
    VAN_DER_POL_1E3(vanDerPol(1e3, 1), of(2, 0), 3000, 1e-6, 919, of(-1.51060694, 0.00117838)),
    VAN_DER_POL_1E6(vanDerPol(1e6, 1), of(2, 0), 2e6, 1e-6, 1017, of(1.70554622, -8.93476362e-07)),
    PROTHERO_ROBINSON(protheroRobinson(-1e6), of(0), 10, 1e-6, 7, of(Math.sin(10))),
    HIRES(
            StiffCase::hires,
            of(1, 0, 0, 0, 0, 0, 0, 0.0057),
            321.8122,
            1e-10,
            210,
            of(
                    0.000737131257,
                    0.000144248573,
                    5.88872974e-05,
                    0.00117565134,
                    0.0023863562,
                    0.00623896825,
                    0.0028499984,
                    0.0028500016)),
    OREGONATOR(StiffCase::oregonator, of(1, 2, 3), 360, 1e-6, 961, of(1.00081487, 1228.17852, 132.055494)),
    E5(
            StiffCase::e5,
            of(1.76e-3, 0, 0, 0),
            1e7,
            1e-20,
            288,
            of(4.71503336e-10, 1.81888959e-14, 1.81888124e-14, 8.34840203e-20)),
    POLLUTION(
            Pollution::rhs,
            of(0, 0.2, 0, 0.04, 0, 0, 0.1, 0.3, 0.01, 0, 0, 0, 0, 0, 0, 0, 0.007, 0, 0, 0),
            60,
            1e-10,
            83,
            of(
                    0.0564625548,
                    0.134248413,
                    4.13973433e-09,
                    0.00552314021,
                    2.01897726e-07,
                    1.46454186e-07,
                    0.0778424912,
                    0.324507535,
                    0.00749401338,
                    1.62229316e-08,
                    1.13586383e-08,
                    0.00223050598,
                    0.000208716288,
                    1.39692102e-05,
                    0.00896488486,
                    4.35284637e-18,
                    0.0068992197,
                    0.000100780304,
                    1.77214651e-06,
                    5.68294329e-05));

    public static final double RTOL = 1e-6;

    public final Rhs rhs;
    public final double[] y0;
    public final double tfinal;
    public final double atol;
    public final int scipySteps;
    public final double[] expected;

    StiffCase(Rhs rhs, double[] y0, double tfinal, double atol, int scipySteps, double[] expected) {
        this.rhs = rhs;
        this.y0 = y0;
        this.tfinal = tfinal;
        this.atol = atol;
        this.scipySteps = scipySteps;
        this.expected = expected;
    }

    public ExplicitProblem problem() {
        return ExplicitProblem.of(rhs, y0, 0);
    }

    /** Returns the largest error of a final state, in units of the tolerance. */
    public double error(double[] y) {
        double largest = 0;
        for (int i = 0; i < y.length; i++) {
            largest = Math.max(largest, Math.abs(y[i] - expected[i]) / (atol + RTOL * Math.abs(expected[i])));
        }
        return largest;
    }

    public static double[] of(double... values) {
        return values;
    }

    /** Its solution from y(0) = 0 is sin t. */
    public static Rhs protheroRobinson(double lambda) {
        return (t, y, yd) -> yd[0] = lambda * (y[0] - Math.sin(t)) + Math.cos(t);
    }

    public static Rhs vanDerPol(double damping, double spring) {
        return (t, y, yd) -> {
            yd[0] = y[1];
            yd[1] = damping * (1 - y[0] * y[0]) * y[1] - spring * y[0];
        };
    }

    private static void robertson(double t, double[] y, double[] yd) {
        yd[0] = -0.04 * y[0] + 1e4 * y[1] * y[2];
        yd[1] = 0.04 * y[0] - 1e4 * y[1] * y[2] - 3e7 * y[1] * y[1];
        yd[2] = 3e7 * y[1] * y[1];
    }

    private static void hires(double t, double[] y, double[] yd) {
        yd[0] = -1.71 * y[0] + 0.43 * y[1] + 8.32 * y[2] + 0.0007;
        yd[1] = 1.71 * y[0] - 8.75 * y[1];
        yd[2] = -10.03 * y[2] + 0.43 * y[3] + 0.035 * y[4];
        yd[3] = 8.32 * y[1] + 1.71 * y[2] - 1.12 * y[3];
        yd[4] = -1.745 * y[4] + 0.43 * y[5] + 0.43 * y[6];
        yd[5] = -280 * y[5] * y[7] + 0.69 * y[3] + 1.71 * y[4] - 0.43 * y[5] + 0.69 * y[6];
        yd[6] = 280 * y[5] * y[7] - 1.81 * y[6];
        yd[7] = -yd[6];
    }

    private static void oregonator(double t, double[] y, double[] yd) {
        yd[0] = 77.27 * (y[1] + y[0] * (1 - 8.375e-6 * y[0] - y[1]));
        yd[1] = (y[2] - (1 + y[0]) * y[1]) / 77.27;
        yd[2] = 0.161 * (y[0] - y[2]);
    }

    private static void e5(double t, double[] y, double[] yd) {
        yd[0] = -7.89e-10 * y[0] - 1.1e7 * y[0] * y[2];
        yd[1] = 7.89e-10 * y[0] - 1.13e9 * y[1] * y[2];
        yd[3] = 1.1e7 * y[0] * y[2] - 1.13e3 * y[3];
        yd[2] = yd[1] - yd[3];
    }
}
