package org.zerocross.kernels.choice;

import org.jspecify.annotations.Nullable;
import org.zerocross.kernels.generated.GeneratedKernel;
import org.zerocross.kernels.generated.KernelShape;
import org.zerocross.kernels.loops.LoopKernel;
import org.zerocross.kernels.loops.VectorLoops;
import org.zerocross.kernels.step.Kernel;
import org.zerocross.kernels.step.Workspace;

/** Starts a stepper on the loop kernel, and moves it to a generated one when enough such steps have been taken. */
public final class KernelChoice {
    /** Steps are reported in batches, the first in advance so that many short runs add up too. */
    private static final int BATCH = 32;

    private final Workspace workspace;
    private Kernel kernel;
    /** Null once there is nothing better to move to. */
    private KernelCache.@Nullable Entry candidate;

    private int untilReport = BATCH;

    public KernelChoice(Workspace workspace) {
        this.workspace = workspace;
        candidate = candidateFor(workspace);
        Kernel generated = report();
        kernel = generated != null ? generated : new LoopKernel(workspace);
    }

    private static KernelCache.@Nullable Entry candidateFor(Workspace w) {
        KernelShape shape = KernelShape.of(w);
        if (w.dimension >= VectorLoops.LONG || !shape.fitsTheCompiler()) {
            return null;
        }
        return KernelCache.of(GeneratedKernel.modelOf(w.context.problem()).getClass())
                .entryFor(shape);
    }

    public Kernel current() {
        return kernel;
    }

    public Kernel forNextStep() {
        if (candidate != null && --untilReport == 0) {
            untilReport = BATCH;
            Kernel generated = report();
            kernel = generated != null ? generated : kernel;
        }
        return kernel;
    }

    private @Nullable Kernel report() {
        GeneratedKernel prototype = candidate == null ? null : candidate.afterSteps(BATCH);
        if (prototype == null) {
            return null;
        }
        candidate = null;
        return prototype.on(workspace);
    }
}
