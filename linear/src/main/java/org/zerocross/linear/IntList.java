package org.zerocross.linear;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A list of unboxed integers. */
final class IntList {
    private int[] items = new int[4];
    private int size;

    int size() {
        return size;
    }

    int get(int index) {
        return items[index];
    }

    void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size + 1);
        }
        items[size++] = item;
    }

    void retain(IntPredicate kept) {
        int count = 0;
        for (int k = 0; k < size; k++) {
            if (kept.test(items[k])) {
                items[count++] = items[k];
            }
        }
        size = count;
    }

    /** Empties the list and gives up its memory. */
    void release() {
        items = new int[0];
        size = 0;
    }

    boolean hasSameItemsInOrder(IntList other) {
        return Arrays.equals(items, 0, size, other.items, 0, other.size);
    }

    int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
