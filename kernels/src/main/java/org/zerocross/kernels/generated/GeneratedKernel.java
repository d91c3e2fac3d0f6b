package org.zerocross.kernels.generated;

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
    /** The problem, or the lambda inside it. */
    Object receiver;

    boolean[] switches;
    double[] atol;
    double[] rtol;

    /** Returns a new instance of the same class. */
    abstract GeneratedKernel blank();

    public final Kernel on(Workspace w) {
        GeneratedKernel kernel = blank();
        ExplicitProblem problem = w.context.problem();
        kernel.workspace = w;
        kernel.context = w.context;
        kernel.receiver = problem instanceof LambdaProblem lambda ? lambda.function() : problem;
        kernel.switches = w.context.switches();
        kernel.atol = new double[w.dimension];
        kernel.rtol = new double[w.dimension];
        for (int i = 0; i < w.dimension; i++) {
            kernel.atol[i] = w.weights.atol(i);
            kernel.rtol[i] = w.weights.rtol(i);
        }
        return kernel;
    }
}
