package org.zerocross.kernels.loops;

import org.zerocross.Options;
import org.zerocross.internal.Checks;
import org.zerocross.kernels.scheme.Combination;
import org.zerocross.kernels.scheme.Scheme;
import org.zerocross.kernels.step.Kernel;
import org.zerocross.kernels.step.Workspace;

/** The kernel for any tableau and dimension, and the reference for generated ones. */
public final class LoopKernel extends Kernel implements BlockRunner.Pass {
    private enum Job {
        STAGE,
        EXTRA_STAGE,
        /** The new state and the squares of every error estimate, which read much the same slopes. */
        FINISH,
        WEIGHTED_ERROR,
        COEFFICIENTS
    }

    private final Workspace w;
    private final Scheme scheme;
    private final VectorLoops loops;
    private final BlockRunner blocks;
    /** Whether the norm is a sum over blocks, so that it can be taken while a block is in the cache. */
    private final boolean inOnePass;
    /** For each error estimate, the sum of squares in each block. */
    private final double[][] blockSquares;

    // The pass under way, in fields so that handing it to other threads allocates nothing.
    private Job job = Job.STAGE;
    private Combination combination;
    private double step;

    public LoopKernel(Workspace workspace) {
        w = workspace;
        scheme = w.scheme;
        loops = VectorLoops.forLength(w.dimension);
        blocks = new BlockRunner(w.dimension, w.context.option(Options.NUM_THREADS), this);
        inOnePass = w.adaptive && w.weights.isRootMeanSquare();
        blockSquares = new double[scheme.errors.length][];
        for (int estimate = 0; estimate < blockSquares.length; estimate++) {
            blockSquares[estimate] = new double[BlockRunner.blocks(w.dimension)];
        }
        combination = scheme.solution;
    }

    @Override
    public double attempt(double t, double h, double tEnd) {
        for (int stage = 1; stage < scheme.stages; stage++) {
            runBlocks(Job.STAGE, scheme.rows[stage], h);
            w.context.rhs(scheme.time(stage, t, h, tEnd), w.yNew, w.k[stage]);
        }
        if (inOnePass) {
            runBlocks(Job.FINISH, scheme.solution, h);
        } else if (!scheme.fsal) {
            runBlocks(Job.STAGE, scheme.solution, h);
        }
        if (!w.adaptive) {
            return Checks.firstNotFinite(w.yNew) < 0 ? 0 : Double.NaN;
        }
        double error = squaredError(0, h);
        return scheme.errors.length == 1 ? error : Kernel.blend(error, squaredError(1, h));
    }

    private double squaredError(int estimate, double h) {
        if (!inOnePass) {
            runBlocks(Job.WEIGHTED_ERROR, scheme.errors[estimate], h);
            return w.squaredNormOfScratch();
        }
        double sum = 0;
        for (double squares : blockSquares[estimate]) {
            sum += squares;
        }
        return sum * (1.0 / w.dimension);
    }

    @Override
    public void prepareInterpolant(double t, double h, double tEnd) {
        for (int stage = scheme.stages; stage < scheme.rows.length; stage++) {
            if (scheme.isExtra(stage)) {
                runBlocks(Job.EXTRA_STAGE, scheme.rows[stage], h);
                w.context.rhs(scheme.time(stage, t, h, tEnd), w.scratch, w.k[stage]);
            }
        }
        runBlocks(Job.COEFFICIENTS, combination, h);
    }

    @Override
    public void interpolate(double t, double inverseHalfStep, double time, double[] out) {
        double elapsed = time - t;
        double x = elapsed * inverseHalfStep - 1;
        double[][] coefficients = w.coefficients;
        for (int from = 0, to; from < w.dimension; from = to) {
            to = from + Math.min(BlockRunner.BLOCK, w.dimension - from);
            System.arraycopy(coefficients[coefficients.length - 1], from, out, from, to - from);
            for (int power = coefficients.length - 2; power >= 0; power--) {
                loops.multiplyAdd(out, x, coefficients[power], from, to);
            }
            loops.multiplyAdd(out, elapsed, w.y, from, to);
        }
    }

    private void runBlocks(Job next, Combination terms, double h) {
        job = next;
        combination = terms;
        step = h;
        if (w.dimension <= BlockRunner.BLOCK) {
            run(0, w.dimension);
        } else {
            blocks.run();
        }
    }

    @Override
    public void run(int from, int to) {
        switch (job) {
            case STAGE -> loops.advance(w.yNew, w.y, combination, step, w.k, from, to);
            case EXTRA_STAGE -> loops.advance(w.scratch, w.y, combination, step, w.k, from, to);
            case FINISH -> finish(from, to);
            case WEIGHTED_ERROR -> loops.weightedError(w, combination, step, from, to);
            case COEFFICIENTS -> {
                for (int power = 0; power < w.coefficients.length; power++) {
                    loops.sum(w.coefficients[power], scheme.dense[power], 1, w.k, from, to);
                }
            }
        }
    }

    private void finish(int from, int to) {
        if (!scheme.fsal) {
            loops.advance(w.yNew, w.y, scheme.solution, step, w.k, from, to);
        }
        for (int estimate = 0; estimate < blockSquares.length; estimate++) {
            loops.weightedError(w, scheme.errors[estimate], step, from, to);
            blockSquares[estimate][from / BlockRunner.BLOCK] = loops.sumOfSquares(w.scratch, from, to);
        }
    }
}
