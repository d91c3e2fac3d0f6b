package org.zerocross.sensitivity;

/** A sum of terms, one for each output time that the run reaches and one for its termination. */
@FunctionalInterface
public interface Loss {
    /**
     * Returns the term for one output time, and writes its derivatives by {@code y} to {@code gradient}, which starts
     * as zero. It is called once for each time, in order.
     *
     * @param index the time's place among the output times
     */
    double atOutput(int index, double t, double[] y, double[] gradient);

    /**
     * Returns the term for the time and state at which the model terminated, if it did. {@code gradient} starts as zero
     * and is one longer than {@code y}: write the derivatives by {@code y}, and last the derivative by {@code t}.
     */
    default double atTermination(double t, double[] y, double[] gradient) {
        return 0;
    }
}
