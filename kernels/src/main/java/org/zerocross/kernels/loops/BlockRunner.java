package org.zerocross.kernels.loops;

import java.util.concurrent.RecursiveAction;

/**
 * Runs a pass over a vector block by block, on several threads if it is long. The blocks do not depend on the number of
 * threads, so neither do the bits.
 */
public final class BlockRunner {
    /** The blocks of a dozen vectors fit in a second-level cache together. */
    public static final int BLOCK = 4096;

    /** With less work than this for each, handing it to another thread costs more than it saves. */
    private static final int FEWEST_BLOCKS_PER_THREAD = 8;

    /** Work on the components from {@code from} up to {@code to}, which lie in one block. */
    interface Pass {
        void run(int from, int to);
    }

    private final int dimension;
    private final Pass pass;
    private final Share[] shares;

    BlockRunner(int dimension, int threads, Pass pass) {
        this.dimension = dimension;
        this.pass = pass;
        long blocks = blocks(dimension);
        shares = new Share[(int) Math.max(1, Math.min(threads, blocks / FEWEST_BLOCKS_PER_THREAD))];
        for (int i = 0; i < shares.length; i++) {
            shares[i] = new Share((int) (blocks * i / shares.length), (int) (blocks * (i + 1) / shares.length));
        }
    }

    static int blocks(int dimension) {
        return (dimension - 1) / BLOCK + 1;
    }

    void run() {
        for (int i = 1; i < shares.length; i++) {
            shares[i].reinitialize();
            shares[i].fork();
        }
        shares[0].compute();
        for (int i = shares.length - 1; i > 0; i--) {
            shares[i].join();
        }
    }

    @SuppressWarnings("serial") // Never serialised.
    private final class Share extends RecursiveAction {
        private final int firstBlock;
        private final int endBlock;

        Share(int firstBlock, int endBlock) {
            this.firstBlock = firstBlock;
            this.endBlock = endBlock;
        }

        @Override
        protected void compute() {
            for (int block = firstBlock; block < endBlock; block++) {
                int from = block * BLOCK;
                pass.run(from, from + Math.min(BLOCK, dimension - from));
            }
        }
    }
}
