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
        ERROR,
        COEFFICIENTS
    }

    private static final double[][] NONE = {};

    private final Workspace w;
    private final Scheme scheme;
    private final BlockRunner blocks;
    private final double[] blockSquares;
    private double[][] coefficients = NONE;

    // The pass under way, in fields so that handing it to other threads allocates nothing.
    private Job job = Job.STAGE;
    private Combination combination;
    private double step;
    private boolean intoScratch;

    public LoopKernel(Workspace workspace) {
        w = workspace;
        scheme = w.scheme;
        blocks = new BlockRunner(w.dimension, w.context.option(Options.NUM_THREADS), this);
        blockSquares = new double[BlockRunner.blocks(w.dimension)];
        combination = scheme.solution;
    }

    @Override
    public double attempt(double t, double h, double tEnd) {
        for (int stage = 1; stage < scheme.stages; stage++) {
            advance(scheme.rows[stage], h, false);
            w.context.rhs(scheme.time(stage, t, h, tEnd), w.yNew, w.k[stage]);
        }
        if (!scheme.fsal) {
            advance(scheme.solution, h, false);
        }
        if (!w.adaptive) {
            return Checks.firstNotFinite(w.yNew) < 0 ? 0 : Double.NaN;
        }
        double error = squaredError(scheme.errors[0], h);
        return scheme.errors.length == 1 ? error : Kernel.blend(error, squaredError(scheme.errors[1], h));
    }

    private void advance(Combination row, double h, boolean extra) {
        if (blockSquares.length == 1) {
            FusedLoops.advance(extra ? w.scratch : w.yNew, w.y, row, h, w.k, 0, w.dimension);
        } else {
            intoScratch = extra;
            runBlocks(Job.STAGE, row, h);
        }
    }

    private double squaredError(Combination estimate, double h) {
        runBlocks(Job.ERROR, estimate, h);
        double sum = 0;
        for (double squares : blockSquares) {
            sum += squares;
        }
        // A norm of the user's may overlook a NaN.
        if (w.weights.isRootMeanSquare() || Double.isNaN(sum)) {
            return sum * (1.0 / w.dimension);
        }
        double norm = w.weights.chosenNorm().of(w.scratch);
        return norm * norm;
    }

    @Override
    public void prepareInterpolant(double t, double h, double tEnd) {
        for (int stage = scheme.stages; stage < scheme.rows.length; stage++) {
            if (scheme.isExtra(stage)) {
                advance(scheme.rows[stage], h, true);
                w.context.rhs(scheme.time(stage, t, h, tEnd), w.scratch, w.k[stage]);
            }
        }
        if (coefficients.length == 0) {
            coefficients = new double[scheme.dense.length][w.dimension];
        }
        runBlocks(Job.COEFFICIENTS, combination, h);
    }

    @Override
    public void interpolate(double t, double inverseHalfStep, double time, double[] out) {
        double elapsed = time - t;
        double x = elapsed * inverseHalfStep - 1;
        double[] y = w.y;
        System.arraycopy(coefficients[coefficients.length - 1], 0, out, 0, y.length);
        for (int power = coefficients.length - 2; power >= 0; power--) {
            double[] coefficient = coefficients[power];
            for (int i = 0; i < y.length; i++) {
                out[i] = out[i] * x + coefficient[i];
            }
        }
        for (int i = 0; i < y.length; i++) {
            out[i] = out[i] * elapsed + y[i];
        }
    }

    private void runBlocks(Job next, Combination terms, double h) {
        job = next;
        combination = terms;
        step = h;
        blocks.run();
    }

    @Override
    public void run(int from, int to) {
        switch (job) {
            case STAGE -> FusedLoops.advance(intoScratch ? w.scratch : w.yNew, w.y, combination, step, w.k, from, to);
            case ERROR -> {
                FusedLoops.sum(w.scratch, combination, step, w.k, from, to);
                w.weights.scale(w.scratch, w.y, w.yNew, from, to);
                blockSquares[from / BlockRunner.BLOCK] = FusedLoops.sumOfSquares(w.scratch, from, to);
            }
            case COEFFICIENTS -> {
                for (int power = 0; power < coefficients.length; power++) {
                    FusedLoops.sum(coefficients[power], scheme.dense[power], 1, w.k, from, to);
                }
            }
        }
    }
}
