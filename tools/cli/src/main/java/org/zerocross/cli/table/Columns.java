package org.zerocross.cli.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What each column of a table is: the time, numbers for one of the model's names, or a label. */
final class Columns {
    private static final Schema TIME = new Schema(Schema.Layout.READINGS, "time", List.of("t", "time"));

    private final TableRow header;
    private final Schema schema;
    private final int time;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final Map<String, Integer> labels = new LinkedHashMap<>();

    /** For each label that the user did not declare, how many more of its cells are numbers than words. */
    private final Map<Integer, Integer> surplusOfNumbers = new TreeMap<>();

    /** The {@code sample} is a row of values. */
    Columns(TableRow header, TableRow sample, Schema schema, List<String> declaredLabels) {
        this.header = header;
        this.schema = schema;
        Schema declared = new Schema(schema.layout(), "label", declaredLabels);
        time = schema.isTimed() ? findTime(sample, declared) : -1;
        for (int column = 0; column < header.cells().size(); column++) {
            if (column != time && !header.cell(column).isEmpty() && !schema.isForAnotherFlag(header.cell(column))) {
                assign(column, !declared.matches(header.cell(column)).isEmpty());
            }
        }
    }

    /** The time is the column of numbers with that heading, or else the first one, whatever its heading. */
    private int findTime(TableRow sample, Schema declaredLabels) {
        int[] columns = IntStream.range(0, header.cells().size())
                .filter(column -> !header.cell(column).isEmpty()
                        && declaredLabels.matches(header.cell(column)).isEmpty())
                .toArray();
        int first = columns.length > 0 ? columns[0] : 0;
        boolean firstIsTheModels = schema.names().contains(header.cell(first));
        for (int column : columns) {
            // Beside "hour", a "T" is more likely a temperature, and a "t" the model's T in another letter case.
            boolean isOther = (column == first || firstIsTheModels)
                    ? schema.names().contains(header.cell(column))
                    : header.cell(column).matches("T\\b.*")
                            || !schema.matches(header.cell(column)).isEmpty();
            if (isTime(column) && !isOther && (column == first || CellNumbers.looksNumeric(sample.cell(column)))) {
                return column;
            }
        }
        if (firstIsTheModels && !isTime(first)) {
            throw header.refusal(first, "the first column is the time, but it is named " + header.quote(first));
        }
        return first;
    }

    private boolean isTime(int column) {
        return !TIME.matches(header.cell(column)).isEmpty();
    }

    private void assign(int column, boolean declaredLabel) {
        List<String> names = declaredLabel ? List.of() : schema.matches(header.cell(column));
        if (names.size() > 1) {
            throw header.refusal(column, schema.mismatch(header.cell(column)));
        }
        Integer earlier = names.isEmpty() ? labels.put(header.cell(column), column) : numbers.put(names.get(0), column);
        if (earlier != null) {
            throw header.refusal(column, header.quote(column) + " is already in column " + (earlier + 1));
        }
        if (names.isEmpty() && !declaredLabel) {
            surplusOfNumbers.put(column, 0);
        }
    }

    /** Notes what a row holds. Every row is shown here before {@link #check}. */
    void observe(TableRow row) {
        for (int column = 0; column < row.cells().size(); column++) {
            if (header.cell(column).isEmpty() && !row.cell(column).isEmpty() && !isRowNumber(row, column)) {
                String advice =
                        header.delimiter() == ',' ? ". Decimal commas need quotes, or semicolons between cells" : "";
                throw row.refusal(column, row.quote(column) + " has no name above it in the header" + advice);
            }
        }
        surplusOfNumbers.replaceAll((column, surplus) -> CellNumbers.isMissing(row.cell(column))
                ? surplus
                : surplus + (CellNumbers.looksNumeric(row.cell(column)) ? 1 : -1));
    }

    /** Pandas and R count the rows in a first column without a name. If the time is not named, that may be the time. */
    private boolean isRowNumber(TableRow row, int column) {
        return column == 0
                && row.cell(0).chars().allMatch(Character::isDigit)
                && (time < 0
                        || isTime(time)
                        || schema.matches(header.cell(time)).isEmpty());
    }

    /** Refuses a column of numbers under an unknown name, which is more likely misspelt than a label. */
    void check() {
        surplusOfNumbers.forEach((column, surplus) -> {
            if (surplus > 0) {
                throw header.refusal(
                        column,
                        schema.mismatch(header.cell(column)) + ". To take the column as text, give --label "
                                + header.quote(column));
            }
        });
        if (numbers.isEmpty()) {
            int last = header.cells()
                    .lastIndexOf(header.filledCells().get(header.filledCells().size() - 1));
            throw header.refusal(
                    last,
                    last == time
                            ? "only the time is named. " + schema.expectation()
                                    + ". Put a comma, a semicolon or a tab between cells"
                            : schema.mismatch(header.cell(last)));
        }
    }

    /** Returns the column of the time, or -1. */
    int time() {
        return time;
    }

    Map<String, Integer> numbers() {
        return numbers;
    }

    Map<String, Integer> labels() {
        return labels;
    }
}
