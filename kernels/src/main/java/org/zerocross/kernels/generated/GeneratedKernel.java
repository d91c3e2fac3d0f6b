package org.zerocross.kernels.generated;

import java.util.Arrays;
import org.zerocross.ExplicitProblem;
import org.zerocross.internal.LambdaProblem;
import org.zerocross.kernels.step.Kernel;
import org.zerocross.kernels.step.Workspace;
import org.zerocross.spi.StepContext;

/** The fields that every generated kernel reads. {@link KernelGenerator} writes the subclasses. */
@SuppressWarnings("NullAway.Init") // The prototype of each class is bound to nothing, and only ever copied.
public abstract class GeneratedKernel extends Kernel {
    Workspace workspace;
    StepContext context;
    Object model;
    boolean[] switches;

    // One pair of tolerances or the other, as the kernel's shape says.
    double atol;
    double rtol;
    double[] atols;
    double[] rtols;

    /** Returns what a kernel calls for the right-hand side: the problem, or the lambda inside it. */
    public static Object modelOf(ExplicitProblem problem) {
        return problem instanceof LambdaProblem lambda ? lambda.function() : problem;
    }

    /** Returns a new instance of the same class. */
    abstract GeneratedKernel blank();

    /** Returns a kernel of this class for a workspace of its shape. */
    public final Kernel on(Workspace w) {
        GeneratedKernel kernel = blank();
        kernel.workspace = w;
        kernel.context = w.context;
        kernel.model = modelOf(w.context.problem());
        kernel.switches = w.context.switches();
        if (w.weights.isUniform() && w.weights.isRootMeanSquare()) {
            kernel.atol = w.weights.atol(0);
            kernel.rtol = w.weights.rtol(0);
        } else {
            kernel.atols = new double[w.dimension];
            kernel.rtols = new double[w.dimension];
            Arrays.setAll(kernel.atols, w.weights::atol);
            Arrays.setAll(kernel.rtols, w.weights::rtol);
        }
        return kernel;
    }
}
