package org.zerocross.runtime.report;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A vector of -1, 0 and 1 that lists only the entries that are not 0, since a model may have thousands. */
public final class SignedIndices {
    private final int[] codes;
    private final int length;

    /** Takes the {@linkplain #code codes} of the entries, ascending, and keeps the array. */
    public SignedIndices(int[] codes, int length) {
        this.codes = codes;
        this.length = length;
    }

    public static int code(int index, boolean positive) {
        return 2 * index + (positive ? 1 : 0);
    }

    public int get(int index) {
        int found = Arrays.binarySearch(codes, 2 * Objects.checkIndex(index, length));
        if (found >= 0) {
            return -1;
        }
        return -found - 1 < codes.length && codes[-found - 1] == 2 * index + 1 ? 1 : 0;
    }

    /** Returns how many entries are not 0. */
    public int count() {
        return codes.length;
    }

    public IntStream indices() {
        return Arrays.stream(codes).map(code -> code / 2);
    }

    int countPositive() {
        return (int) Arrays.stream(codes).filter(code -> code % 2 == 1).count();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SignedIndices that && Arrays.equals(codes, that.codes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(codes);
    }
}
