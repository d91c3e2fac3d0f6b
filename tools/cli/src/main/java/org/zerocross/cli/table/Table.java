package org.zerocross.cli.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A table that was read in full: its columns of numbers under the model's names, and its columns of text. */
public final class Table {
    private final Path file;
    private final int[] rowNumbers;
    private final double[] times;
    private final Map<String, double[]> numbers;
    private final Map<String, List<String>> labels;

    Table(
            Path file,
            int[] rowNumbers,
            double[] times,
            Map<String, double[]> numbers,
            Map<String, List<String>> labels) {
        this.file = file;
        this.rowNumbers = rowNumbers;
        this.times = times;
        this.numbers = numbers;
        this.labels = labels;
    }

    /** Returns the number of rows of values. */
    public int size() {
        return rowNumbers.length;
    }

    /** Returns the times, which never go back. There are none in a table of {@link Schema.Layout#VALUES}. */
    public double[] times() {
        return times;
    }

    /** Returns the times in some rows. */
    public double[] times(int[] rows) {
        return select(times, rows);
    }

    /** Returns the other columns of numbers, from left to right. A missing value is NaN. */
    public Map<String, double[]> numbers() {
        return numbers;
    }

    /** Returns the columns of text under their headings, from left to right. */
    public Map<String, List<String>> labels() {
        return labels;
    }

    /** Returns the rows in which a column has a value. */
    public int[] rowsWith(String name) {
        double[] column = Objects.requireNonNull(numbers.get(name));
        return IntStream.range(0, size())
                .filter(row -> !Double.isNaN(column[row]))
                .toArray();
    }

    /** Returns a column's values in some rows. */
    public double[] values(String name, int[] rows) {
        return select(Objects.requireNonNull(numbers.get(name)), rows);
    }

    private static double[] select(double[] column, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
    }

    /** Returns where a row of values stands, for a message. */
    public String place(int row) {
        return file + ": row " + rowNumbers[row];
    }
}
