package org.zerocross.runtime.stepping;

import org.zerocross.Rhs;
import org.zerocross.spi.Interpolant;

/** The cubic through the ends of a step, with the slopes there. Those are evaluated only when it is. */
final class CubicHermite implements Interpolant {
    private static final class End {
        final double[] y;
        double[] slope = {};
        double t;
        boolean slopeKnown;

        End(int dimension) {
            y = new double[dimension];
        }

        void set(double time, double[] state) {
            t = time;
            System.arraycopy(state, 0, y, 0, y.length);
            slopeKnown = false;
        }

        double[] slope(Rhs slopes) {
            if (!slopeKnown) {
                slope = slope.length == 0 ? new double[y.length] : slope;
                slopes.evaluate(t, y, slope);
                slopeKnown = true;
            }
            return slope;
        }
    }

    private final Rhs slopes;
    private End first;
    private End last;

    CubicHermite(int dimension, Rhs slopes) {
        this.slopes = slopes;
        first = new End(dimension);
        last = new End(dimension);
    }

    void start(double t, double[] y) {
        last.set(t, y);
    }

    void advance(double t, double[] y) {
        End spare = first;
        first = last;
        last = spare;
        last.set(t, y);
    }

    double endTime() {
        return last.t;
    }

    double[] endState() {
        return last.y;
    }

    @Override
    public void evaluate(double t, double[] y) {
        double[] f0 = first.slope(slopes);
        double[] f1 = last.slope(slopes);
        double h = last.t - first.t;
        double s = (t - first.t) / h;
        for (int i = 0; i < y.length; i++) {
            double rise = last.y[i] - first.y[i];
            double bend = (1 - s) * (h * f0[i] - rise) + s * (rise - h * f1[i]);
            y[i] = first.y[i] + s * (rise + (1 - s) * bend);
        }
    }

    @Override
    public int degree() {
        return 3;
    }
}
