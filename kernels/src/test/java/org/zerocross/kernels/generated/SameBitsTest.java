package org.zerocross.kernels.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.kernels.FakeContext;
import org.zerocross.kernels.Schemes;
import org.zerocross.kernels.loops.BlockRunner;
import org.zerocross.kernels.loops.LoopKernel;
import org.zerocross.kernels.loops.VectorLoops;
import org.zerocross.kernels.scheme.Scheme;
import org.zerocross.kernels.step.Kernel;
import org.zerocross.kernels.step.Workspace;

class SameBitsTest {
    static IntStream seeds() {
        return IntStream.range(0, 120);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aGeneratedKernelGivesTheBitsOfTheLoopKernel(int seed) {
        Random random = new Random(seed * 7919L);
        // Half are unrolled, and a few are long enough for the loop kernel to take its second copy of the loops.
        int longest = seed % 2 == 0 ? KernelGenerator.LARGEST_UNROLLED : 70;
        int dimension = (seed % 10 == 1 ? VectorLoops.LONG : 1) + random.nextInt(longest);
        boolean adaptive = random.nextInt(4) > 0;
        boolean lambda = random.nextBoolean();
        Scheme scheme = Schemes.random(random, adaptive);
        FakeContext context = FakeContext.ofRing(dimension, lambda)
                .with(Options.H, adaptive ? 0 : 0.1)
                .with(Options.NORM, random.nextInt(4) == 0 ? "max" : "rms")
                .with(
                        Options.ATOL,
                        random.doubles(random.nextBoolean() ? 1 : dimension).toArray());
        GeneratedKernel generated = KernelGenerator.generate(KernelShape.of(context.workspace(scheme)));
        double h = random.nextBoolean() ? 0.1 : -0.1;

        assertThat(trace(scheme, context, h, generated::on))
                .containsExactly(trace(scheme, context, h, LoopKernel::new));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 64})
    void theNumberOfThreadsChangesNoBit(int threads) {
        Scheme scheme = Schemes.dormandPrince54();
        FakeContext context = FakeContext.ofRing(25 * BlockRunner.BLOCK + 5, true);
        double[] alone = trace(scheme, context, 0.1, LoopKernel::new);

        double[] shared = trace(scheme, context.with(Options.NUM_THREADS, threads), 0.1, LoopKernel::new);

        assertThat(Arrays.mismatch(shared, alone)).isEqualTo(-1);
    }

    @Test
    void bothKernelsReportAnOverflowAsNaN() {
        Scheme scheme = Schemes.dormandPrince54();
        FakeContext context = new FakeContext(ExplicitProblem.of((t, y, yd) -> yd[0] = 1e308, new double[] {1e308}, 0));
        GeneratedKernel generated = KernelGenerator.generate(KernelShape.of(context.workspace(scheme)));

        assertThat(trace(scheme, context, 1, generated::on)[0]).isNaN();
        assertThat(trace(scheme, context, 1, LoopKernel::new)[0]).isNaN();
    }

    /** Takes three steps, and returns each one's error, state and interpolant, and at last the count of calls. */
    private static double[] trace(Scheme scheme, FakeContext context, double h, Function<Workspace, Kernel> kernels) {
        Workspace w = context.workspace(scheme);
        w.allocateForInterpolant();
        Kernel kernel = kernels.apply(w);
        w.y = context.problem().getY0();
        context.calls = 0;
        context.rhs(0, w.y, w.k[0]);
        DoubleStream.Builder trace = DoubleStream.builder();
        double[][] inside = new double[2][w.dimension];
        for (int step = 0; step < 3; step++) {
            double t = step * h;
            trace.add(kernel.attempt(t, h, t + h));
            context.rhs(t + h, w.yNew, w.k[scheme.endSlope]);
            kernel.prepareInterpolant(t, h, t + h);
            kernel.interpolate(t, 2 / h, t + 0.3 * h, inside[0]);
            Arrays.stream(inside[0]).forEach(trace);
            kernel.interpolateAll(t, 2 / h, new double[] {t + 0.1 * h, t + 0.9 * h}, inside);
            Arrays.stream(w.yNew).forEach(trace);
            Arrays.stream(inside).flatMapToDouble(Arrays::stream).forEach(trace);
            w.advance();
        }
        return trace.add(context.calls).build().toArray();
    }
}
