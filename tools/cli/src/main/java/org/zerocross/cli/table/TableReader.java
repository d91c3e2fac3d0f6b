package org.zerocross.cli.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.zerocross.cli.console.Failure;
import org.zerocross.cli.console.Warnings;
import org.zerocross.cli.text.Numbers;

/** Reads the text of one table in two passes: the first learns its decimal mark and its labels, the second its values. */
final class TableReader {
    private final String text;
    private final Schema schema;
    private final TableRow header;
    private final Columns columns;
    private final CellNumbers cells;

    private TableReader(String text, Schema schema, CellNumbers.@Nullable Mark decimal, List<String> labels) {
        this.text = text;
        this.schema = schema;
        header = new HeaderSearch(schema).find(text);
        TableRow sample = text.lines()
                .skip(header.number())
                .map(line -> TableRow.split(0, line, header.delimiter()))
                .filter(TableRow::hasNumber)
                .findFirst()
                .orElse(header);
        columns = new Columns(header, sample, schema, labels);
        cells = new CellNumbers(decimal, header.delimiter());
    }

    /** Reads a file, or throws an {@link IllegalArgumentException} that names the row and column at fault. */
    static Table read(Path file, Schema schema, CellNumbers.@Nullable Mark decimal, List<String> labels) {
        try {
            TableReader reader = new TableReader(TextFile.read(file), schema, decimal, labels);
            return reader.values(file, reader.survey());
        } catch (NoSuchFileException e) {
            throw new IllegalArgumentException(Failure.describe(e), e);
        } catch (IOException e) {
            throw new IllegalArgumentException("Cannot read " + file + ": " + Failure.describe(e), e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
        }
    }

    /** Returns the numbers of the rows that hold values. */
    private int[] survey() throws IOException {
        IntStream.Builder rowNumbers = IntStream.builder();
        forEachRow((row, index) -> {
            rowNumbers.add(row.number());
            columns.observe(row);
            if (schema.isTimed()) {
                cells.observe(row.cell(columns.time()));
            }
            columns.numbers().values().forEach(column -> cells.observe(row.cell(column)));
        });
        columns.check();
        int[] found = rowNumbers.build().toArray();
        if (found.length == 0) {
            throw new IllegalArgumentException("there are no values below the header in row " + header.number());
        }
        return found;
    }

    private Table values(Path file, int[] rowNumbers) throws IOException {
        double[] times = new double[schema.isTimed() ? rowNumbers.length : 0];
        Map<String, double[]> numbers = new LinkedHashMap<>();
        Map<String, List<String>> labels = new LinkedHashMap<>();
        forEachRow((row, index) -> {
            if (schema.isTimed()) {
                times[index] = cells.read(row, columns.time(), "the time");
                if (index > 0 && times[index] < times[index - 1]) {
                    throw row.refusal(
                            columns.time(),
                            "the time goes back from " + Numbers.exact(times[index - 1]) + " in row "
                                    + rowNumbers[index - 1] + " to " + Numbers.exact(times[index]));
                }
            }
            columns.numbers().forEach((name, column) -> {
                double[] values = numbers.computeIfAbsent(name, first -> new double[rowNumbers.length]);
                values[index] = isGap(row.cell(column)) ? Double.NaN : cells.read(row, column, name);
            });
            columns.labels()
                    .forEach((name, column) -> labels.computeIfAbsent(name, first -> new ArrayList<>())
                            .add(row.cell(column)));
        });
        if (cells.assumesDecimalCommas()) {
            Warnings.print(file + ": its commas are read as decimal marks, since it has semicolons between cells. "
                    + "Give --decimal comma to confirm that, or --decimal point if they group thousands");
        }
        return new Table(file, rowNumbers, times, numbers, labels);
    }

    private boolean isGap(String cell) {
        return switch (schema.layout()) {
            case VALUES -> false;
            case AMOUNTS -> cell.isEmpty();
            case READINGS -> CellNumbers.isMissing(cell);
        };
    }

    /** Visits the rows of values with their index. A quoted cell may run over several lines. */
    private void forEachRow(ObjIntConsumer<TableRow> visitor) throws IOException {
        int start = 0;
        for (int line = 0; line < header.number(); line++) {
            start = text.indexOf('\n', start) + 1;
        }
        Reader below = new StringReader(text);
        start = (int) below.skip(start);
        int number = header.number() + 1;
        int index = 0;
        try (CSVParser parser = CSVParser.parse(below, TableRow.format(header.delimiter()))) {
            for (CSVRecord record : parser) {
                TableRow row = TableRow.of(number, header.delimiter(), record.values());
                if (holdsValues(row, text.charAt(start + (int) record.getCharacterPosition()))) {
                    visitor.accept(row, index++);
                }
                number = header.number() + (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (UncheckedIOException e) {
            throw new IllegalArgumentException("row " + number + ": a quotation mark opens a cell and none ends it", e);
        }
    }

    private boolean holdsValues(TableRow row, char first) {
        if (row.isBlank()) {
            // In a table of one column, CSV writers quote an empty cell to tell it from a blank row.
            return first == '"' && header.cells().size() == 1;
        }
        boolean units = schema.isTimed() && row.number() == header.number() + 1 && !row.hasNumber();
        boolean remark = (row.cell(0).startsWith("# ") || row.cell(0).equals("```")) && !row.hasNumber();
        return !units && !remark;
    }
}
