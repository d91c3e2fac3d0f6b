package org.zerocross.runtime.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zerocross.Output;
import org.zerocross.internal.Spelling;

/** What the stored rows hold beside the state: the switches, kept only where they change, the outputs and yd. */
final class RowDetails {
    private final List<Output> outputs;
    private final @Nullable RowStore values;
    private final double[] row;
    private final List<boolean[]> modes = new ArrayList<>(1);
    private final List<Integer> firstRowOfMode = new ArrayList<>(1);
    private final @Nullable RowStore rates;
    private int size;
    private @Nullable RuntimeException thrown;

    RowDetails(List<Output> outputs, @Nullable RowStore rates) {
        this.rates = rates;
        this.outputs = outputs;
        values = outputs.isEmpty() ? null : new RowStore(outputs.size());
        row = new double[outputs.size()];
    }

    /** Adds the details of the next row. An output that throws is NaN there, and its exception is kept for later. */
    void add(double t, double[] y, boolean[] sw) {
        for (int i = 0; i < row.length; i++) {
            try {
                row[i] = outputs.get(i).value(t, y, sw);
            } catch (RuntimeException e) {
                row[i] = Double.NaN;
                thrown = thrown == null ? e : thrown;
            }
        }
        if (values != null) {
            values.add(t, row);
        }
        if (size == 0 || !Arrays.equals(sw, modes.get(modes.size() - 1))) {
            modes.add(sw.clone());
            firstRowOfMode.add(size);
        }
        size++;
    }

    /** Throws what an output has thrown, now that its row is safely stored. */
    void rethrow() {
        RuntimeException pending = thrown;
        thrown = null;
        if (pending != null) {
            throw pending;
        }
    }

    double[] yd(int index) {
        if (rates == null) {
            throw RowWriter.noRates();
        }
        return rates.read(index, new double[rates.width()]);
    }

    boolean[] sw(int index) {
        int found = Collections.binarySearch(firstRowOfMode, Objects.checkIndex(index, size));
        return modes.get(found >= 0 ? found : -found - 2).clone();
    }

    double[] outputs(int index) {
        Objects.checkIndex(index, size);
        return values == null ? new double[0] : values.read(index, new double[row.length]);
    }

    double output(int index, String name) {
        for (int i = 0; values != null && i < row.length; i++) {
            if (outputs.get(i).name().equals(name)) {
                return values.y(index, i);
            }
        }
        List<String> known = outputs.stream().map(Output::name).toList();
        throw new IllegalArgumentException("There is no output '" + name + "'. " + Spelling.hint(name, known));
    }
}
