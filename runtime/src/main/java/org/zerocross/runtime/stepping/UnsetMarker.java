package org.zerocross.runtime.stepping;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.zerocross.runtime.report.Diagnosis;

/** Finds the components that a callback left unwritten, or read before it wrote them. */
public final class UnsetMarker {
    private UnsetMarker() {}

    /** Prepares the callback's output, so that any use of what was there shows as NaN. */
    public static void mark(double[] output) {
        Arrays.fill(output, Double.NaN);
    }

    public static int firstNaN(double[] output) {
        for (int i = 0; i < output.length; i++) {
            if (Double.isNaN(output[i])) {
                return i;
            }
        }
        return -1;
    }

    /**
     * Explains a NaN in the output by two more calls, on other contents. It ends the run if they matter, and returns
     * if the NaN is the callback's own.
     */
    public static void explain(
            Consumer<double[]> callback, int length, String name, String array, IntFunction<String> names) {
        double[] fromOnes = new double[length];
        double[] fromTwos = new double[length];
        Arrays.fill(fromOnes, 1);
        Arrays.fill(fromTwos, 2);
        callback.accept(fromOnes);
        callback.accept(fromTwos);
        for (int i = 0; i < length; i++) {
            if (Double.compare(fromOnes[i], fromTwos[i]) != 0) {
                boolean untouched = fromOnes[i] == 1 && fromTwos[i] == 2;
                throw Diagnosis.unwritten(name, array, i, names.apply(i), untouched);
            }
        }
    }
}
