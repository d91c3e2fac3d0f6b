package org.zerocross.kernels.generated;

import org.zerocross.internal.LambdaProblem;
import org.zerocross.kernels.scheme.Scheme;
import org.zerocross.kernels.step.Workspace;

/** All that the code of a generated kernel depends on. */
public record KernelShape(Scheme scheme, int dimension, Measure measure, boolean lambda) {
    /** HotSpot never compiles a method of more than 8000 bytes, to which a longer sum would grow when unrolled. */
    private static final int MOST_TERMS = 36;

    /** How a step's error is measured. */
    public enum Measure {
        /** Not at all, as the steps are fixed. */
        NONE,
        /** As a root mean square, with the same tolerances for all components. */
        UNIFORM_RMS,
        /** As a root mean square, with tolerances for each component. */
        RMS,
        /** By any other norm. */
        CHOSEN_NORM
    }

    public static KernelShape of(Workspace w) {
        return new KernelShape(w.scheme, w.dimension, measure(w), w.context.problem() instanceof LambdaProblem);
    }

    private static Measure measure(Workspace w) {
        if (!w.adaptive) {
            return Measure.NONE;
        }
        if (!w.weights.isRootMeanSquare()) {
            return Measure.CHOSEN_NORM;
        }
        return w.weights.isUniform() ? Measure.UNIFORM_RMS : Measure.RMS;
    }

    /** Stands in for a record's own {@code equals}, which takes some 30 ms to link on first use. */
    public boolean sameAs(KernelShape other) {
        return scheme.equals(other.scheme)
                && dimension == other.dimension
                && measure == other.measure
                && lambda == other.lambda;
    }

    public boolean fitsTheCompiler() {
        return scheme.mostTerms <= MOST_TERMS;
    }
}
