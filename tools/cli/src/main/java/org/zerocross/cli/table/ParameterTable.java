package org.zerocross.cli.table;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zerocross.cli.console.Failure;

/** The parameter values in a CSV file, read in full before anything runs. */
public record ParameterTable(List<String> names, List<double[]> rows) {
    /** Reads a file, or throws an {@link IllegalArgumentException} that names the row and column at fault. */
    public static ParameterTable read(Path file, List<String> parameters, CellNumbers.@Nullable Mark decimal) {
        try {
            return parse(TextFile.lines(file), parameters, decimal);
        } catch (NoSuchFileException e) {
            throw new IllegalArgumentException("--params: " + Failure.describe(e), e);
        } catch (IOException e) {
            throw new IllegalArgumentException("--params: cannot read " + file + ": " + Failure.describe(e), e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
        }
    }

    private static ParameterTable parse(
            List<String> lines, List<String> parameters, CellNumbers.@Nullable Mark decimal) {
        TableHeader headers = new TableHeader(parameters);
        TableRow header = headers.find(lines);
        Map<String, Integer> columns = headers.columns(header);
        CellNumbers numbers = new CellNumbers(decimal, header.delimiter());
        below(header, lines).forEach(row -> row.cells().forEach(numbers::observe));
        List<double[]> rows = below(header, lines)
                .map(row -> values(row, header, columns, numbers))
                .toList();
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("there are no values below the header in row " + header.number());
        }
        return new ParameterTable(List.copyOf(columns.keySet()), rows);
    }

    private static Stream<TableRow> below(TableRow header, List<String> lines) {
        return IntStream.range(header.number(), lines.size())
                .mapToObj(i -> TableRow.split(i + 1, lines.get(i), header.delimiter()))
                .filter(row -> !row.isBlank() || isMissingValue(lines.get(row.number() - 1), header));
    }

    /** In a table of one column, CSV writers quote an empty cell to tell it from a blank row. */
    private static boolean isMissingValue(String line, TableRow header) {
        return header.cells().size() == 1 && line.equals("\"\"");
    }

    private static double[] values(TableRow row, TableRow header, Map<String, Integer> columns, CellNumbers numbers) {
        for (int column = 0; column < row.cells().size(); column++) {
            if (header.cell(column).isEmpty() && !row.cell(column).isEmpty()) {
                String advice =
                        header.delimiter() == ',' ? ". Decimal commas need quotes, or semicolons between cells" : "";
                throw row.refusal(column, row.quote(column) + " has no name above it in the header" + advice);
            }
        }
        return columns.entrySet().stream()
                .mapToDouble(column -> numbers.read(row, column.getValue(), column.getKey()))
                .toArray();
    }
}
