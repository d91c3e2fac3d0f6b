package org.zerocross.solvers.stiff.linear;

import java.util.Locale;
import java.util.function.Supplier;

/** Refuses matrices that the heap cannot hold, with a message in place of an {@link OutOfMemoryError}. */
final class HeapBudget {
    private static final double MEGABYTE = 1 << 20;
    /** What is left is for the model, the results and the collector. */
    private static final double SHARE_OF_HEAP = 0.9;

    private final BandShape shape;
    private final double bytes;

    /** Plans for this many matrices and real factorisations, of which a complex one is two. */
    HeapBudget(BandShape shape, int matrices, int factorisations) {
        this.shape = shape;
        double factors = (double) shape.size() * shape.withFill().width() + shape.entriesBelowDiagonal();
        factors += shape.withFill().width() <= Substitutions.WIDEST
                ? 2.0 * shape.size() * shape.withFill().width()
                : 0;
        bytes = Double.BYTES * ((double) matrices * shape.size() * shape.width() + factorisations * factors);
    }

    private boolean fits() {
        return bytes < SHARE_OF_HEAP * Runtime.getRuntime().maxMemory()
                && shape.entriesBelowDiagonal() < Integer.MAX_VALUE - 8;
    }

    <T> T allocate(Supplier<T> allocation) {
        if (!fits()) {
            throw new IllegalArgumentException(refusal());
        }
        try {
            return allocation.get();
        } catch (OutOfMemoryError e) {
            // How much of the heap is garbage cannot be known without trying.
            throw new IllegalArgumentException(refusal(), e);
        }
    }

    private String refusal() {
        boolean dense = shape.width() == shape.size();
        return String.format(
                Locale.ROOT,
                "The %s Jacobian of %d components and its factors need %.0f MB, which the heap of %.0f MB cannot spare."
                        + " %s, or raise -Xmx.",
                dense ? "dense" : "banded",
                shape.size(),
                bytes / MEGABYTE,
                Runtime.getRuntime().maxMemory() / MEGABYTE,
                dense
                        ? "Declare its structure by overriding band() or sparsity()"
                        : "Order the components for a narrower band, or override sparsity()");
    }
}
