package org.zerocross.runtime.dae;

import java.util.Arrays;

/** A time, with the state and its first few derivatives there. */
final class Jet {
    /** At index 3 the positions are differentiated thrice at most, and once more for the rates of the multipliers. */
    private static final int HIGHEST_ORDER = 4;

    private final double[][] derivatives;
    private double t;

    Jet(int size) {
        derivatives = new double[HIGHEST_ORDER + 1][size];
    }

    double t() {
        return t;
    }

    /** Returns the live derivative of an order; that of order 0 is the state. */
    double[] of(int order) {
        return derivatives[order];
    }

    void set(double time, double[] y, double[] yd) {
        t = time;
        System.arraycopy(y, 0, derivatives[0], 0, y.length);
        System.arraycopy(yd, 0, derivatives[1], 0, y.length);
        for (int order = 2; order <= HIGHEST_ORDER; order++) {
            Arrays.fill(derivatives[order], 0);
        }
    }

    void copyFrom(Jet other) {
        t = other.t;
        for (int order = 0; order <= HIGHEST_ORDER; order++) {
            System.arraycopy(other.derivatives[order], 0, derivatives[order], 0, derivatives[order].length);
        }
    }

    /** Writes the derivative of an order, a time {@code s} further along the Taylor polynomial. */
    void extrapolate(int order, double s, double[] into) {
        for (int i = 0; i < into.length; i++) {
            double sum = derivatives[HIGHEST_ORDER][i];
            for (int p = HIGHEST_ORDER - 1; p >= order; p--) {
                sum = derivatives[p][i] + sum * s / (p - order + 1);
            }
            into[i] = sum;
        }
    }
}
