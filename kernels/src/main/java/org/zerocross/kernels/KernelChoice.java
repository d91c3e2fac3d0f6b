package org.zerocross.kernels;

import org.jspecify.annotations.Nullable;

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
        candidate = KernelCache.entryFor(workspace);
        Kernel generated = report();
        kernel = generated != null ? generated : new LoopKernel(workspace);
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
