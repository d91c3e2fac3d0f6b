package org.zerocross.kernels;

import org.jspecify.annotations.Nullable;
import org.zerocross.ExplicitProblem;
import org.zerocross.internal.LambdaProblem;

/** Starts a stepper on the loop kernel, and moves it to a generated one when enough such steps have been taken. */
final class KernelChoice {
    /** Steps are reported in batches, the first in advance so that many short runs add up too. */
    private static final int BATCH = 32;

    private final Workspace workspace;
    private Kernel kernel;
    /** Null once there is nothing better to move to. */
    private KernelCache.@Nullable Entry candidate;

    private int untilReport = BATCH;

    KernelChoice(Workspace workspace) {
        this.workspace = workspace;
        candidate = candidateFor(workspace);
        Kernel generated = report();
        kernel = generated != null ? generated : new LoopKernel(workspace);
    }

    private static KernelCache.@Nullable Entry candidateFor(Workspace w) {
        ExplicitProblem problem = w.context.problem();
        Object model = problem instanceof LambdaProblem lambda ? lambda.function() : problem;
        KernelShape shape = new KernelShape(w.scheme, w.dimension, w.adaptive, problem instanceof LambdaProblem);
        boolean suits =
                w.dimension <= KernelCache.LARGEST_DIMENSION && w.scale.isRootMeanSquare() && shape.fitsTheCompiler();
        return suits ? KernelCache.of(model.getClass()).entryFor(shape) : null;
    }

    Kernel current() {
        return kernel;
    }

    Kernel forNextStep() {
        if (candidate != null && --untilReport == 0) {
            untilReport = BATCH;
            Kernel generated = report();
            kernel = generated != null ? generated : kernel;
        }
        return kernel;
    }

    private @Nullable Kernel report() {
        UnrolledKernel prototype = candidate == null ? null : candidate.afterSteps(BATCH);
        if (prototype == null) {
            return null;
        }
        candidate = null;
        return prototype.on(workspace);
    }
}
