package org.zerocross.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.zerocross.Options;

class KernelChoiceTest {
    private final Scheme scheme = heun();

    /** The cache tells schemes apart by identity, so each of these starts with no history. */
    private static Scheme heun() {
        return Tableau.ofOrder(2)
                .stage("1")
                .weights("1/2", "1/2")
                .embedded(1, "1", "0")
                .build()
                .scheme();
    }

    private Kernel afterSteps(FakeContext context, int steps) {
        KernelChoice choice = new KernelChoice(new Workspace(scheme, context));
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

        assertThat(afterSteps(FakeContext.ofRing(3, false), 0)).isInstanceOf(UnrolledKernel.class);
    }

    @Test
    void eachProblemClassGetsAKernelOfItsOwn() {
        assertThat(afterLongRun(FakeContext.ofRing(3, true)))
                .isInstanceOf(UnrolledKernel.class)
                .doesNotHaveSameClassAs(afterLongRun(FakeContext.ofRing(3, false)));
    }

    @Test
    void largeSystemsAndOtherNormsStayOnTheLoopKernel() {
        assertThat(afterLongRun(FakeContext.ofRing(KernelCache.LARGEST_DIMENSION + 1, false)))
                .isInstanceOf(LoopKernel.class);
        assertThat(afterLongRun(FakeContext.ofRing(3, false).with(Options.NORM, "max")))
                .isInstanceOf(LoopKernel.class);
    }

    @Test
    void theCacheStaysWithinItsCapacityAndKeepsTheKernelsThatItHas() {
        FakeContext context = FakeContext.ofRing(1, false);
        Kernel generated = afterLongRun(context);
        KernelCache cache = KernelCache.of(context.problem().getClass());

        for (int i = 0; i < 3 * KernelCache.CAPACITY; i++) {
            cache.entryFor(new KernelShape(heun(), 1, true, false));

            assertThat(cache.size()).isBetween(1, KernelCache.CAPACITY);
        }
        assertThat(afterSteps(context, 0)).hasSameClassAs(generated);
    }
}
