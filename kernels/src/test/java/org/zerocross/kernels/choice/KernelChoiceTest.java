package org.zerocross.kernels.choice;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.zerocross.Options;
import org.zerocross.kernels.FakeContext;
import org.zerocross.kernels.Schemes;
import org.zerocross.kernels.generated.GeneratedKernel;
import org.zerocross.kernels.generated.KernelShape;
import org.zerocross.kernels.loops.LoopKernel;
import org.zerocross.kernels.loops.VectorLoops;
import org.zerocross.kernels.scheme.Scheme;
import org.zerocross.kernels.step.Kernel;

class KernelChoiceTest {
    private final Scheme scheme = Schemes.heun();

    private Kernel afterSteps(FakeContext context, int steps) {
        KernelChoice choice = new KernelChoice(context.workspace(scheme));
        for (int i = 0; i < steps; i++) {
            choice.forNextStep();
        }
        return choice.current();
    }

    private Kernel afterLongRun(FakeContext context) {
        return afterSteps(context, KernelCache.STEPS_BEFORE_GENERATING);
    }

    @Test
    void aShortRunStaysOnTheLoopKernel() {
        assertThat(afterSteps(FakeContext.ofRing(3, false), 1000)).isInstanceOf(LoopKernel.class);
    }

    @Test
    void aLongRunMovesToAHiddenClassWithWhichTheNextRunStarts() {
        Kernel first = afterLongRun(FakeContext.ofRing(3, false));

        assertThat(first.getClass().isHidden()).isTrue();
        assertThat(afterSteps(FakeContext.ofRing(3, false), 0)).hasSameClassAs(first);
    }

    @Test
    void manyShortRunsAddUp() {
        for (int run = 0; run < KernelCache.STEPS_BEFORE_GENERATING / 20; run++) {
            afterSteps(FakeContext.ofRing(3, false), 20);
        }

        assertThat(afterSteps(FakeContext.ofRing(3, false), 0)).isInstanceOf(GeneratedKernel.class);
    }

    @Test
    void eachProblemClassGetsAKernelOfItsOwn() {
        assertThat(afterLongRun(FakeContext.ofRing(3, true)))
                .isInstanceOf(GeneratedKernel.class)
                .doesNotHaveSameClassAs(afterLongRun(FakeContext.ofRing(3, false)));
    }

    @Test
    void everyDimensionAndNormGetsAKernelUntilTheVectorsAreLong() {
        assertThat(afterLongRun(FakeContext.ofRing(VectorLoops.LONG - 1, false).with(Options.NORM, "max")))
                .isInstanceOf(GeneratedKernel.class);
        assertThat(afterLongRun(FakeContext.ofRing(VectorLoops.LONG, false))).isInstanceOf(LoopKernel.class);
    }

    @Test
    void theCacheStaysWithinItsCapacityAndKeepsTheKernelsThatItHas() {
        FakeContext context = FakeContext.ofRing(1, false);
        Kernel generated = afterLongRun(context);
        KernelCache cache = KernelCache.of(context.problem().getClass());

        for (int i = 0; i < 3 * KernelCache.CAPACITY; i++) {
            cache.entryFor(KernelShape.of(context.workspace(Schemes.heun())));

            assertThat(cache.size()).isBetween(1, KernelCache.CAPACITY);
        }
        assertThat(afterSteps(context, 0)).hasSameClassAs(generated);
    }
}
