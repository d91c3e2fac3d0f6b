package org.zerocross.kernels;

import org.zerocross.ExplicitProblem;
import org.zerocross.internal.LambdaProblem;
import org.zerocross.spi.StepContext;

/** The fields that every generated kernel reads. {@link KernelGenerator} writes the subclasses. */
@SuppressWarnings("NullAway.Init") // The prototype of each class is bound to nothing, and only ever copied.
abstract class UnrolledKernel extends Kernel {
    Workspace workspace;
    StepContext context;
    /** The problem, or the lambda inside it. */
    Object receiver;

    boolean[] switches;
    double[] atol;
    double[] rtol;

    /** Returns a new instance of the same class. */
    abstract UnrolledKernel blank();

    final Kernel on(Workspace w) {
        UnrolledKernel kernel = blank();
        ExplicitProblem problem = w.context.problem();
        kernel.workspace = w;
        kernel.context = w.context;
        kernel.receiver = problem instanceof LambdaProblem lambda ? lambda.function() : problem;
        kernel.switches = w.context.switches();
        kernel.atol = new double[w.dimension];
        kernel.rtol = new double[w.dimension];
        for (int i = 0; i < w.dimension; i++) {
            kernel.atol[i] = w.scale.atol(i);
            kernel.rtol[i] = w.scale.rtol(i);
        }
        return kernel;
    }
}
