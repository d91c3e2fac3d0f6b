package org.zerocross.solvers.stiff.switching;

import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.zerocross.solvers.stiff.linear.Vectors;

/** Follows the magnitude of a slowly changing matrix's dominant eigenvalue, by power iteration from call to call. */
final class SpectralRadius {
    /** A trace of the first vector is mixed in each time, so that no direction is lost for good. */
    private static final double TRACE = 1e-3;

    private final double[] seed;
    private final double[] vector;
    private final double[] image;

    SpectralRadius(int dimension) {
        seed = new SplittableRandom(0).doubles(dimension, -1, 1).toArray();
        vector = seed.clone();
        image = new double[dimension];
    }

    /** Multiplies twice, which evens out the two scales of an oscillator's position and speed. */
    double estimate(BiConsumer<double[], double[]> multiply) {
        multiply.accept(vector, image);
        double before = largest(vector);
        multiply.accept(image, vector);
        double after = largest(vector);
        boolean usable = after >= Double.MIN_NORMAL && Double.isFinite(after);
        for (int i = 0; i < vector.length; i++) {
            vector[i] = usable ? vector[i] / after + TRACE * seed[i] : seed[i];
        }
        return Math.sqrt(after / before);
    }

    private static double largest(double[] values) {
        return Math.abs(values[Vectors.indexOfLargest(values)]);
    }
}
