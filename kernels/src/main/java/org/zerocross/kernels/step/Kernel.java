package org.zerocross.kernels.step;

/**
 * The arithmetic of a Runge-Kutta step on a {@link Workspace}. All kernels give the same bits. It is no interface because
 * a program has many kernels, and HotSpot's calls through an interface are then slower.
 */
public abstract class Kernel {
    /**
     * Computes the stages after the first, and the new state. Returns the squared norm of the error; with fixed steps,
     * 0. Either is NaN if the new state is not finite.
     */
    public abstract double attempt(double t, double h, double tEnd);

    /** Computes the extra stages and the interpolant's coefficients. The end slope is already known. */
    public abstract void prepareInterpolant(double t, double h, double tEnd);

    /** Evaluates the interpolant at {@code time}, in a step from {@code t} whose length is 2 / {@code inverseHalfStep}. */
    public abstract void interpolate(double t, double inverseHalfStep, double time, double[] out);

    /** The same at several times. A generated kernel has its own copy of this loop, into which the call is inlined. */
    public void interpolateAll(double t, double inverseHalfStep, double[] times, double[][] out) {
        for (int i = 0; i < times.length; i++) {
            interpolate(t, inverseHalfStep, times[i], out[i]);
        }
    }

    /** Blends DOP853's two squared estimates, of orders 5 and 3, into one that falls as h^8. */
    public static double blend(double higher, double lower) {
        return higher == 0 ? 0 : higher * (higher / (higher + 0.01 * lower));
    }
}
