package org.zerocross.runtime.rows;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/** Times and vectors, packed in chunks so that growing never copies more than one. */
final class RowStore {
    private static final int NUMBERS_PER_CHUNK = 1 << 14;
    private static final int FIRST_ROWS = 4;
    private static final int MOST_ROWS = Integer.MAX_VALUE - 8;

    /** The collector needs room to work in, and the rest of the program needs some too. */
    private static final double USABLE_SHARE_OF_HEAP = 0.8;

    private static final double MEBIBYTE = 1 << 20;

    private final int width;
    /** A row is its time and then its vector. */
    private final int stride;

    private final int chunkBits;
    private double[][] chunks = new double[1][];
    private int size;

    RowStore(int width) {
        this.width = width;
        stride = width + 1;
        chunkBits = 31 - Integer.numberOfLeadingZeros(Math.max(1, NUMBERS_PER_CHUNK / stride));
        chunks[0] = new double[0];
    }

    static void requireRoom(long rows, int width) {
        double mebibytes = (double) rows * (width + 1.0) * Double.BYTES / MEBIBYTE;
        if (mebibytes < 1) {
            return;
        }
        double heap = (double) Runtime.getRuntime().maxMemory() / MEBIBYTE;
        if (mebibytes > USABLE_SHARE_OF_HEAP * heap || rows > MOST_ROWS) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "%d rows (ncp or output times) of %d components need %.0f MiB of memory, which does not fit in a"
                            + " heap of %.0f MiB. Ask for fewer, raise -Xmx, or set store_rows to false and use onRow",
                    rows,
                    width,
                    mebibytes,
                    heap));
        }
    }

    void add(double t, double[] y) {
        int chunk = size >> chunkBits;
        int offset = offset(size);
        if (chunk == chunks.length) {
            chunks = Arrays.copyOf(chunks, 2 * chunk);
        }
        if (chunk > 0 && offset == 0) {
            chunks[chunk] = new double[stride << chunkBits];
        } else if (offset == chunks[chunk].length) {
            chunks[0] = Arrays.copyOf(chunks[0], stride * Math.min(1 << chunkBits, Math.max(FIRST_ROWS, 4 * size)));
        }
        chunks[chunk][offset] = t;
        System.arraycopy(y, 0, chunks[chunk], offset + 1, width);
        size = Math.incrementExact(size);
    }

    private int offset(int row) {
        return (row & ((1 << chunkBits) - 1)) * stride;
    }

    int size() {
        return size;
    }

    int width() {
        return width;
    }

    double t(int row) {
        return chunks[Objects.checkIndex(row, size) >> chunkBits][offset(row)];
    }

    double y(int row, int component) {
        return chunks[Objects.checkIndex(row, size) >> chunkBits][
                offset(row) + 1 + Objects.checkIndex(component, width)];
    }

    double[] read(int row, double[] y) {
        System.arraycopy(chunks[Objects.checkIndex(row, size) >> chunkBits], offset(row) + 1, y, 0, width);
        return y;
    }
}
