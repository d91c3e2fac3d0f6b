package org.zerocross.internal;

import java.util.Arrays;
import org.zerocross.Norm;

/** The largest root mean square of consecutive blocks. */
public final class BlockNorm implements Norm {
    private final int[] sizes;
    private final long total;

    public BlockNorm(int[] sizes) {
        if (sizes.length == 0 || Arrays.stream(sizes).anyMatch(size -> size <= 0)) {
            throw new IllegalArgumentException("A mixed norm needs positive block sizes: " + Arrays.toString(sizes));
        }
        this.sizes = sizes.clone();
        this.total = Arrays.stream(sizes).asLongStream().sum();
    }

    @Override
    public double of(double[] scaled) {
        if (scaled.length != total) {
            throw new IllegalArgumentException(
                    "The blocks of the norm cover " + total + " components, but there are " + scaled.length);
        }
        double largest = 0;
        int from = 0;
        for (int size : sizes) {
            largest = Math.max(largest, StandardNorm.rootMeanSquare(scaled, from, from + size));
            from += size;
        }
        return largest;
    }

    @Override
    public String toString() {
        return "mixed" + Arrays.toString(sizes);
    }
}
